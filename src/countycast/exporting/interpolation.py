"""A mart's rows in any year, in a straight line between the published ones."""

import re

from duckdb import DuckDBPyConnection

from countycast.errors import UserError

PROJECTIONS = (
    "projections", "county_projections", "county_age_projections", "county_race_projections", "area_projections",
    "state_projections", "national_projections", "local_level_paths", "zone_projections", "age_structure_projections",
    "county_household_ages",
)  # fmt: skip
# Shares are worked out anew from the people in between, and the ratios from the shares.
OF_PEOPLE = ("share_under_20", "share_65_plus")
PER = dict.fromkeys(OF_PEOPLE, "population") | {"people_per_household": "households"}
WORKING = "nullif(1 - share_under_20 - share_65_plus, 0)"
RATIOS = {
    "youth_dependency_ratio": f"100 * share_under_20 / {WORKING}",
    "old_age_dependency_ratio": f"100 * share_65_plus / {WORKING}",
    "total_dependency_ratio": f"100 * (share_under_20 + share_65_plus) / {WORKING}",
}


def published_years(connection: DuckDBPyConnection, table: str) -> list[int]:
    # These have the years of a small mart, which spares a pass over them.
    source = "national_projections" if table == "projections" or table.startswith("county_") else table
    return [year for (year,) in connection.sql(f"select distinct year from marts.{source} order by 1").fetchall()]


def each_year(given: list[str], among: list[int] | None = None) -> list[str]:
    """With each range spelt out; to those `among` the years of a mart that is not interpolated."""
    years = []
    for text in given:
        if span := re.fullmatch(r"([0-9]{4}) *[-\u2013] *([0-9]{4})", text):
            if span[2] < span[1]:
                raise UserError(f"--year: {text!r} ends before it starts. Write {span[2]}-{span[1]}.")
            whole = range(int(span[1]), int(span[2]) + 1)
            years += [str(year) for year in whole if among is None or year in among] or [text]
        else:
            years.append(text)
    return years


def checked_years(given: list[str], published: list[int], table: str) -> list[int]:
    given = each_year(given)
    if not published:
        raise UserError(f"--year: marts.{table} has no rows. Choose another --table.")
    for year in given:
        if not (year.isascii() and year.isdigit() and published[0] <= int(year) <= published[-1]):
            span = f"{published[0]} to {published[-1]}"
            raise UserError(f"--year: {year!r} is not in marts.{table}, which runs from {span}. Choose such a year.")
    return sorted(set(map(int, given)))


def is_regular(year: int, published: list[int]) -> bool:
    """Whether every scenario that runs so far has rows for it. A user's own controls may have other years too."""
    return year in published and (year % 5 == 0 or year == published[0])


def keys_of(columns: dict[str, str]) -> list[str]:
    return [name for name, kind in columns.items() if kind not in ("DOUBLE", "BOOLEAN") and name != "year"]


def with_ratios(query: str, columns: dict[str, str]) -> str:
    county = ", ".join(key for key in ("method", "scenario", "county_fips") if key in columns)
    derived = RATIOS | {"share": f"population / nullif(sum(population) over (partition by {county}), 0)"}
    return f"select {', '.join(f'{derived.get(name, name)} as {name}' for name in columns)} from ({query})"


def in_year(columns: dict[str, str], rows: str, year: int, published: list[int]) -> str:
    """`rows` is a query on one mart, with these `columns` and their types."""
    if is_regular(year, published):
        return f"select * from ({rows}) where year = {year}"
    keys = keys_of(columns)

    def ends(value: str) -> tuple[str, str]:
        return (
            f"arg_max_null({value}, given.year) filter (where given.year <= {year})",
            f"arg_min_null({value}, given.year) filter (where given.year >= {year})",
        )

    earlier, later = ends("given.year")

    def line(value: str) -> str:
        before, after = ends(value)
        return f"({before} + ({after} - {before}) * ({year} - {earlier}) / greatest({later} - {earlier}, 1))"

    def between(name: str) -> str:
        if columns[name] == "BOOLEAN":
            return " or ".join(ends(name))
        if name in PER:
            whole = f"given.{PER[name]}"
            return f"{line(f'if({whole} = 0, 0, {name} * {whole})')} / nullif({line(whole)}, 0)"
        return str(year) if name == "year" else name if name in keys else line(f"given.{name}")

    # A method or scenario that ends before the year has no rows.
    query = f"""
        select {", ".join(f"{between(name)} as {name}" for name in columns)} from ({rows}) as given
        where given.year between {year - 4} and {year + 4}
        group by {", ".join(keys)} having {earlier} + {later} is not null
    """
    return with_ratios(query, columns)
