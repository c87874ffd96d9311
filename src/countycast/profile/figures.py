"""Reads a profile's figures, by the queries of `export`. What a warehouse lacks comes back empty."""

from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from countycast.exporting import age_bands
from countycast.exporting.selection import select
from countycast.profile.subject import Row, Subject, records
from countycast.warehouse import build_info, has_rows, sql_text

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
    findings: list[Row]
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

    @property
    def start(self) -> Row:
        return self.path[0]

    @property
    def end(self) -> Row:
        return self.path[-1]


def _exists(connection: DuckDBPyConnection, mart: str) -> bool:
    query = f"from duckdb_columns() where schema_name = 'marts' and table_name = '{mart}' limit 1"
    return bool(connection.sql(query).fetchall())


def _path(connection: DuckDBPyConnection, subject: Subject, scenario: str) -> list[Row]:
    published = subject.rows(connection, subject.table, scenario=scenario)
    rows = records(connection, f"from ({published}) where year <= {subject.year} order by year")
    if rows[-1]["year"] == subject.year:
        return rows
    last = subject.rows(connection, subject.table, subject.year, scenario=scenario)
    return rows + records(connection, last)


def _county_changes(connection: DuckDBPyConnection, subject: Subject, within: str) -> list[Row]:
    rows = subject.rows(connection, "county_projections", subject.launch_year, subject.year)
    query = f"""
        select *, first(population) over (partition by county_fips order by year) as start
        from ({rows}) where {within} qualify year = {subject.year}
    """
    return records(connection, query)


def _bands(connection: DuckDBPyConnection, subject: Subject, within: str, scenario: str, year: int) -> dict[str, Row]:
    condition = f"{within} and method = {sql_text(subject.method)} and scenario = {sql_text(scenario)}"
    area = f"area_name = {sql_text(subject.place.code)}"
    query = age_bands.in_bands(subject.table, year, age_bands.bands(BANDS), condition, area)
    return {row["age_group"]: row for row in records(connection, query)}


def _pyramid(connection: DuckDBPyConnection, subject: Subject, within: str) -> dict[tuple[int, str, int], float]:
    cells = subject.rows(connection, "projections", subject.launch_year, subject.year)
    rows = connection.sql(f"select year, sex, age_start, sum(population) from ({cells}) where {within} group by all")
    return {(year, sex, age): people for year, sex, age, people in rows.fetchall()}


def _flows(connection: DuckDBPyConnection, subject: Subject, within: str) -> list[Flows]:
    """The periods up to the one that holds the profile's year."""
    if not _exists(connection, "county_components"):
        return []
    query = f"""
        select year - years, year, sum(births / years), sum(deaths / years), sum(net_migration / years)
        from marts.county_components
        where {within} and method = {sql_text(subject.method)} and scenario = {sql_text(subject.scenario)}
            and year - years < {subject.year}
        group by year, years order by year
    """
    return [Flows(*row) for row in connection.sql(query).fetchall()]


def _observed_flows(connection: DuckDBPyConnection, subject: Subject, within: str, county_count: int) -> list[Flows]:
    if not _exists(connection, "component_history"):
        return []
    query = f"""
        select year - 1, year, sum(births), sum(deaths), sum(net_migration) from marts.component_history
        where {within} and year <= {subject.launch_year}
        group by year having count(births + deaths + net_migration) = {county_count} order by year
    """
    return [Flows(*row) for row in connection.sql(query).fetchall()]


def _backtests(connection: DuckDBPyConnection, subject: Subject, within: str) -> list[Row]:
    """How each earlier run ended. Bounds do not add up, so a state has only the count of counties inside theirs."""
    is_area = subject.place.level == "area"
    mart = "backtest_by_area" if is_area else "backtest_counties"
    if not _exists(connection, mart):
        return []
    query = f"""
        select launch_year, year, sum(projected) as projected, sum(actual) as actual, count(lower_80) as ranges,
            count(*) filter (where actual between lower_80 and upper_80) as inside
        from marts.{mart}
        where method = {sql_text(subject.method)} and year > launch_year
            and {f"area_name = {sql_text(subject.place.code)}" if is_area else within}
        group by launch_year, year qualify year = max(year) over (partition by launch_year) order by launch_year
    """
    return records(connection, query)


def _counties(connection: DuckDBPyConnection, subject: Subject) -> list[Row]:
    filters = {subject.place.level: [subject.place.code]}
    return records(connection, f"from ({select(connection, 'counties', filters)}) order by county_fips")


def read(connection: DuckDBPyConnection, subject: Subject) -> Figures:
    counties = _counties(connection, subject)
    codes = [sql_text(county["county_fips"]) for county in counties]
    # The range lets DuckDB pass over most of a large mart.
    within = f"county_fips between {codes[0]} and {codes[-1]} and county_fips in ({', '.join(codes)})"
    history = f"select year, sum(population) from marts.population_history where {within} group by year order by year"
    cells = f"from marts.projections where county_fips = {codes[0]} and method = {sql_text(subject.method)} limit 1"
    has_ages = bool(connection.sql(cells).fetchall())
    quartered = f"select sum(population) from rates.group_quarters where {within}"
    has_quarters = has_rows(connection, "rates.group_quarters")
    age_bands.prepare(connection)

    def bands(scenario: str | None, year: int) -> dict[str, Row]:
        return _bands(connection, subject, within, scenario, year) if has_ages and scenario else {}

    return Figures(
        subject=subject,
        info=build_info(connection),
        findings=records(connection, "from marts.data_checks"),
        counties=counties,
        history=dict(connection.sql(history).fetchall()),
        path=_path(connection, subject, subject.scenario),
        base_path=_path(connection, subject, subject.base) if subject.base else [],
        county_changes=_county_changes(connection, subject, within) if subject.place.level != "county" else [],
        start_bands=bands(subject.scenario, subject.launch_year),
        end_bands=bands(subject.scenario, subject.year),
        base_bands=bands(subject.base, subject.year),
        pyramid=_pyramid(connection, subject, within) if has_ages else {},
        flows=_flows(connection, subject, within),
        observed_flows=_observed_flows(connection, subject, within, len(codes)),
        backtests=_backtests(connection, subject, within),
        group_quarters=(connection.sql(quartered).fetchall()[0][0] or 0) if has_quarters else 0,
    )
