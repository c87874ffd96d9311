"""Checks a user's filters against a mart, and turns them into the values that the mart's columns must have.

A user may write `--state Kansas --scenario ssp2`. `choose` returns a `Choice` that holds the codes of Kansas's counties
and the scenario `SSP2`. A filter that names something the warehouse lacks raises an error that says what it has.
"""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass

from countycast import wording
from countycast.errors import ArgumentError
from countycast.inputs.values.place_names import seed
from countycast.query import arguments, places
from countycast.query.source import COMPONENT_MARTS, DETAILED_MARTS, LEVEL_OF_TOTALS, Runs, Source
from countycast.query.yearly import YEARLY_COLUMNS, full_name
from countycast.warehouse import sql_text

Filters = dict[str, list[str]]  # the user's text, by argument: state, county, area, method, scenario, year, measure
ColumnValues = dict[str, list[str]]  # the values to keep, by the name of a mart's column

# The column that holds each level of place. The narrowest level comes first.
PLACE_COLUMNS = {"county": "county_fips", "state": "state_fips", "area": "area_name"}
# Each of these marts has a stored macro that interpolates it to the years between its published ones.
ANY_YEAR_MARTS = (
    *LEVEL_OF_TOTALS,
    *DETAILED_MARTS,
    "outlook",
    "local_level_paths",
    "zone_projections",
    "age_structure_projections",
)
UNNAMED_RUN = ("", "")  # stands for the method and scenario of a mart whose rows are not looked up by them


@dataclass(frozen=True)
class Choice:
    """The rows that a user wants from one mart, after the filters have been checked."""

    table: str
    columns: list[str]
    values: ColumnValues
    years: list[int] | None  # None asks for each run's published years
    runs: Runs  # the methods and scenarios that pass the filters, or only UNNAMED_RUN


def among(column: str, values: Iterable[object]) -> str:
    """Returns the SQL condition that the column has one of the values. With no values, no row meets the condition."""
    literals = [sql_text(value) for value in values] or ["null"]
    if len(literals) == 1:
        # DuckDB carries an equality much further into a macro than a list of one.
        return f"{column} = {literals[0]}"
    return f"{column} in ({', '.join(literals)})"


def _find_places(source: Source, level: str, filters: Filters) -> list[places.Place]:
    """Returns the places that the filter for one level (county, state or area) names."""
    known = [place for place in source.places if place.level == level]
    if not known:
        raise ArgumentError(
            "area",
            "this warehouse has no areas. An area is a group of counties that you name. "
            "Put a table of your areas in the data directory's geography/ folder, and build again.",
        )
    if level == "county" and "state" in filters:
        # Many counties share a name, so look in the chosen states first.
        state_codes = [state.code for state in _find_places(source, "state", filters)]
        in_chosen_states = [county for county in known if places.state_code(county.code) in state_codes]
        with suppress(ArgumentError):
            return places.find_each(filters[level], in_chosen_states, level)
    other_levels = [place for place in source.places if place.level not in (level, "nation")]
    return places.find_each(filters[level], known, level, other_levels)


def _county_codes(named: list[places.Place]) -> list[str]:
    """Returns the codes of the counties that make up these places."""
    return [code for place in named for code in place.counties]


def _level_and_area_values(places_by_level: dict[str, list[places.Place]]) -> ColumnValues:
    """Returns the values of `level` and `area` to keep, for a mart that has places of every level.

    The places kept are those of the first level at which some named place lies wholly within every other filter.
    So a county and its state together choose the county.
    """
    counties_of_each_filter = [set(_county_codes(named)) for named in places_by_level.values()]
    in_every_filter = set.intersection(*counties_of_each_filter)
    for level, named in places_by_level.items():
        codes = [place.code for place in named if in_every_filter.issuperset(place.counties)]
        if codes:
            return {"level": [level], "area": codes}
    return {"level": list(places_by_level), "area": []}


def _no_such_column(table: str, column: str) -> str:
    return f"{full_name(table)} has no {column} column to filter on. Leave the filter out, or choose another table."


def _place_values(source: Source, table: str, columns: list[str], filters: Filters) -> ColumnValues:
    """Returns the values to keep in the mart's columns of places, for the county, state and area filters."""
    places_by_level = {level: _find_places(source, level, filters) for level in PLACE_COLUMNS if level in filters}
    if places_by_level and "area" in columns:
        return _level_and_area_values(places_by_level)

    values: ColumnValues = {}
    for level, named in places_by_level.items():
        column, codes = PLACE_COLUMNS[level], [place.code for place in named]
        # A list of counties, unlike a test on their first digits, lets DuckDB skip the others.
        if "county_fips" in columns and (level == "state" or column not in columns):
            column, codes = "county_fips", _county_codes(named)
        if column not in columns:
            raise ArgumentError(level, _no_such_column(table, column))
        if column in values:  # a row must pass both filters
            codes = [code for code in codes if code in values[column]]
        values[column] = codes
    return values


