"""Writes the SQL for a `Choice` of rows.

Rows of a published year come from the mart itself. Rows of any other year, rows by age band and yearly components come
from the macros that are stored in the warehouse. The file ends with two queries that the report and the profile share.
"""

from collections.abc import Iterator

from countycast import wording
from countycast.errors import ArgumentError
from countycast.query import yearly
from countycast.query.arguments import Band
from countycast.query.filters import ANY_YEAR_MARTS, PLACE_COLUMNS, Choice, ColumnValues, among
from countycast.query.source import LEVEL_OF_TOTALS, Runs, Source, all_years
from countycast.warehouse import sql_text

HISTORY = "population_history"
# The marts that can be divided into age bands, with the columns that each keeps besides method, scenario and year.
KEYS = {
    "projections": ["county_fips", "race", "sex"],
    "county_age_projections": ["county_fips"],
    "county_race_projections": ["county_fips", "race"],
    "county_projections": ["county_fips", "county_name", "state_fips", "state_name"],
    "area_projections": ["area_name"],
    "state_projections": ["state_fips", "state_name"],
    "national_projections": [],
    HISTORY: ["county_fips", "race", "sex"],
}


def no_matching_rows(table: str) -> str:
    """Returns the message for filters that are each valid, but that together leave no rows."""
    return (
        f"{yearly.full_name(table)} has no rows that match all the filters together. "
        "Remove a filter, or give it more values."
    )


def shared_years(runs: Runs) -> list[int]:
    """Returns the years that every run publishes, not counting a run that has already ended.

    Runs differ because a scenario of the user's own controls is also published in the years of those controls.
    """

    def is_shared(year: int) -> bool:
        return all(year in run_years or year > run_years[-1] for run_years in runs.values())

    return [year for year in all_years(runs) if is_shared(year)]


def where(values: ColumnValues, level: str | None = None) -> str:
    """Returns the SQL condition that keeps these values of these columns.

    Give a `level` to filter a macro that returns places of every level, and so has the columns `level` and `area`
    instead of county_fips, state_fips or area_name.
    """
    if level:
        values = {"area" if column in PLACE_COLUMNS.values() else column: kept for column, kept in values.items()}
        values["level"] = [level]
    return " and ".join(among(column, kept) for column, kept in values.items()) or "true"


def _from_interpolating_macro(source: Source, choice: Choice, year: int) -> str:
    """Returns the `from` and `where` clauses for the chosen rows in a year that is not published."""
    table, values = choice.table, choice.values
    if table == "outlook":
        # The outlook has no macro of its own. It is the totals of the recommended method and scenario.
        [recommended] = source.rows("select [method] as method, [scenario] as scenario from marts.outlook limit 1")
        values = values | recommended
    macro = "totals_in" if table in (*LEVEL_OF_TOTALS, "outlook") else f"{table}_in"
    return f"from marts.{macro}({year}) where {where(values, LEVEL_OF_TOTALS.get(table))}"


def _bands_table(bands: list[Band]) -> str:
    """Returns the age bands as an SQL table, in which `band_order` keeps the order that the user gave."""
    band_rows = [
        f"({position}, {sql_text(label)}, {first_age}, {last_age})"
        for position, (label, first_age, last_age) in enumerate(bands)
    ]
    return f"(values {', '.join(band_rows)}) as bands (band_order, age_group, first_age, last_age)"


def _key_columns(table: str) -> str:
    """Returns the columns that identify a row of the mart once it is divided into age bands, apart from the band."""
    run_columns = [] if table == HISTORY else ["method", "scenario"]
    return ", ".join([*run_columns, "year", *KEYS[table]])


def _bands_by_race(table: str, values: ColumnValues, year: int, bands: list[Band]) -> str:
    """Returns a query that sums single ages into bands, for a mart that has races. These sums have no intervals."""
    macro = "observed_ages_between" if table == HISTORY else "ages_between"
    youngest = min(first_age for _, first_age, _ in bands)
    oldest = max(last_age for _, _, last_age in bands)
    keys = _key_columns(table)
    return f"""
        select {keys}, first_age as age_start, age_group, sum(population) as population
        from marts.{macro}({year}, {youngest}, {oldest})
        inner join (select *, unnest(range(first_age, last_age + 1)) as age from {_bands_table(bands)}) using (age)
        where {where(values)}
        group by {keys}, band_order, first_age, age_group
        order by {keys}, band_order
    """


def _bands_by_place(table: str, values: ColumnValues, year: int, bands: list[Band]) -> str:
    """Returns a query for each place's population in each age band, with its interval."""
    level = LEVEL_OF_TOTALS.get(table, "county")
    first_ages = [first_age for _, first_age, _ in bands]
    last_ages = [last_age for _, _, last_age in bands]
    keys = _key_columns(table)

    # The macro calls every place `area`, so join the mart's own columns for it. The nation has none.
    join_place_columns = ""
    if KEYS[table]:
        place_table = "areas" if level == "area" else "counties"
        join_place_columns = f"""
            inner join (
                select distinct {PLACE_COLUMNS[level]} as area, {", ".join(KEYS[table])} from marts.{place_table}
            ) using (area)
        """
    return f"""
        select {keys}, first_age as age_start, age_group, population, lower_80, upper_80, is_interval_extrapolated
        from (from marts.age_bands({year}, {first_ages}, {last_ages}) where {where(values, level)})
        inner join {_bands_table(bands)} using (first_age, last_age)
        {join_place_columns}
        order by {keys}, band_order
    """


