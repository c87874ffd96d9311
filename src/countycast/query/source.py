"""An open warehouse, and what it holds: marts, places, and each method's scenarios and years."""

import re
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from functools import cached_property, partial
from pathlib import Path
from typing import Any

import duckdb

from countycast import warehouse
from countycast.errors import ArgumentError
from countycast.query import older
from countycast.query.places import Place
from countycast.query.project_sql import published_tables

Row = dict[str, Any]
Runs = dict[tuple[str, str], list[int]]  # the published years, by method and scenario

MEMORY_LIMIT = "1GB"
LEVELS = {f"{level}_projections": level for level in ("county", "area", "state")} | {"national_projections": "nation"}
# These lack the methods that publish only totals.
DETAILED = ("projections", "county_age_projections", "county_race_projections", "county_household_ages", "measures")
OF_PERIODS = ("county_components", "components")


class Source:
    def __init__(
        self,
        connection: duckdb.DuckDBPyConnection,
        explaining_failures: Callable[[], AbstractContextManager[None]] = nullcontext,
    ) -> None:
        # `opened` explains what fails inside its block. This is for queries outside it, or inside two such blocks.
        self.explaining_failures = explaining_failures
        self.connection, self.info = connection, warehouse.build_info(connection)
        self.scratch: list[str] = []
        self.stored_columns = older.stored_columns(connection)
        self.missing_columns = older.supply(connection)  # null in an older warehouse, until it is rebuilt

    def rows(self, query: str) -> list[Row]:
        with self.explaining_failures():
            relation = self.connection.sql(query)
            return [dict(zip(relation.columns, row, strict=True)) for row in relation.fetchall()]

    def tuples(self, query: str) -> list[Any]:
        with self.explaining_failures():
            return self.connection.sql(query).fetchall()

    def values(self, query: str) -> list[Any]:
        return [value for (value,) in self.tuples(query)]

    def columns(self, query: str) -> dict[str, str]:
        relation = self.connection.sql(query)
        return dict(zip(relation.columns, map(str, relation.types), strict=True))

    def mart_columns(self, table: str) -> list[str]:
        """The columns that the file has or, for a mart that is supplied to an older warehouse, those of today."""
        if (name := f"marts.{table}") in self.stored_columns:
            return self.stored_columns[name]
        if name not in published_tables():
            tables = sorted({*self.stored_columns, *published_tables()})
            known = [each.removeprefix("marts.") for each in tables if each.startswith("marts.")]
            raise ArgumentError("name", f"{table!r} is not a mart. Choose from {', '.join(known)}.")
        if name in self.missing_columns and not self.values(f"select 1 from {name} limit 1"):
            raise warehouse.NeedsRebuildError(warehouse.lacks(name))
        return list(published_tables()[name])

    def missing_from(self, query: str) -> list[str]:
        """The marts and columns that a user's query names, and that an older warehouse has no data for."""
        words = set(re.findall(r"\w+", query.lower()))
        tables = set(re.findall(r"\b(?:marts|rates)\.\w+", query.lower().replace('"', "")))
        missing = []
        for table in sorted(tables & self.missing_columns.keys()):
            if table not in self.stored_columns and not self.values(f"select 1 from {table} limit 1"):
                missing.append(table)
            else:
                missing += [f"{table}.{column}" for column in self.missing_columns[table] if column in words]
        return missing

    def gathered(self, queries: list[str]) -> str:
        """All their rows. They run one at a time, since a union would hold the workings of all in memory."""
        self.scratch.append(name := f"answer_{id(self)}_{len(self.scratch)}")
        self.connection.execute(f"create or replace temp table {name} as {queries[0]}")
        for query in queries[1:]:
            self.connection.execute(f"insert into {name} {query}")
        return f"select * from {name}"

    def drop_scratch(self) -> None:
        while self.scratch:
            self.connection.execute(f"drop table if exists {self.scratch.pop()}")

    @cached_property
    def places(self) -> list[Place]:
        query = """
            select level, area, if(level = 'county', min(county_name), area_name),
                if(level = 'county', min(state_name), ''), list(county_fips order by county_fips)
            from marts.place_members() inner join marts.counties using (county_fips)
            group by level, area, area_name order by level, area
        """
        return [Place(level, code, name, state, tuple(each)) for level, code, name, state, each in self.tuples(query)]

    @cached_property
    def measures(self) -> list[str]:
        return self.values("select distinct measure from rates.measure_counties order by 1")

    @cached_property
    def runs(self) -> Runs:
        query = (
            "select (method, scenario), list(year order by year) from marts.national_projections group by 1 order by 1"
        )
        return dict(self.tuples(query))

    @cached_property
    def detailed_runs(self) -> Runs:
        county = warehouse.sql_text(self.values("select min(county_fips) from marts.counties")[0])
        methods = self.values(f"select distinct method from marts.county_race_projections where county_fips = {county}")
        return {run: years for run, years in self.runs.items() if run[0] in methods}

    def runs_of(self, table: str) -> Runs | None:
        """From a small mart, which spares a pass over a large one. None if it is not by method and scenario."""
        return self.runs if table in LEVELS else self.detailed_runs if table in DETAILED + OF_PERIODS else None


@contextmanager
def opened(path: Path, scratch: Path, memory_limit: str | None = None) -> Iterator[Source]:
    limit = memory_limit or MEMORY_LIMIT
    with warehouse.opened(path, memory_limit=limit, temp_directory=str(scratch)) as connection:
        connection.execute("set enable_progress_bar = false")
        yield Source(connection, partial(warehouse.explaining_failures, path, limit))
