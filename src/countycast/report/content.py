"""Reads from the marts all that the page shows."""

import json
from typing import Any

import numpy as np
from duckdb import DuckDBPyConnection
from numpy.typing import NDArray

from countycast.errors import UserError
from countycast.report.packing import compress, pack
from countycast.report.shapes import county_map
from countycast.warehouse import build_info

Array = NDArray[np.float64]

METHOD_ORDER = ["ensemble", "blend", "cohort_component", "growth_share", "local_level", "ccd", "ccr"]
PYRAMID_CELLS = 36
STEPS_PER_LOG_UNIT = 100  # pyramids are stored to the nearest 1% of each bar
# Each axis of the arrays is a table of its values and their positions.
AXES = {
    "county": "county_fips from marts.counties",
    "state": "state_fips from marts.counties",
    "year": "year from marts.national_projections",
    "past_year": "year from marts.population_history",
    "run": "method, scenario from marts.national_projections",
    "method": "method from marts.national_projections",
    "race": "race from marts.population_history",
    "test": "method, launch_year, year from marts.backtest_errors",
}
CELL = "if(sex = 'Male', 0, 18) + age_start // 5"


class Arrays:
    """Lays query results out on the axes."""

    def __init__(self, connection: DuckDBPyConnection) -> None:
        self.connection = connection
        self.axes: dict[str, list[Any]] = {}
        for axis, source in AXES.items():
            values = f"select distinct {source} order by all"
            connection.execute(
                f"create temp table {axis}_axis as select *, row_number() over () - 1 as {axis}_at from ({values})"
            )
            self.axes[axis] = connection.sql(values).fetchall()
        self.axes["cell"] = list(range(PYRAMID_CELLS))

    def fill(self, query: str, axes: str, value: str = "population") -> Array:
        names = axes.split()
        joins = " ".join(f"natural join {name}_axis" for name in names if name != "cell")
        positions = ", ".join(f"{name}_at::int as {name}_at" for name in names)
        sql = f"select {positions}, {value} as value from ({query}) {joins} where {value} is not null"
        rows = self.connection.sql(sql).fetchnumpy()
        array = np.full([len(self.axes[name]) for name in names], np.nan)
        array[tuple(rows[f"{name}_at"] for name in names)] = rows["value"]
        return array


def _pyramids(arrays: Arrays) -> tuple[Array, Array]:
    """Uncontrolled pyramids by county, and what each scenario multiplies a state's bars by."""
    counties = arrays.fill(
        f"""select method, year, county_fips, {CELL} as cell_at, sum(population) as population
        from marts.projections where scenario = 'uncontrolled' group by all""",
        "county method cell year",
    )
    factors = arrays.fill(
        f"""select *, population / nullif(max(population) filter (where scenario = 'uncontrolled')
            over (partition by method, year, state_fips, cell_at), 0) as factor
        from (
            select method, scenario, year, county_fips[:2] as state_fips, {CELL} as cell_at,
                sum(population) as population
            from marts.projections group by all
        )""",
        "state run cell year",
        "factor",
    )
    return np.log1p(counties) * STEPS_PER_LOG_UNIT, factors * 1000


def _details(arrays: Arrays, totals: Array) -> dict[str, Any]:
    """A county's charts, packed by state so that the page unpacks only the one it shows."""
    summaries = "from marts.county_projections"
    pyramids, factors = _pyramids(arrays)
    by_county = {
        "below": np.rint(totals) - np.rint(arrays.fill(summaries, "county run year", "lower_80")),
        "above": np.rint(arrays.fill(summaries, "county run year", "upper_80")) - np.rint(totals),
        "races": arrays.fill("from marts.county_race_projections", "county run race year", "share") * 1000,
        "pyramids": pyramids,
        "history": arrays.fill(
            "select county_fips, year, sum(population) as population from marts.population_history group by all",
            "county past_year",
        ),
    }
    states = np.array([code[:2] for (code,) in arrays.axes["county"]])
    return {
        state: {name: pack(array[states == state]) for name, array in by_county.items()}
        | {"factors": pack(factors[at])}
        for at, (state,) in enumerate(arrays.axes["state"])
    }


def _records(connection: DuckDBPyConnection, query: str) -> list[dict[str, Any]]:
    relation = connection.sql(query)
    return [dict(zip(relation.columns, row, strict=True)) for row in relation.fetchall()]


def gather(connection: DuckDBPyConnection) -> dict[str, Any]:
    arrays = Arrays(connection)
    if not arrays.axes["run"]:
        raise UserError("The warehouse has no county projections to show. Build it with a method besides age_trees.")
    info = build_info(connection)
    counties = connection.sql("select county_fips, county_name, state_name from marts.counties order by 1").fetchall()
    topologies = connection.sql("select topojson from marts.county_shapes").fetchall()
    shapes = county_map(topologies[0][0], {county[0] for county in counties}) if topologies else None
    totals = arrays.fill("from marts.county_projections", "county run year")
    measures = "method, launch_year, year, median_ape_pct, median_alpe_pct, coverage_80_pct"
    return {
        "info": {key: info[key] for key in ("launch_year", "built_at", "is_made_up", "countycast_version")},
        "switches": [key for key in ("rebase_controls", "keep_races") if info.get(key) == "true"],
        "counties": counties,
        "methodOrder": METHOD_ORDER,
        "stepsPerLogUnit": STEPS_PER_LOG_UNIT,
        "axes": {axis: arrays.axes[axis] for axis in AXES if axis not in ("county", "state")},
        "shapes": compress(json.dumps(shapes, separators=(",", ":")).encode()),
        "totals": pack(totals),
        "details": _details(arrays, totals),
        "lastTestedYear": dict(
            connection.sql("""
            select method, max(year) from marts.county_projections where not is_interval_extrapolated group by all
        """).fetchall()
        ),
        "errors": _records(connection, f"select {measures} from marts.backtest_errors where level = 'county'"),
        "groupErrors": _records(
            connection, f"select {measures}, dimension, group_name from marts.backtest_errors_by_group"
        ),
        "countyRatios": pack(
            arrays.fill("from marts.backtest_counties", "test county", "1000 * projected / nullif(actual, 0)")
        ),
        "findings": _records(connection, "select severity, detail from marts.data_checks"),
    }
