"""`Source`, an open warehouse that runs queries and knows its marts, places, methods, scenarios and years.

Throughout this package, a *run* is one method's projection of one scenario.
"""

import re
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from functools import cached_property, partial
from pathlib import Path
from typing import Any

import duckdb

from countycast import progress, warehouse, wording
from countycast.errors import ArgumentError
from countycast.query import older
from countycast.query.places import Place
from countycast.query.project_sql import published_tables
from countycast.query.yearly import YEARLY_COLUMNS

Row = dict[str, Any]
Runs = dict[tuple[str, str], list[int]]  # each run's published years, in order, by its method and scenario

MEMORY_LIMIT = "1GB"  # unless the user sets one; a larger query spills to disk
# The marts of total population, with the level of the places in each.
LEVEL_OF_TOTALS = {
    "county_projections": "county",
    "area_projections": "area",
    "state_projections": "state",
    "national_projections": "nation",
}
# These marts need people by age, so they lack the methods that publish only totals.
DETAILED_MARTS = (
    "projections",
    "county_age_projections",
    "county_race_projections",
    "county_household_ages",
    "measures",
)
# These marts hold births, deaths and net migration. A row covers the period of `years` that ends in its `year`.
COMPONENT_MARTS = ("county_components", "components")
# The message for a warehouse that has no runs, and so can have no profile or report.
NO_TOTALS = (
    "this warehouse has no county projections to show, because the age_trees method projects only broad age groups. "
    "Build again with another method too, such as ensemble."
)


def all_years(runs: Runs) -> list[int]:
    """Returns every year that any of the runs publishes, in order."""
    return sorted({year for years in runs.values() for year in years})


