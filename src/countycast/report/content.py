"""Reads from the marts all that the page shows."""

import json
from typing import Any

from duckdb import DuckDBPyConnection

from countycast.errors import UserError
from countycast.report.arrays import AXES, PYRAMID_CELLS, Array, Arrays  # noqa: F401 (released names)
from countycast.report.drivers import STEPS
from countycast.report.packing import OFFSET, compress, pack
from countycast.report.places import CELL, STEPS_PER_LOG_UNIT, gather_places  # noqa: F401
from countycast.report.shapes import county_map
from countycast.report.zones import gather_zones
from countycast.warehouse import build_info

METHOD_ORDER = ["ensemble", "blend", "cohort_component", "growth_share", "local_level", "ccd", "ccr"]


def _records(connection: DuckDBPyConnection, query: str) -> list[dict[str, Any]]:
    relation = connection.sql(query)
    return [dict(zip(relation.columns, row, strict=True)) for row in relation.fetchall()]


def gather(connection: DuckDBPyConnection) -> dict[str, Any]:
    arrays = Arrays(connection)
    if not arrays.axes["run"]:
        raise UserError("The warehouse has no county projections to show. Build it with a method besides age_trees.")
    info = build_info(connection)
    counties = connection.sql(
        "select county_fips, county_name, state_name, commuting_zone from marts.counties order by 1"
    ).fetchall()
    topologies = connection.sql("select topojson from marts.county_shapes").fetchall()
    shapes = county_map(topologies[0][0], {county[0] for county in counties}) if topologies else None
    measures = "method, launch_year, year, median_ape_pct, median_alpe_pct, coverage_80_pct"
    return {
        "info": {key: info[key] for key in ("launch_year", "built_at", "is_made_up", "countycast_version")},
        "switches": [key for key in ("rebase_controls", "keep_races") if info.get(key) == "true"],
        "counties": counties,
        "methodOrder": METHOD_ORDER,
        "stepsPerLogUnit": STEPS_PER_LOG_UNIT,
        "vitalSteps": STEPS,
        "offset": OFFSET,
        "shapes": compress(json.dumps(shapes, separators=(",", ":")).encode()),
        **gather_places(arrays),
        "axes": {
            axis: arrays.axes[axis] for axis in (*AXES, "count_year", "vital_year") if axis not in ("county", "state")
        },
        "zones": gather_zones(arrays),
        "lastTestedYear": dict(
            connection.sql("""
            select method, max(year) from marts.national_projections where not is_interval_extrapolated group by all
        """).fetchall()
        ),
        "errors": _records(connection, f"select {measures} from marts.backtest_errors where level = 'county'"),
        "groupErrors": _records(
            connection, f"select {measures}, dimension, group_name from marts.backtest_errors_by_group"
        ),
        "countyRatios": pack(
            arrays.fill("from marts.backtest_counties", "test county", "1000 * projected / nullif(actual, 0)")
        ),
        "findings": _records(connection, "from marts.data_checks"),
    }
