"""Turns a user's filters into the values of a mart's columns, refusing any that would match nothing."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass

from countycast.errors import ArgumentError
from countycast.query import arguments, places
from countycast.query.source import DETAILED, LEVELS, OF_PERIODS, Runs, Source
from countycast.warehouse import sql_text

Filters = dict[str, list[str]]  # by argument: state, county, area, method, scenario, year, measure
PLACE_COLUMNS = {"county": "county_fips", "state": "state_fips", "area": "area_name"}
# Each of these has a macro for the years between its own.
ANY_YEAR = (*LEVELS, *DETAILED, "outlook", "local_level_paths", "zone_projections", "age_structure_projections")


@dataclass(frozen=True)
class Choice:
    table: str
    columns: list[str]
    values: dict[str, list[str]]  # by column
    years: list[int] | None  # None for each run's published ones
    runs: Runs  # those that are chosen; a mart that is not by method and scenario has its years under blanks


def among(column: str, values: Iterable[object]) -> str:
    texts = list(map(sql_text, values)) or ["null"]
    # DuckDB carries an equality much further into a macro than a list of one.
    return f"{column} in ({', '.join(texts)})" if texts[1:] else f"{column} = {texts[0]}"


def _places(source: Source, level: str, filters: Filters) -> list[places.Place]:
    if not (known := [place for place in source.places if place.level == level]):
        raise ArgumentError("area", "this warehouse has no areas. Put a table of them in geography/, and build again.")
    if level == "county" and "state" in filters:  # which tells namesakes apart
        states = [state.code for state in _places(source, "state", filters)]
        with suppress(ArgumentError):
            return places.find_each(filters[level], [place for place in known if place.code[:2] in states], level)
    return places.find_each(filters[level], known, level)


def _of_narrowest_level(named: dict[str, list[places.Place]]) -> dict[str, list[str]]:
    """For a mart that has places of every level: the named places that lie wholly within each of the other filters."""
    in_every_filter = set.intersection(
        *({county for place in found for county in place.counties} for found in named.values())
    )
    for level, found in named.items():
        if codes := [place.code for place in found if in_every_filter.issuperset(place.counties)]:
            return {"level": [level], "area": codes}
    return {"level": list(named), "area": []}


def _of_places(source: Source, table: str, columns: list[str], filters: Filters) -> dict[str, list[str]]:
    named = {level: _places(source, level, filters) for level in PLACE_COLUMNS if level in filters}
    if named and "area" in columns:
        return _of_narrowest_level(named)
    values: dict[str, list[str]] = {}
    for level, found in named.items():
        column, codes = PLACE_COLUMNS[level], [place.code for place in found]
        # A list of counties, unlike a test on their first digits, lets DuckDB skip the others.
        if "county_fips" in columns and (level == "state" or column not in columns):
            column, codes = "county_fips", [code for place in found for code in place.counties]
        if column not in columns:
            raise ArgumentError(level, f"marts.{table} has no {column} column. Leave the filter out.")
        values[column] = [code for code in codes if code in values.get(column, codes)]
    return values


def as_spelt(source: Source, table: str, column: str, given: list[str], argument: str = "") -> list[str]:
    if column == "measure":
        known = source.measures
    elif (runs := source.runs_of(table)) is None:
        known = source.values(f"select distinct {column} from marts.{table} where {column} is not null order by 1")
    else:
        known = sorted({run[column == "scenario"] for run in runs})
    find = arguments.spellings(known)
    names = arguments.required_list(argument or column, given, lambda text: bool(find(text)))
    for name in (name for name in names if not find(name)):
        skipped = source.values(f"""
            select 'The build said: ' || detail from marts.cautions
            where check_name = 'method_skipped' and method = lower({sql_text(name)})
                or check_name like '%_skipped' and lower(scenario) = lower({sql_text(name)})
        """)
        remedy = skipped[0] if skipped else "Choose one of those."
        cause = f"{name!r} is not in marts.{table}, which has {', '.join(known) or 'nothing'}. {remedy}"
        raise ArgumentError(argument or column, cause)
    return [find(name) or name for name in names]


def choose(source: Source, table: str, filters: Filters, by_ages: bool = False) -> Choice:
    columns = source.mart_columns(table)
    for argument in filters:
        if argument not in PLACE_COLUMNS and argument not in columns:
            raise ArgumentError(argument, f"marts.{table} has no {argument} column. Leave the filter out.")
    of_runs = "projections" if by_ages and table in LEVELS else table
    values = _of_places(source, table, columns, filters)
    values |= {
        name: as_spelt(source, of_runs, name, filters[name])
        for name in ("method", "scenario", "measure")
        if name in filters
    }
    if (runs := source.runs_of(of_runs)) is None:
        has_years = "year" in filters or (by_ages and "year" in columns)
        runs = {("", ""): source.values(f"select distinct year from marts.{table} order by 1") if has_years else []}
    published = sorted({year for years in runs.values() for year in years[table in OF_PERIODS :]})
    years = arguments.years(filters["year"], published, table, table in ANY_YEAR) if "year" in filters else None
    chosen = {
        (method, scenario): own
        for (method, scenario), own in runs.items()
        if not method or (method in values.get("method", [method]) and scenario in values.get("scenario", [scenario]))
    }
    return Choice(table, columns, values, years, chosen)