def _known_names(source: Source, table: str, column: str) -> list[str]:
    """Returns the methods, the scenarios or the measures that the mart has, in alphabetical order."""
    if column == "measure":
        return source.measures
    runs = source.runs_of(table)
    if runs is None:
        return source.values(f"select distinct {column} from marts.{table} where {column} is not null order by 1")
    return sorted({scenario if column == "scenario" else method for method, scenario in runs})


def _remedy_for_unknown_name(source: Source, name: str, known: list[str]) -> str:
    """Returns the build's reason for skipping this method or scenario, or else general advice."""
    reasons = source.values(f"""
        select 'The build said: ' || detail from marts.cautions
        where check_name = 'method_skipped' and method = lower({sql_text(name)})
            or check_name like '%_skipped' and lower(scenario) = lower({sql_text(name)})
    """)
    if reasons:
        return str(reasons[0])
    if not known:
        return "Choose another table."
    is_variant = name.lower() in [row["scenario"] for row in seed("variants")]
    if is_variant and source.info.get("variants") != "true":
        return "To add that scenario, build again with --variants."
    return "Choose a name from that list."


def as_spelled(source: Source, table: str, column: str, given: list[str], argument: str = "") -> list[str]:
    """Returns the given methods, scenarios or measures as the mart spells them, and refuses any that it lacks.

    `argument` is the name to show in an error, where that is not the column's name.
    """
    argument = argument or column
    known = _known_names(source, table, column)
    find_spelling = arguments.spellings(known)
    spelled = []
    for name in arguments.required_list(argument, given, lambda text: bool(find_spelling(text))):
        spelling = find_spelling(name)
        if not spelling:
            remedy = _remedy_for_unknown_name(source, name, known)
            listed = wording.in_words(known) or f"no {column}s"
            cause = f"{name!r} is not in {full_name(table)}, which has {listed}. {remedy}"
            raise ArgumentError(argument, cause)
        spelled.append(spelling)
    return spelled


def _published_years(table: str, runs: Runs) -> list[int]:
    """Returns every year in which the mart has rows for any of the runs."""
    # Components of change are dated by the end of their period, so they have no row in a run's launch year.
    first = 1 if table in COMPONENT_MARTS else 0
    return sorted({year for years in runs.values() for year in years[first:]})


def _chosen_runs(runs: Runs, values: ColumnValues) -> Runs:
    """Returns the runs that pass the method and scenario filters."""
    chosen = {}
    for (method, scenario), years in runs.items():
        is_method_chosen = "method" not in values or method in values["method"]
        is_scenario_chosen = "scenario" not in values or scenario in values["scenario"]
        if (method, scenario) == UNNAMED_RUN or (is_method_chosen and is_scenario_chosen):
            chosen[method, scenario] = years
    return chosen


def choose(source: Source, table: str, filters: Filters, by_ages: bool = False) -> Choice:
    """Checks the filters against the mart, and returns the choice of rows that they make.

    `by_ages` says that the rows will be divided into age bands, which leaves out the methods that publish only totals.
    """
    columns = source.mart_columns(table)
    for argument in filters:
        if argument not in PLACE_COLUMNS and argument not in columns:
            raise ArgumentError(argument, _no_such_column(table, argument))

    table_with_the_runs = "projections" if by_ages and table in LEVEL_OF_TOTALS else table
    values = _place_values(source, table, columns, filters)
    for column in ("method", "scenario", "measure"):
        if column in filters:
            values[column] = as_spelled(source, table_with_the_runs, column, filters[column])

    runs = source.runs_of(table_with_the_runs)
    if runs is None:
        needs_years = "year" in filters or (by_ages and "year" in columns)
        mart_years = source.values(f"select distinct year from marts.{table} order by 1") if needs_years else []
        runs = {UNNAMED_RUN: mart_years}

    years = None
    if "year" in filters:
        has_any_year = table in ANY_YEAR_MARTS or table in YEARLY_COLUMNS
        years = arguments.years(filters["year"], _published_years(table, runs), table, has_any_year)
    return Choice(table, columns, values, years, _chosen_runs(runs, values))
