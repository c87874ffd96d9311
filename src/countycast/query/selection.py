"""The queries for a choice of rows: on the mart in its published years, and on its macro in others."""

from collections.abc import Iterator

from countycast.errors import ArgumentError
from countycast.query.arguments import Band
from countycast.query.filters import ANY_YEAR, PLACE_COLUMNS, Choice, among
from countycast.query.source import LEVELS, Runs, Source
from countycast.warehouse import sql_text

HISTORY = "population_history"
# What each mart keeps, besides method, scenario and year, when it is divided by ages.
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


def shared_years(runs: Runs) -> list[int]:
    """Those that every run has, as far as it goes. A user's own controls may have other years too."""
    every = sorted({year for years in runs.values() for year in years})
    return [year for year in every if all(year in years or year > years[-1] for years in runs.values())]


def where(values: dict[str, list[str]], level: str | None = None) -> str:
    """With a `level`, for a macro that has all levels and calls each place its `area`."""
    named = {("area" if level and key in PLACE_COLUMNS.values() else key): each for key, each in values.items()}
    return " and ".join(among(*each) for each in (named | ({"level": [level]} if level else {})).items()) or "true"


def _in_year(source: Source, choice: Choice, year: int) -> str:
    table, values = choice.table, choice.values
    if table == "outlook":
        [run] = source.rows("select [method] as method, [scenario] as scenario from marts.outlook limit 1")
        values = values | run
    macro = "totals" if table in (*LEVELS, "outlook") else table
    return f"from marts.{macro}_in({year}) where {where(values, LEVELS.get(table))}"


def _in_bands(table: str, values: dict[str, list[str]], year: int, bands: list[Band]) -> str:
    rows = ", ".join(f"({place}, {sql_text(text)}, {first}, {last})" for place, (text, first, last) in enumerate(bands))
    asked = f"(values {rows}) as bands (place, age_group, first_age, last_age)"
    firsts, lasts = [band[1] for band in bands], [band[2] for band in bands]
    keys = ", ".join(["method", "scenario"] * (table != HISTORY) + ["year", *KEYS[table]])
    if "race" in KEYS[table]:
        return f"""
            select {keys}, first_age as age_start, age_group, sum(population) as population
            from marts.{"observed_" * (table == HISTORY)}ages_between({year}, {min(firsts)}, {max(lasts)})
            inner join (select *, unnest(range(first_age, last_age + 1)) as age from {asked}) using (age)
            where {where(values)} group by {keys}, place, first_age, age_group order by {keys}, place
        """
    level = LEVELS.get(table, "county")
    names = f"select distinct {', '.join([f'{PLACE_COLUMNS[level]} as area', *KEYS[table]])}" if KEYS[table] else ""
    return f"""
        select {keys}, first_age as age_start, age_group, population, lower_80, upper_80, is_interval_extrapolated
        from (from marts.age_bands({year}, {firsts}, {lasts}) where {where(values, level)})
        inner join {asked} using (first_age, last_age)
        {names and f"inner join ({names} from marts.{'areas' if level == 'area' else 'counties'}) using (area)"}
        order by {keys}, place
    """


def _by_year(choice: Choice) -> Iterator[tuple[int, dict[str, list[str]]]]:
    """Each year, with the values to keep. Unless it is asked for, a plan's own year is for that plan alone."""
    for year in choice.years or sorted({year for own in choice.runs.values() for year in own}):
        having = {"scenario": sorted({name for (_, name), own in choice.runs.items() if year in own})}
        yield year, choice.values | ({} if choice.years or choice.table == HISTORY else having)


def parts(source: Source, choice: Choice, bands: list[Band] | None = None) -> list[str]:
    """Queries that give the rows between them. Each is small enough to run within the memory limit."""
    table, years = choice.table, choice.years
    if bands:
        if table not in KEYS:
            raise ArgumentError("ages", f"marts.{table} cannot be split. Choose from {', '.join(KEYS)}.")
        return [_in_bands(table, values, year, bands) for year, values in _by_year(choice)]
    columns = f"select {', '.join(choice.columns)}"
    published = f"{columns} from marts.{table} where {where(choice.values)}"
    between = [year for year in years or [] if table in ANY_YEAR and year not in shared_years(choice.runs)]
    if table == "measures" and source.info.get("compact") == "true" and "area" not in choice.values:
        # The view would hold the workings of all years in memory.
        every = years or sorted({year for own in choice.runs.values() for year in own})
        queries = [f"{published} and year = {year}" for year in every if year not in between]
    else:
        queries = [
            published if years is None else f"{published} and {among('year', sorted(set(years) - set(between)))}"
        ]
    return queries + [f"{columns} {_in_year(source, choice, year)}" for year in between]


def rows(source: Source, choice: Choice, bands: list[Band] | None = None) -> str:
    queries = parts(source, choice, bands)
    if not queries:
        raise ArgumentError("method", f"marts.{choice.table} has no rows that meet all the filters. Loosen one.")
    if bands:
        return source.gathered(queries)
    return queries[0] if len(queries) == 1 else f"{source.gathered(queries)} order by all"


def measure_grounds(within: str = "true", members: str = "", keys: str = "") -> str:
    """For the pages: each measure's label, and a sentence on what it rests on in these counties."""
    return f"""
        select {keys} measure, upper(measure[1]) || replace(measure[2:], '_', ' ') as label, concat(
            case
                when count(count_year) = 0 then 'No count sets its level'
                when count(count_year) < count(*) then 'In some counties no count sets its level'
                when bool_or(is_states_count) then 'Scaled to the state''s count of ' || max(count_year)
                else 'Scaled to the count of '
                    || concat_ws(' to ', nullif(min(count_year), max(count_year)), max(count_year))
            end,
            format(', which may be off by {{:.0f}}% or more', 100 * median(nullif(level_width, 0))),
            if(
                count(width_after_ten_years) = count(*), '. The range allows for a drift in its rates.',
                '. The range leaves out any drift in its rates.'
            )
        ) as grounds
        from rates.measure_counties {members} where {within} group by {keys} measure
    """


BACKTESTS = """(
    select 'county' as level, * rename (county_fips as area) from marts.backtest_counties
    union all by name select 'area' as level, area_name as area, * from marts.backtest_by_area
    union all by name from marts.backtest_by_state
)"""
