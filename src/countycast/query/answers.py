"""Answers one question from `countycast export` or `Warehouse.table`, with a query and any warnings about its rows.

Start at `answer`, at the end of the file. A *run* is one method's projection of one scenario, and the *base* is the
scenario that `against` names, whose figures are subtracted from the others'.
"""

from collections.abc import Iterator
from dataclasses import replace

from countycast import wording
from countycast.errors import ArgumentError, BadValueError
from countycast.query import arguments, reshaping, selection
from countycast.query.arguments import Band, scenarios_in_words
from countycast.query.cautions import IMPOSSIBLE
from countycast.query.filters import ANY_YEAR_MARTS, Choice, Filters, among, as_spelled, choose
from countycast.query.source import COMPONENT_MARTS, Runs, Source, all_years
from countycast.query.yearly import YEARLY_COLUMNS, full_name
from countycast.warehouse import NeedsRebuildError, lacks

MOST_COUNTIES_NAMED = 3
# The ages at which a band would divide the group 15-19 or 20-24 among a college's students. Few of them are under 18,
# so a band such as 5-17 is about as good in a college county as in any other.
ROUGH_EDGES = {19, 21, 22, 23, 24}


def _runs_of_scenario(runs: Runs, wanted: str) -> Runs:
    return {(method, scenario): years for (method, scenario), years in runs.items() if scenario == wanted}


def _years_of_rows(source: Source, query: str) -> list[int]:
    return source.values(f"select distinct year from ({query}) order by 1")


def _methods_in_words(methods: list[str]) -> str:
    return f"the {wording.in_words(methods)} {wording.agreeing(len(methods), 'method')}"


def _missing_row_warnings(source: Source, choice: Choice, base: str) -> Iterator[str]:
    """Yields a warning for each scenario that ends before a year that was asked for, or that a method lacks."""
    last_year_of_run = {run: years[-1] for run, years in source.runs.items()}
    # A method is expected to have a scenario only if the user named both, or if the scenario is the base.
    named_methods = choice.values.get("method") if "scenario" in choice.values else None
    methods = named_methods or sorted({method for method, _ in choice.runs})
    scenarios = choice.values.get("scenario", [scenario for _, scenario in choice.runs])
    if base:
        scenarios = [*scenarios, base]
    last_year_asked = max(choice.years or [0])
    last_year_shown = last_year_asked or max((years[-1] for years in choice.runs.values()), default=0)

    for scenario in dict.fromkeys(scenarios):
        last_year_by_method = {
            method: last_year_of_run[method, scenario] for method in methods if (method, scenario) in last_year_of_run
        }
        # Where the base ends, every difference from it ends too.
        last_year_needed = last_year_shown if scenario == base else last_year_asked
        for last_year in sorted(set(last_year_by_method.values())):
            if last_year < last_year_needed:
                ending_then = [method for method, year in last_year_by_method.items() if year == last_year]
                yield (
                    f"Under {_methods_in_words(ending_then)}, {scenarios_in_words([scenario])} ends in {last_year}, "
                    "so its later years are left out."
                )
        methods_without_it = [method for method in methods if method not in last_year_by_method]
        if methods_without_it and (named_methods or scenario == base):
            yield (
                f"The build did not project {scenarios_in_words([scenario])} with "
                f"{_methods_in_words(methods_without_it)}, so those rows are left out."
            )


def _interpolates_an_undated_what_if(source: Source, choice: Choice) -> bool:
    """Tells whether a what-if is wanted between published years, from an older warehouse that lacks its dates."""
    interpolated_years = set(choice.years or []).difference(selection.shared_years(choice.runs))
    if not interpolated_years or source.values("select 1 from rates.adjustment_steps limit 1"):
        return False
    is_chosen = among("scenario", [scenario for _, scenario in choice.runs])
    return bool(source.values(f"select 1 from marts.scenarios where kind = 'what_if' and {is_chosen} limit 1"))


def _in_chosen_places(choice: Choice) -> list[str]:
    """Returns the SQL conditions that keep the cautions on the counties of the choice."""
    codes = {"county_fips": "area", "area": "area", "state_fips": "left(area, 2)"}
    return [among(code, choice.values[column]) for column, code in codes.items() if column in choice.values]


def college_age_warnings(source: Source, choice: Choice, bands: list[Band]) -> list[str]:
    """Returns a warning if a band starts or ends among the college ages of a county that has no single ages."""
    edges = {age for _, first_age, last_age in bands for age in (first_age, last_age + 1)}
    if not edges & ROUGH_EDGES or "county_fips" not in choice.columns:
        return []
    conditions = ["check_name = 'college_ages_not_split'", *_in_chosen_places(choice)]
    counties = source.values(f"select area from marts.cautions where {' and '.join(conditions)} order by value desc")
    if not counties:
        return []
    names = {place.code: place.name for place in source.places if place.level == "county"}
    named = wording.first_few(
        [f"{names[code]} ({code})" for code in counties], MOST_COUNTIES_NAMED, "county", "counties"
    )
    return [
        f"Ages 15 to 24 cannot be split well in {named}, "
        "where many young adults live and the population files have only five-year age groups. "
        "To get single ages, run `countycast fetch` with --states, and build again."
    ]


