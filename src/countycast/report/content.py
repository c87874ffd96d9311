"""Reads from the marts all that the page shows."""

import json
from typing import Any

from duckdb import DuckDBPyConnection

from countycast.errors import UserError
from countycast.inputs.values.place_names import seed
from countycast.query.source import NO_TOTALS
from countycast.report.arrays import AXES, PYRAMID_CELLS, Array, Arrays  # noqa: F401 (released names)
from countycast.report.drivers import STEPS
from countycast.report.measures import gather_measures
from countycast.report.packing import OFFSET, compress, pack
from countycast.report.places import CELL, STEPS_PER_LOG_UNIT, gather_places  # noqa: F401
from countycast.report.shapes import county_map
from countycast.report.words import gather_words
from countycast.report.zones import gather_zones

METHOD_ORDER = [row["method"] for row in sorted(seed("method_traits"), key=lambda row: int(row["preference"]))]


def gather(connection: DuckDBPyConnection) -> dict[str, Any]:
    arrays = Arrays(connection)
    if not arrays.axes["run"]:
        raise UserError(NO_TOTALS)
    source, info = arrays.source, arrays.source.info
    counties = source.tuples(
        "select county_fips, county_name, state_name, commuting_zone from marts.counties order by 1"
    )
    topologies = source.values("select topojson from marts.county_shapes")
    shapes = county_map(topologies[0], {county[0] for county in counties}) if topologies else None
    errors = "select method, launch_year, year, median_ape_pct, median_alpe_pct, coverage_80_pct"
    tested = "select method, max(year) from marts.national_projections where not is_interval_extrapolated group by all"
    ratios = arrays.fill("from marts.backtest_counties", "test county", "1000 * projected / nullif(actual, 0)")
    return {
        "info": {key: info[key] for key in ("launch_year", "built_at", "is_made_up", "countycast_version")},
        "switches": [key for key in ("rebase_controls", "keep_races") if info.get(key) == "true"],
        "counties": counties,
        "methodOrder": METHOD_ORDER,
        "stories": source.rows("""
            select method, scenario, is_default, kind, base_scenario,
                methods.label || '. ' || methods.description as of_method,
                scenarios.label || '. ' || scenarios.description as of_scenario
            from marts.scenarios inner join marts.methods using (method)
        """),
        "stepsPerLogUnit": STEPS_PER_LOG_UNIT,
        "vitalSteps": STEPS,
        "offset": OFFSET,
        "shapes": compress(json.dumps(shapes, separators=(",", ":")).encode()),
        **gather_places(arrays),
        "axes": {axis: arrays.axes[axis] for axis in (*list(AXES)[2:], "count_year", "vital_year")},
        "measures": gather_measures(arrays),
        "zones": gather_zones(arrays),
        "lastTestedYear": dict(source.tuples(tested)),
        "errors": source.rows(f"{errors} from marts.backtest_errors where level = 'county'"),
        "groupErrors": source.rows(f"{errors}, dimension, group_name from marts.backtest_errors_by_group"),
        "countyRatios": pack(ratios),
        **gather_words(source),
    }
