"""The released modules any_ages, any_year and selection. Nothing of ours uses them: `query` has taken their place."""

from duckdb import DuckDBPyConnection

from countycast.errors import naming_flags
from countycast.query import arguments, older, reshaping, selection
from countycast.query.arguments import SCENARIO_ALIASES, Band  # noqa: F401
from countycast.query.filters import ANY_YEAR, Filters, choose
from countycast.query.source import Source
from countycast.warehouse import sql_text

COUNTY = "county_fips"
KEYS = {table: keys for table, keys in selection.KEYS.items() if table != selection.HISTORY}
LARGE = ("projections", "county_age_projections")
NO_PATTERNS = "(select '' as county_fips, 0 as year, '' as race, '' as sex, 0 as age, 0::double as share limit 0)"
PROJECTIONS = tuple(table for table in ANY_YEAR if table != "outlook")
OF_PEOPLE = ("share_under_20", "share_65_plus")
WORKING = "nullif(1 - share_under_20 - share_65_plus, 0)"
RATIOS = {
    "youth_dependency_ratio": f"100 * share_under_20 / {WORKING}",
    "old_age_dependency_ratio": f"100 * share_65_plus / {WORKING}",
    "total_dependency_ratio": f"100 * (share_under_20 + share_65_plus) / {WORKING}",
}


@naming_flags()
def select(connection: DuckDBPyConnection, table: str, filters: Filters, ages: list[str] | None = None) -> str:
    source = Source(connection)
    return selection.rows(source, choose(source, table, filters, bool(ages)), bands(ages or []))


@naming_flags()
def with_names(connection: DuckDBPyConnection, query: str) -> str:
    return reshaping.with_names(Source(connection), query)


@naming_flags()
def bands(given: list[str]) -> list[Band]:
    return arguments.bands(given)


@naming_flags()
def checked_years(given: list[str], published: list[int], table: str) -> list[int]:
    return arguments.years(given, published, table)


def published_years(connection: DuckDBPyConnection, table: str) -> list[int]:
    return [year for (year,) in connection.sql(f"select distinct year from marts.{table} order by 1").fetchall()]


def prepare(connection: DuckDBPyConnection, patterns: str | None = None) -> None:
    Source(connection)
    older.supply_macros(connection, patterns)
    for call in ("single_ages(in_year)", "age_band(in_year, first_age, last_age)"):
        connection.execute(f"create or replace macro memory.main.{call} as table from marts.{call}")


def in_bands(table: str, year: int, chosen: list[Band], condition: str, areas: str) -> str:
    rows = ", ".join(
        f"({place}, {sql_text(text)}, {first}, {last})" for place, (text, first, last) in enumerate(chosen)
    )
    members = f"inner join (from marts.areas where {areas}) using (county_fips)" * (table == "area_projections")
    keys = ", ".join(["method", "scenario", "year", *KEYS[table]])
    return f"""
        select {keys}, age_start, age_group, sum(population) as population
        from (from memory.main.single_ages({year}) where {condition})
        inner join (values {rows}) as bands (place, age_group, age_start, last_age)
            on age between age_start and last_age
        inner join marts.counties using (county_fips) {members}
        group by {keys}, place, age_start, age_group order by {keys}, place
    """


def in_year(columns: dict[str, str], rows: str, year: int, published: list[int]) -> str:
    """A straight line through the caller's own rows, which no macro of the warehouse can see."""
    if year in published:
        return f"select * from ({rows}) where year = {year}"
    earlier, later = max(each for each in published if each < year), min(each for each in published if each > year)
    weight = f"(1 - abs(given.year - {year}) / {later - earlier})"
    keys = [name for name, kind in columns.items() if kind not in ("DOUBLE", "BOOLEAN") and name != "year"]
    line = {name: f"if(count({name}) = 2, sum({name} * {weight}), null)" for name in columns}
    line |= {name: f"bool_or({name})" for name, kind in columns.items() if kind == "BOOLEAN"}
    line |= {name: f"weighted_avg({name}, given.population * {weight})" for name in OF_PEOPLE}
    line |= {name: name for name in keys} | {"year": str(year)}
    county = ", ".join(key for key in keys if key in ("method", "scenario", COUNTY))
    derived = RATIOS | {"share": f"population / nullif(sum(population) over (partition by {county}), 0)"}
    return f"""
        select {", ".join(f"{derived.get(name, name)} as {name}" for name in columns)} from (
            select {", ".join(f"{line[name]} as {name}" for name in columns)} from ({rows}) as given
            where given.year in ({earlier}, {later}) group by {", ".join(keys)} having count(*) = 2
        )
    """