def impossible_figure_warnings(source: Source, choice: Choice) -> list[str]:
    """Returns a warning if the build found impossible figures in any chosen county, method, scenario and year."""
    conditions = [among("check_name", IMPOSSIBLE), f"from_year <= {max(choice.years or all_years(choice.runs) or [0])}"]
    conditions += _in_chosen_places(choice)
    found = source.tuples(f"""
        select method, scenario, area from marts.cautions where {" and ".join(conditions)} order by from_year, area
    """)
    chosen = [(method, county) for method, scenario, county in found if (method, scenario) in choice.runs]
    if not chosen:
        return []
    methods = _methods_in_words(sorted({method for method, _ in chosen}))
    counties = list(dict.fromkeys(county for _, county in chosen))
    named = wording.first_few(counties, MOST_COUNTIES_NAMED, "county", "counties")
    return [
        f"Under {methods}, some of these rows have figures that no real county could have, in {named}. "
        "To see which, run `countycast checks` with --place and the county's code."
    ]


def warnings_about_choice(source: Source, choice: Choice, base: str) -> list[str]:
    """Returns the warnings that are known before any rows are read: what is left out, impossible or needs a rebuild."""
    warnings: list[str] = []
    if source.runs_of(choice.table):
        warnings += _missing_row_warnings(source, choice, base)
        if "county_fips" in choice.columns or choice.table in ("components", "yearly_components"):
            warnings += impossible_figure_warnings(source, choice)
        if _interpolates_an_undated_what_if(source, choice):
            warnings.append(
                "This warehouse was built by an earlier release, which did not record when a what-if's people move. "
                "Between published years, their moves are spread evenly over the period. "
                "Rebuild the warehouse to count each move in its own year."
            )
    mart = f"marts.{choice.table}"
    missing_columns = source.missing_columns.get(mart)
    if missing_columns and mart not in source.stored_columns:
        warnings.append(
            f"This warehouse was built by an earlier release, so {mart} was calculated from its other marts. "
            f"Rebuild the warehouse to fill the {wording.agreeing(len(missing_columns), 'column')} "
            f"{wording.in_words(missing_columns)}."
        )
    return warnings


def _components_in_shared_periods(source: Source, choice: Choice, base: str, warnings: list[str]) -> str:
    """Returns a query, ending in a `where` clause, for the counties' components in the periods that all runs share.

    Births, deaths and net migration can be set side by side only for the same periods, so shorter ones are joined.
    """
    runs = choice.runs | _runs_of_scenario(source.detailed_runs, base)
    period_ends = selection.shared_years(runs)
    joined_scenarios = sorted({scenario for (_, scenario), years in runs.items() if set(years) - set(period_ends)})
    if joined_scenarios:
        warning = (
            f"Some periods of {scenarios_in_words(joined_scenarios)} were combined, so that births, deaths and "
            "migration cover the same years in every scenario."
        )
        # The user will miss a year that was asked for or, if none was, a run's last year.
        expected_years: set[int] = set()
        for run_years in runs.values():
            expected_years |= set(choice.years or run_years[-1:]) & set(run_years)
        lost_years = sorted(expected_years - set(period_ends))
        if lost_years:
            warning += f" As a result, no period ends in {wording.in_words([str(year) for year in lost_years], 'or')}."
        warnings.append(warning)
    return f"from marts.county_components_to({period_ends}) where {among('year', choice.years or period_ends)}"


def _years_side_by_side(source: Source, choice: Choice) -> list[int]:
    """Returns the years that were asked for, or else every year that any of the chosen runs has."""
    years_of_runs = all_years(choice.runs) if source.runs_of(choice.table) else []
    return choice.years or years_of_runs or source.values(f"select distinct year from marts.{choice.table} order by 1")


def _differences_from_base(
    source: Source, choice: Choice, query: str, base: str, base_query: str, warnings: list[str]
) -> str:
    """Returns a query for the chosen rows less the base's. The base's own rows are kept only if it was asked for."""
    differences = reshaping.against(source, query, base_query)
    if choice.table == "components":  # unlike county_components, this mart has no macro that joins its periods
        unmatched = source.values(f"""
            select distinct scenario from ({query}) anti join ({base_query}) using (year, years) order by 1
        """)
        if unmatched:
            warnings.append(
                f"Some periods of {scenarios_in_words(unmatched)} are left out, because "
                f"{scenarios_in_words([base])} has no periods with the same years. "
                "Use the table county_components, which combines periods so that they match."
            )
    if "scenario" in choice.values:
        return differences
    return f"from ({differences}) where scenario != against"