class Source:
    """An open warehouse. If an earlier release built it, `older.supply` makes it look like one of today's."""

    def __init__(
        self,
        connection: duckdb.DuckDBPyConnection,
        explaining_failures: Callable[[], AbstractContextManager[None]] = nullcontext,
    ) -> None:
        # `opened` explains what fails inside its block. This does so for a query that runs outside that block, and
        # names the right file when two warehouses are open at once.
        self.explaining_failures = explaining_failures
        self.connection = connection
        self.info = warehouse.build_info(connection)
        self.temporary_tables: list[str] = []
        self.stored_columns = older.stored_columns(connection)
        self.missing_columns = older.supply(connection)  # null in an older warehouse, until it is rebuilt
        [self._search_path] = self.values("select current_setting('search_path')")

    @contextmanager
    def cursor(self) -> Iterator[duckdb.DuckDBPyConnection]:
        """Opens another connection to the warehouse, for use in another thread. It sees no temporary tables."""
        with self.connection.cursor() as cursor:
            cursor.execute(f"set search_path = {warehouse.sql_text(self._search_path)}")
            yield cursor

    def rows(self, query: str) -> list[Row]:
        """Returns the query's rows, each as a dictionary by column name."""
        with self.explaining_failures():
            relation = self.connection.sql(query)
            return [dict(zip(relation.columns, row, strict=True)) for row in relation.fetchall()]

    def tuples(self, query: str) -> list[Any]:
        """Returns the query's rows, each as a tuple."""
        with self.explaining_failures():
            return self.connection.sql(query).fetchall()

    def values(self, query: str) -> list[Any]:
        """Returns the values of a query that has one column."""
        return [value for (value,) in self.tuples(query)]

    def columns(self, query: str) -> dict[str, str]:
        """Returns the SQL type of each of the query's columns, by name, without running the query."""
        relation = self.connection.sql(query)
        return dict(zip(relation.columns, map(str, relation.types), strict=True))

    def _is_empty(self, table: str) -> bool:
        return not self.values(f"select 1 from {table} limit 1")

    def mart_columns(self, table: str) -> list[str]:
        """Returns the names of a mart's columns, and refuses a mart that is unknown or that needs a rebuild.

        The columns are those that the file has or, for a mart that is supplied to an older warehouse, those of today.
        """
        if table in YEARLY_COLUMNS:
            self.mart_columns("county_components")  # which the years are made from, and an older warehouse may lack
            return YEARLY_COLUMNS[table]
        full_name = f"marts.{table}"
        if full_name in self.stored_columns:
            return self.stored_columns[full_name]
        if full_name not in published_tables():
            tables = sorted({*self.stored_columns, *published_tables()})
            marts = [name.removeprefix("marts.") for name in tables if name.startswith("marts.")]
            marts = sorted([*marts, *YEARLY_COLUMNS])
            raise ArgumentError(
                "name", f"{table!r} is not a table in this warehouse. Choose {wording.in_words(marts, 'or')}."
            )
        if full_name in self.missing_columns and self._is_empty(full_name):
            raise warehouse.NeedsRebuildError(warehouse.lacks(full_name))
        return list(published_tables()[full_name])

    def missing_from(self, query: str) -> list[str]:
        """Returns the marts and columns that a user's query names, and that an older warehouse has no data for."""
        words = set(re.findall(r"\w+", query.lower()))
        tables = set(re.findall(r"\b(?:marts|rates)\.\w+", query.lower().replace('"', "")))
        missing = []
        for table in sorted(tables & self.missing_columns.keys()):
            if table not in self.stored_columns and self._is_empty(table):
                missing.append(table)
            else:
                missing += [f"{table}.{column}" for column in self.missing_columns[table] if column in words]
        return missing

    def gathered(self, queries: list[str]) -> str:
        """Runs the queries into one temporary table, and returns a query for that table's rows.

        The queries run one at a time, since a union would hold the intermediate rows of all of them in memory.
        """
        table = f"answer_{id(self)}_{len(self.temporary_tables)}"
        self.temporary_tables.append(table)
        statements = [f"create or replace temp table {table} as {queries[0]}"]
        statements += [f"insert into {table} {query}" for query in queries[1:]]
        for statement in progress.counted(statements, "Working out the figures", len(statements)):
            self.connection.execute(statement)
        return f"select * from {table}"

    def drop_temporary_tables(self) -> None:
        """Drops the tables that `gathered` made. The queries that it returned then stop working."""
        while self.temporary_tables:
            self.connection.execute(f"drop table if exists {self.temporary_tables.pop()}")

    @cached_property
    def places(self) -> list[Place]:
        """Every county, area and state in the warehouse, and the nation, which is all its counties together."""
        rows = self.tuples("""
            select
                level,
                area as code,
                if(level = 'county', min(county_name), area_name) as name,
                if(level = 'county', min(state_name), '') as state,
                list(county_fips order by county_fips) as counties
            from marts.place_members()
            inner join marts.counties using (county_fips)
            group by level, area, area_name
            order by level, area
        """)
        return [Place(level, code, name, state, tuple(counties)) for level, code, name, state, counties in rows]

    @cached_property
    def measures(self) -> list[str]:
        """The names of the measures that were built, such as labor_force."""
        return self.values("select distinct measure from rates.measure_counties order by 1")

    @cached_property
    def runs(self) -> Runs:
        """Every run in the warehouse, with its published years."""
        query = """
            select (method, scenario) as run, list(year order by year) as years
            from marts.national_projections
            group by run
            order by run
        """
        return dict(self.tuples(query))

    @cached_property
    def detailed_runs(self) -> Runs:
        """The runs of the methods that publish people by age, sex and race, and not only totals."""
        # Any one county shows which methods those are, and spares a pass over the whole mart.
        county = warehouse.sql_text(self.values("select min(county_fips) from marts.counties")[0])
        methods = self.values(f"select distinct method from marts.county_race_projections where county_fips = {county}")
        return {(method, scenario): years for (method, scenario), years in self.runs.items() if method in methods}

    def runs_of(self, table: str) -> Runs | None:
        """Returns the runs in a mart of totals, details or components, without reading that mart, which may be large.

        In a yearly table, a run has every year after its launch. Returns None for any other mart.
        """
        if table in LEVEL_OF_TOTALS:
            return self.runs
        if table in DETAILED_MARTS or table in COMPONENT_MARTS:
            return self.detailed_runs
        if table in YEARLY_COLUMNS:
            return {run: list(range(years[0] + 1, years[-1] + 1)) for run, years in self.detailed_runs.items()}
        return None


@contextmanager
def opened(path: Path, scratch: Path, memory_limit: str | None = None) -> Iterator[Source]:
    """Opens the warehouse read-only. Queries that need more than the memory limit spill into the `scratch` folder."""
    limit = memory_limit or MEMORY_LIMIT
    with warehouse.opened(path, memory_limit=limit, temp_directory=str(scratch)) as connection:
        connection.execute("set enable_progress_bar = false")
        yield Source(connection, partial(warehouse.explaining_failures, path, limit))
