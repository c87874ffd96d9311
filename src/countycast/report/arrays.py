"""Lays query results out as arrays, on axes that the page knows."""

from typing import Any

import numpy as np
from duckdb import DuckDBPyConnection
from numpy.typing import NDArray

from countycast.query import selection
from countycast.query.filters import Choice
from countycast.query.source import Source

Array = NDArray[np.float64]

PYRAMID_CELLS = 36
# Each axis of the arrays is a table of its values and their positions.
AXES = {
    "county": "county_fips from marts.counties",
    "state": "state_fips from marts.counties",
    "year": "year from marts.national_projections",
    "past_year": "year from marts.population_history",
    "run": "method, scenario from marts.national_projections",
    "method": "method from marts.national_projections",
    "race": "race from marts.population_history",
    "test": "method, launch_year, year from marts.backtest_errors where level = 'county'",
}


class Arrays:
    def __init__(self, connection: DuckDBPyConnection) -> None:
        self.connection, self.source = connection, Source(connection)
        self.axes: dict[str, list[Any]] = {"cell": list(range(PYRAMID_CELLS))}
        for axis, source in AXES.items():
            self.add_axis(axis, source)

    def add_axis(self, axis: str, source: str) -> list[Any]:
        values = f"select distinct {source} order by all"
        self.connection.execute(
            f"create temp table {axis}_axis as select *, row_number() over () - 1 as {axis}_at from ({values})"
        )
        self.axes[axis] = self.connection.sql(values).fetchall()
        return self.axes[axis]

    def mart(self, name: str, columns: str = "") -> str:
        """All its rows. Where one run has a year of its own, every other has it too."""
        if (runs := self.source.runs_of(name)) is None:
            return f"marts.{name}"
        years, today = [year for (year,) in self.axes["year"]], list(self.source.columns(f"from marts.{name}"))
        return f"({' union all '.join(selection.parts(self.source, Choice(name, today, {}, years, runs)))})"

    def fill(self, query: str, axes: str, value: str = "population") -> Array:
        return self.fill_each(query, axes, {"value": value})["value"]

    def fill_each(self, query: str, axes: str, values: dict[str, str]) -> dict[str, Array]:
        """An array for each of the named expressions, in one pass."""
        names = axes.split()
        joins = " ".join(f"natural join {name}_axis" for name in names if name != "cell")
        positions = ", ".join(f"{name}_at::int as {name}_at" for name in names)
        measures = ", ".join(f"coalesce(({value})::double, 'nan') as \"{name} \"" for name, value in values.items())
        rows = self.connection.sql(f"select {positions}, {measures} from ({query}) {joins}").fetchnumpy()
        arrays = {name: np.full([len(self.axes[name]) for name in names], np.nan) for name in values}
        for name, array in arrays.items():
            array[tuple(rows[f"{axis}_at"] for axis in names)] = rows[f"{name} "]
        return arrays