def _rows_side_by_side(
    source: Source, choice: Choice, bands: list[Band] | None, wide: bool, base: str, warnings: list[str]
) -> tuple[str, list[int]]:
    """Returns a query and its years, for a wide table or for differences from a base.

    Both set scenarios side by side, so a scenario is interpolated to the years that only the others publish.
    """
    base_choice = replace(choice, values=choice.values | {"scenario": [base]})
    if choice.table == "county_components":
        components = _components_in_shared_periods(source, choice, base, warnings)
        query = f"{components} and {selection.where(choice.values)} order by all"
        base_query = f"{components} and {selection.where(base_choice.values)} order by all"
        years = _years_of_rows(source, query)
    else:
        years = _years_side_by_side(source, choice)
        query = selection.rows(source, replace(choice, years=years) if wide else choice, bands)
        base_runs = _runs_of_scenario(source.runs, base) or choice.runs
        base_query = selection.rows(source, replace(base_choice, years=years, runs=base_runs), bands) if base else ""
        if wide:
            years = _years_of_rows(source, query)  # so that no column is empty
    if base:
        query = _differences_from_base(source, choice, query, base, base_query, warnings)
    return query, years


def _interpret_measure(
    source: Source, table: str, filters: Filters, measure: str | None, wide: bool
) -> tuple[Filters, str | None]:
    """Returns the filters, and the column that fills a wide table, after settling what the argument `measure` means.

    On a mart of measures the argument is a filter, as in `labor_force`. Otherwise it names a column, as in `births`.
    """
    if not measure:
        return filters, measure
    columns = source.mart_columns(table)
    names_a_column = wide and measure in columns
    if "measure" in columns and not names_a_column:
        return filters | {"measure": [measure]}, None
    if measure in source.missing_columns.get(f"marts.{table}", []):
        raise NeedsRebuildError(lacks(f"marts.{table}.{measure}"))
    if not wide:
        raise ArgumentError(
            "measure",
            f"for {full_name(table)}, this option chooses the column that fills a wide table. "
            "Ask for a wide table too, or leave this option out.",
        )
    return filters, measure


def _age_bands(ages: list[str] | None) -> list[Band] | None:
    """Returns the age bands that were asked for, or None if the argument was left out."""
    if ages is None:
        return None
    bands = arguments.bands(ages)
    if not bands:
        raise ArgumentError("ages", "the list of ages is empty. Give ages such as 0-17,65+, or leave this option out.")
    return bands


def _shared_age_warnings(bands: list[Band]) -> list[str]:
    """Returns a warning if one band starts at the age where another ends, as 0-18 and 18-65 do.

    That is nearly always a slip. Bands that overlap in any other way, such as 65+ and 85+, are usually meant to.
    """
    spans = [(label, first, last) for label, first, last in bands if first < last]
    for younger, _, last_age in spans:
        for older, first_age, _ in spans:
            if first_age == last_age:
                return [
                    f"The age bands {younger} and {older} both include age {last_age}, so their sum counts those "
                    "people twice. To count everyone once, end each band one year before the next band starts."
                ]
    return []


def _base_scenario(source: Source, choice: Choice, against: str | list[str]) -> str:
    """Returns the one scenario that `against` names, as the warehouse spells it."""
    table = choice.table
    # The outlook holds only the recommended scenario.
    has_figures = table in (*ANY_YEAR_MARTS, *COMPONENT_MARTS, *YEARLY_COLUMNS)
    can_compare = "scenario" in choice.columns and has_figures and table != "outlook"
    if not can_compare:
        raise ArgumentError("against", f"marts.{table} has no scenarios to compare. Leave this option out.")
    given = [against] if isinstance(against, str) else against
    scenarios = as_spelled(source, table, "scenario", given, "against")
    if len(scenarios) != 1:
        raise ArgumentError(
            "against", f"{against!r} names several scenarios. Give the one scenario to subtract from the others."
        )
    return scenarios[0]


def answer(
    source: Source,
    table: str,
    filters: Filters,
    ages: list[str] | None = None,
    names: bool = False,
    wide: bool = False,
    against: str | list[str] | None = None,
    measure: str | None = None,
) -> tuple[str, list[str]]:
    """Returns a query for the rows that the user asked for, and the warnings to show with them.

    The arguments mean what the flags of `countycast export` mean. Run the query on `source.connection`.
    """
    filters, figure = _interpret_measure(source, table, filters, measure, wide)
    bands = _age_bands(ages)
    choice = choose(source, table, filters, by_ages=bool(bands))
    if wide and "year" not in choice.columns:
        raise ArgumentError(
            "wide", f"marts.{table} has no year column, so its years cannot become columns. Leave this option out."
        )
    base = _base_scenario(source, choice, against) if against else ""
    warnings = warnings_about_choice(source, choice, base) + _shared_age_warnings(bands or [])
    warnings += college_age_warnings(source, choice, bands or [])

    if wide or base:
        query, years = _rows_side_by_side(source, choice, bands, wide, base, warnings)
    else:
        query, years = selection.rows(source, choice, bands), []
    if (filters or base or wide) and not source.values(f"select 1 from ({query}) limit 1"):
        raise BadValueError(" ".join([selection.no_matching_rows(table), *warnings]))

    if names:
        query = reshaping.with_names(source, query)
    if wide:
        query = reshaping.wide(source, query, years, figure, warnings)
    return query, warnings
