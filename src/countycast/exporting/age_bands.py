"""Projections in a user's own bands of ages, through the warehouse's macro single_ages."""

import re
from functools import cache
from typing import Any

from duckdb import DuckDBPyConnection
from jinja2 import Template

from countycast.errors import UserError
from countycast.inputs.values.ages import TOP_GROUP
from countycast.project import PROJECT_DIR
from countycast.warehouse import has_rows, sql_text

Band = tuple[str, int, int]  # as it is spelt, its first age and its last; 85 stands for 85 and over

COUNTY = "county_fips"
# What each mart keeps besides method, scenario, year and age.
KEYS = {
    "projections": [COUNTY, "race", "sex"],
    "county_age_projections": [COUNTY],
    "county_race_projections": [COUNTY, "race"],
    "county_projections": [COUNTY, "county_name", "state_fips", "state_name"],
    "area_projections": ["area_name"],
    "state_projections": ["state_fips", "state_name"],
    "national_projections": [],
}
NO_PATTERNS = """(
    select '' as county_fips, 0 as year, '' as race, '' as sex, 0 as age, 0::double as share limit 0
)"""


def _band(text: str) -> Band:
    match = re.fullmatch(r"([0-9]{1,3}) *(?:(\+)|[-\u2013] *([0-9]{1,3}))?", text)
    if not match:
        raise UserError(f"--ages: {text!r} is not a band. Write bands such as 0-4,5-17,18,65+; or single.")
    first = int(match[1])
    last = TOP_GROUP if match[2] else int(match[3] or first)
    if first > TOP_GROUP or (last >= TOP_GROUP and not match[2]):
        raise UserError(f"--ages: {text!r} divides the open group 85+. End at 84, or write {min(first, TOP_GROUP)}+.")
    if last < first:
        raise UserError(f"--ages: {text!r} ends before it starts. Write {last}-{first}.")
    return text, first, last


def bands(given: list[str]) -> list[Band]:
    singles = [*map(str, range(TOP_GROUP)), f"{TOP_GROUP}+"]
    texts = [text for item in given for text in (singles if item.lower() == "single" else [item])]
    return [_band(text) for text in dict.fromkeys(texts)]


def adjustment_steps(connection: DuckDBPyConnection) -> str | None:
    """The name of that table, unless it is empty or the warehouse is older than it."""
    return "rates.adjustment_steps" if has_rows(connection, "rates.adjustment_steps") else None


@cache
def _macros() -> dict[str, Any]:
    names = ("create_age_macros", "band_bounds", "group_bounds")
    return vars(Template("".join((PROJECT_DIR / "macros" / f"{name}.sql").read_text("utf-8") for name in names)).module)


def prepare(connection: DuckDBPyConnection, patterns: str | None = None, is_history: bool = False) -> None:
    """Today's macros, beside a warehouse that is read-only, and perhaps older than they are."""
    has_patterns = connection.sql("from duckdb_tables() where table_name = 'age_patterns'").fetchall()
    patterns = patterns or ("rates.age_patterns" if has_patterns else NO_PATTERNS)
    steps = None if is_history else adjustment_steps(connection)
    connection.execute(_macros()["create_age_macros"]("memory.main", patterns, steps, is_history=is_history))


def in_bands(table: str, year: int, chosen: list[Band], condition: str, areas: str) -> str:
    """`condition` is on method, scenario and county_fips, and `areas` on area_name."""
    rows = ", ".join(
        f"({place}, {sql_text(text)}, {first}, {last})" for place, (text, first, last) in enumerate(chosen)
    )
    ages = f"""(
        select place, age_group, age_start, unnest(generate_series(age_start, last_age)) as age
        from (values {rows}) as bands (place, age_group, age_start, last_age)
    )"""
    members = f"(from marts.areas where {areas})" if table == "area_projections" else "marts.counties"
    keys = ", ".join(["method", "scenario", "year", *KEYS[table]])
    if "race" in KEYS[table]:
        return f"""
            select {keys}, age_start, age_group, sum(population) as population
            from (from memory.main.single_ages({year}) where {condition}) inner join {ages} using (age)
            group by {keys}, place, age_start, age_group
            order by {keys}, place
        """
    band = ["place", "age_start", "age_group"]
    bounded = _macros()["bands_in_year"]("memory.main", year, ages, band, members, KEYS[table], condition)
    return f"""
        select {keys}, age_start, age_group, population, lower_80, upper_80, is_interval_extrapolated from ({bounded})
        order by {keys}, place
    """
