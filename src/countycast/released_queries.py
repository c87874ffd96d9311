"""Keeps the functions of the released modules `any_ages`, `any_year` and `selection` working for users' own scripts.

Nothing in countycast calls them, since the package `query` has replaced them. released_paths.py makes the three old
module names import this one. Every public name and argument here was released, and so cannot be changed.
"""

from duckdb import DuckDBPyConnection

from countycast.errors import naming_flags
from countycast.query import arguments, older, reshaping, selection
from countycast.query.arguments import SCENARIO_ALIASES, Band  # noqa: F401 (a released name)
from countycast.query.filters import ANY_YEAR_MARTS, Filters, choose
from countycast.query.source import Source
from countycast.warehouse import sql_text

COUNTY = "county_fips"
# The marts that can be divided into age bands, with the columns that each keeps besides method, scenario and year.
KEYS = {table: keys for table, keys in selection.KEYS.items() if table != selection.HISTORY}
LARGE = ("projections", "county_age_projections")  # the marts with the most rows
# An empty table, in the shape of the patterns that split age groups into single ages.
NO_PATTERNS = "(select '' as county_fips, 0 as year, '' as race, '' as sex, 0 as age, 0::double as share limit 0)"
PROJECTIONS = tuple(table for table in ANY_YEAR_MARTS if table != "outlook")  # the marts that can be interpolated
OF_PEOPLE = ("share_under_20", "share_65_plus")  # shares of a population, so they are interpolated with it as a weight
WORKING = "nullif(1 - share_under_20 - share_65_plus, 0)"  # the share of people who are of working age, 20 to 64
RATIOS = {
    "youth_dependency_ratio": f"100 * share_under_20 / {WORKING}",
    "old_age_dependency_ratio": f"100 * share_65_plus / {WORKING}",
    "total_dependency_ratio": f"100 * (share_under_20 + share_65_plus) / {WORKING}",
}


@naming_flags()
def select(connection: DuckDBPyConnection, table: str, filters: Filters, ages: list[str] | None = None) -> str:
    """Returns a query for the mart's rows that pass the filters, divided into age bands if `ages` gives any."""
    source = Source(connection)
    choice = choose(source, table, filters, by_ages=bool(ages))
    return selection.rows(source, choice, bands(ages or []))


@naming_flags()
def with_names(connection: DuckDBPyConnection, query: str) -> str:
    """Returns the query with county_name and state_name added after county_fips."""
    return reshaping.with_names(Source(connection), query)


@naming_flags()
def bands(given: list[str]) -> list[Band]:
    """Parses age bands such as `0-17,65+`, and returns the label, the first age and the last age of each."""
    return arguments.bands(given)


@naming_flags()
def checked_years(given: list[str], published: list[int], table: str) -> list[int]:
    """Parses years such as `2030,2040-2045`, and refuses any before the first published year or after the last."""
    return arguments.years(given, published, table)


def published_years(connection: DuckDBPyConnection, table: str) -> list[int]:
    """Returns the years in which the mart has rows, in order."""
    return [year for (year,) in connection.sql(f"select distinct year from marts.{table} order by 1").fetchall()]


def prepare(connection: DuckDBPyConnection, patterns: str | None = None) -> None:
    """Creates the macros single_ages and age_band in `memory.main`, where the releases put them. `in_bands` needs them.

    `patterns` names a table to read in place of rates.age_patterns, which splits age groups into single ages.
    """
    Source(connection)  # making one supplies the marts that an older warehouse lacks
    older.supply_macros(connection, patterns)
    for call in ("single_ages(in_year)", "age_band(in_year, first_age, last_age)"):
        connection.execute(f"create or replace macro memory.main.{call} as table from marts.{call}")


def in_bands(table: str, year: int, chosen: list[Band], condition: str, areas: str) -> str:
    """Returns a query for the mart's population in one year, summed into the `chosen` age bands. Call `prepare` first.

    `condition` is an SQL condition on the single ages. `areas` is one on marts.areas, used only for area_projections.
    """
    band_rows = [
        f"({position}, {sql_text(label)}, {first_age}, {last_age})"
        for position, (label, first_age, last_age) in enumerate(chosen)
    ]
    join_areas = ""
    if table == "area_projections":
        join_areas = f"inner join (from marts.areas where {areas}) using (county_fips)"
    keys = ", ".join(["method", "scenario", "year", *KEYS[table]])
    return f"""
        select {keys}, age_start, age_group, sum(population) as population
        from (from memory.main.single_ages({year}) where {condition})
        inner join (values {", ".join(band_rows)}) as bands (band_order, age_group, age_start, last_age)
            on age between age_start and last_age
        inner join marts.counties using (county_fips) {join_areas}
        group by {keys}, band_order, age_start, age_group order by {keys}, band_order
    """


def in_year(columns: dict[str, str], rows: str, year: int, published: list[int]) -> str:
    """Returns a query that interpolates the query `rows` to a year, between the published years on either side.

    `columns` gives the SQL type of each column of `rows`. No stored macro can do this for a caller's own rows.
    """
    if year in published:
        return f"select * from ({rows}) where year = {year}"
    year_before = max(other for other in published if other < year)
    year_after = min(other for other in published if other > year)
    weight = f"(1 - abs(given.year - {year}) / {year_after - year_before})"
    keys = [name for name, sql_type in columns.items() if sql_type not in ("DOUBLE", "BOOLEAN") and name != "year"]

    def interpolated(column: str) -> str:
        """Returns the SQL that makes one value of the column from the two years' rows."""
        if column == "year":
            return str(year)
        if column in keys:
            return column
        if column in OF_PEOPLE:
            return f"weighted_avg({column}, given.population * {weight})"
        if columns[column] == "BOOLEAN":
            return f"bool_or({column})"
        return f"if(count({column}) = 2, sum({column} * {weight}), null)"

    # Ratios and shares are worked out again from the interpolated figures, so that they agree with those figures.
    county_keys = ", ".join(key for key in keys if key in ("method", "scenario", COUNTY))
    derived = RATIOS | {"share": f"population / nullif(sum(population) over (partition by {county_keys}), 0)"}
    return f"""
        select {", ".join(f"{derived.get(name, name)} as {name}" for name in columns)} from (
            select {", ".join(f"{interpolated(name)} as {name}" for name in columns)} from ({rows}) as given
            where given.year in ({year_before}, {year_after}) group by {", ".join(keys)} having count(*) = 2
        )
    """