def _values_by_year(choice: Choice) -> Iterator[tuple[int, ColumnValues]]:
    """Yields each chosen year with the column values to keep in that year.

    If the user named no years, each scenario is kept only in the years in which it is published.
    """
    for year in choice.years or all_years(choice.runs):
        if choice.years or choice.table == HISTORY:
            yield year, choice.values
        else:
            scenarios = {scenario for (_, scenario), run_years in choice.runs.items() if year in run_years}
            yield year, choice.values | {"scenario": sorted(scenarios)}


def _parts_by_age_band(choice: Choice, bands: list[Band]) -> list[str]:
    """Returns a query for each chosen year, whose rows are divided into the age bands."""
    table = choice.table
    if table not in KEYS:
        choices = wording.in_words(list(KEYS), "or")
        raise ArgumentError(
            "ages", f"{yearly.full_name(table)} cannot be split by age. Choose one of these tables: {choices}."
        )
    write_query = _bands_by_race if "race" in KEYS[table] else _bands_by_place
    return [write_query(table, values, year, bands) for year, values in _values_by_year(choice)]


def parts(source: Source, choice: Choice, bands: list[Band] | None = None) -> list[str]:
    """Returns queries that together give the chosen rows. Each is small enough to run within the memory limit."""
    if bands:
        return _parts_by_age_band(choice, bands)

    table, years = choice.table, choice.years
    select = f"select {', '.join(choice.columns)}"
    if table in yearly.YEARLY_COLUMNS:
        return [
            f"{select} from {yearly.rows_in(table, year)} where {where(choice.values)} order by all"
            for year in years or all_years(choice.runs)
        ]

    interpolated_years = []
    if years and table in ANY_YEAR_MARTS:
        published_years = shared_years(choice.runs)
        interpolated_years = [year for year in years if year not in published_years]

    on_mart = f"{select} from marts.{table} where {where(choice.values)}"
    if table == "measures" and source.info.get("compact") == "true" and "area" not in choice.values:
        # In a compact build this mart is a view, which would hold the intermediate rows of all years in memory.
        mart_years = [year for year in years or all_years(choice.runs) if year not in interpolated_years]
        mart_queries = [f"{on_mart} and year = {year}" for year in mart_years]
    elif years is None:
        mart_queries = [on_mart]
    else:
        mart_years = sorted(set(years) - set(interpolated_years))
        mart_queries = [f"{on_mart} and {among('year', mart_years)}"]
    macro_queries = [f"{select} {_from_interpolating_macro(source, choice, year)}" for year in interpolated_years]
    return mart_queries + macro_queries


def rows(source: Source, choice: Choice, bands: list[Band] | None = None) -> str:
    """Returns one query for all the chosen rows. If they come in several parts, the parts are run here."""
    queries = parts(source, choice, bands)
    if not queries:
        raise ArgumentError("method", no_matching_rows(choice.table))
    if bands:
        return source.gathered(queries)  # already in order, with the bands as the user gave them
    if len(queries) == 1:
        return queries[0]
    return f"{source.gathered(queries)} order by all"


def measure_grounds(within: str = "true", members: str = "", keys: str = "") -> str:
    """Returns a query for each measure's `label` and its `grounds`, which say what counts it was scaled to.

    The arguments are pieces of SQL. `within` is a condition that chooses the counties. To get a row for each of several
    places, give a join to those places as `members`, and their columns, ending in a comma, as `keys`.
    """
    label = """if(
        measure = 'public_school_pupils', 'Public school students', upper(measure[1]) || replace(measure[2:], '_', ' ')
    )"""
    return f"""
        select {keys} measure, {label} as label, concat(
            case
                when count(count_year) = 0 then 'This estimate has not been checked against a local count'
                when count(count_year) < count(*) then 'This estimate lacks a local count in some counties'
                when bool_or(is_states_count)
                    then 'This estimate is scaled to the state''s count in ' || max(count_year)
                else 'This estimate is scaled to counts from '
                    || concat_ws(' to ', nullif(min(count_year), max(count_year)), max(count_year))
            end,
            format(', and may be off by {{:.0f}}% or more', 100 * median(nullif(level_width, 0))),
            if(
                count(width_after_ten_years) = count(*), '. Its range allows for change in the rates.',
                '. Its range does not allow for change in the rates.'
            )
        ) as grounds
        from rates.measure_counties {members} where {within} group by {keys} measure
    """


# The backtests of counties, areas, states and the nation as one SQL table, with each place under `level` and `area`.
BACKTESTS = """(
    select 'county' as level, * rename (county_fips as area) from marts.backtest_counties
    union all by name select 'area' as level, area_name as area, * from marts.backtest_by_area
    union all by name from marts.backtest_by_state
)"""
