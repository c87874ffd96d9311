"""Lays query results out as arrays, on axes that the page knows."""

from itertools import pairwise
from typing import Any

import numpy as np
from duckdb import DuckDBPyConnection
from numpy.typing import NDArray

from countycast.exporting.interpolation import is_regular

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
        self.connection = connection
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

    def mart(self, name: str, columns: str) -> str:
        """A mart that an earlier release's warehouse lacks stands as an empty table of these text columns."""
        query = "from duckdb_columns() where schema_name = 'marts' and table_name = ?"  # a compact build has views
        if self.connection.execute(query, [name]).fetchall():
            return f"marts.{name}"
        return f"(select {', '.join(f'null::text as {column}' for column in columns.split())} limit 0)"

    def fill(self, query: str, axes: str, value: str = "population") -> Array:
        return self.fill_each(query, axes, {"value": value})["value"]

    def fill_each(self, query: str, axes: str, values: dict[str, str], is_bridged: bool = True) -> dict[str, Array]:
        """An array for each of the named expressions, in one pass."""
        names = axes.split()
        joins = " ".join(f"natural join {name}_axis" for name in names if name != "cell")
        positions = ", ".join(f"{name}_at::int as {name}_at" for name in names)
        measures = ", ".join(f"coalesce(({value})::double, 'nan') as \"{name} \"" for name, value in values.items())
        rows = self.connection.sql(f"select {positions}, {measures} from ({query}) {joins}").fetchnumpy()
        arrays = {name: np.full([len(self.axes[name]) for name in names], np.nan) for name in values}
        for name, array in arrays.items():
            array[tuple(rows[f"{axis}_at"] for axis in names)] = rows[f"{name} "]
            if is_bridged and names[-1] == "year":
                self._bridge_years(array)
        return arrays

    def _bridge_years(self, array: Array) -> None:
        """A year that only a user's own controls have lies on a straight line for the others."""
        years = [year for (year,) in self.axes["year"]]
        regular = [at for at, year in enumerate(years) if is_regular(year, years)]
        for before, after in pairwise(regular):
            for at in range(before + 1, after):
                later = array[..., at + 1 : after + 1]
                first = np.argmax(~np.isnan(later), axis=-1)
                share = (years[at] - years[at - 1]) / (np.array(years[at + 1 :])[first] - years[at - 1])
                gain = np.take_along_axis(later, first[..., None], -1)[..., 0] - array[..., at - 1]
                np.copyto(array[..., at], array[..., at - 1] + share * gain, where=np.isnan(array[..., at]))
