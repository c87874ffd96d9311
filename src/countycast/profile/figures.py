"""Reads a profile's figures, by the queries of `export`. What a warehouse lacks comes back empty."""

from dataclasses import dataclass

from countycast.profile.subject import Subject
from countycast.query.filters import among
from countycast.query.selection import measure_grounds
from countycast.query.source import Row, Source
from countycast.warehouse import sql_text

BANDS = ["0-4", "5-17", "18-64", "65-84", "85+"]
OBSERVED_YEARS = 10  # of births, deaths and migration


@dataclass(frozen=True)
class Flows:
    """A period's yearly averages."""

    start: int
    end: int
    births: float
    deaths: float
    net_migration: float


def mean_of(periods: list[Flows]) -> Flows:
    def mean(name: str) -> float:
        total = sum(getattr(period, name) * (period.end - period.start) for period in periods)
        return total / sum(period.end - period.start for period in periods)

    return Flows(periods[0].start, periods[-1].end, mean("births"), mean("deaths"), mean("net_migration"))


@dataclass(frozen=True)
class Figures:
    subject: Subject
    info: dict[str, str]
    cautions: dict[str, Row]  # by check, a row of marts.cautions that bears on the subject
    counties: list[Row]  # their rows of marts.counties
    history: dict[int, float]
    path: list[Row]  # the place's projection, from the launch year to the profile's
    base_path: list[Row]
    county_changes: list[Row]  # their projections in the profile's year, with the people at the `start`
    start_bands: dict[str, Row]
    end_bands: dict[str, Row]
    base_bands: dict[str, Row]
    pyramid: dict[tuple[int, str, int], float]  # by year, sex and age_start
    flows: list[Flows]
    observed_flows: list[Flows]
    backtests: list[Row]
    group_quarters: float
    measures: list[Row]  # in the profile's year, with the `start`, the `base` and what they rest on

    @property
    def start(self) -> Row:
        return self.path[0]

    @property
    def end(self) -> Row:
        return self.path[-1]


def _path(source: Source, subject: Subject, scenario: str) -> list[Row]:
    years = [year for year in source.runs[subject.method, scenario] if year < subject.year]
    query = subject.rows(source, f"{subject.place.level}_projections", scenario, *years, subject.year)
    return source.rows(f"from ({query}) order by year")


def _cautions(source: Source, subject: Subject) -> dict[str, Row]:
    counties = subject.place.counties
    areas = {"All", *counties, *(code[:2] for code in counties)}
    query = f"""
        select *, (select min(state_name) from marts.counties where state_fips = area) as state_name from marts.cautions
        where coalesce(method = {sql_text(subject.method)}, true) and coalesce(from_year <= {subject.year}, true)
            and coalesce({among("scenario", [subject.scenario, subject.base or ""])}, true) and {among("area", areas)}
            and (check_name != 'children_leap' or {subject.place.level == "county"})
        order by state_name desc
    """
    return {row["check_name"]: row for row in source.rows(query)}


def _backtests(source: Source, subject: Subject, within: str) -> list[Row]:
    """How each earlier run ended. Bounds do not add up, so a state has only the count of counties inside theirs."""
    is_area = subject.place.level == "area"
    return source.rows(f"""
        select launch_year, year, sum(projected) as projected, sum(actual) as actual, count(lower_80) as ranges,
            count(*) filter (where actual between lower_80 and upper_80) as inside
        from marts.{"backtest_by_area" if is_area else "backtest_counties"}
        where method = {sql_text(subject.method)} and year > launch_year
            and {among("area_name", [subject.place.code]) if is_area else within}
        group by launch_year, year qualify year = max(year) over (partition by launch_year) order by launch_year
    """)


def _measures(source: Source, subject: Subject, within: str) -> list[Row]:
    def values(scenario: str, year: int) -> str:
        return subject.rows(source, "measures", scenario, year)

    return source.rows(f"""
        from ({values(subject.scenario, subject.year)})
        inner join (select measure, value as start from ({values(subject.scenario, subject.launch_year)}))
            using (measure)
        left join (
            select measure, value as base
            from ({values(subject.base, subject.year) if subject.base else "select '' as measure, 0 as value"})
        ) using (measure)
        inner join ({measure_grounds(within)}) using (measure)
        order by measure
    """)


def read(source: Source, subject: Subject) -> Figures:
    within, scenario = among("county_fips", subject.place.counties), subject.scenario
    has_ages = (subject.method, scenario) in source.detailed_runs

    def at_both_ends(table: str) -> str:
        return subject.rows(source, table, scenario, subject.launch_year, subject.year)

    def bands(name: str | None, year: int) -> dict[str, Row]:
        table = f"{subject.place.level}_projections"
        rows = source.rows(subject.rows(source, table, name, year, ages=BANDS)) if has_ages and name else []
        return {row["age_group"]: row for row in rows}

    changes = f"""
        select *, first(population) over (partition by county_fips order by year) as start
        from ({at_both_ends("county_projections")}) qualify year = {subject.year}
    """
    bars = (
        has_ages and f"select (year, sex, age_start), sum(population) from ({at_both_ends('projections')}) group by 1"
    )
    periods = f"""
        select year - years, year, sum(births / years), sum(deaths / years), sum(net_migration / years)
        from marts.county_components
        where {within} and method = {sql_text(subject.method)} and scenario = {sql_text(scenario)}
            and year - years < {subject.year}
        group by year, years order by year
    """
    observed = f"""
        select year - 1, year, sum(births), sum(deaths), sum(net_migration) from marts.component_history
        where {within} and year <= {subject.launch_year}
        group by year having count(births + deaths + net_migration) = {len(subject.place.counties)} order by year
    """
    history = f"select year, sum(population) from marts.population_history where {within} group by year order by year"
    return Figures(
        subject=subject,
        info=source.info,
        cautions=_cautions(source, subject),
        counties=source.rows(f"from marts.counties where {within} order by county_fips"),
        history=dict(source.tuples(history)),
        path=_path(source, subject, scenario),
        base_path=_path(source, subject, subject.base) if subject.base else [],
        county_changes=source.rows(changes),
        start_bands=bands(scenario, subject.launch_year),
        end_bands=bands(scenario, subject.year),
        base_bands=bands(subject.base, subject.year),
        pyramid=dict(source.tuples(bars)) if bars else {},
        flows=[Flows(*row) for row in source.tuples(periods)],
        observed_flows=[Flows(*row) for row in source.tuples(observed)],
        backtests=_backtests(source, subject, within),
        group_quarters=source.values(f"select sum(population) from rates.group_quarters where {within}")[0] or 0,
        measures=_measures(source, subject, within) if has_ages and source.measures else [],
    )
