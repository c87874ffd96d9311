"""Settles what a profile is of: the place, the method, the scenario and its base, and the year."""

import re
from dataclasses import dataclass
from typing import Any

from duckdb import DuckDBPyConnection

from countycast.errors import UserError
from countycast.exporting import places
from countycast.exporting.interpolation import checked_years
from countycast.exporting.selection import select
from countycast.report.content import METHOD_ORDER
from countycast.warehouse import has_rows, sql_text

Row = dict[str, Any]
PAST_TRENDS = "uncontrolled"
USUAL_SCENARIOS = [PAST_TRENDS, "SSP2"]
USUAL_YEARS_AHEAD = 25


@dataclass(frozen=True)
class Subject:
    place: places.Place
    method: str
    scenario: str
    base: str | None  # the scenario that a what-if or a plan is set against
    adjustment: str | None  # what the build said of a what-if's people
    launch_year: int
    year: int

    @property
    def table(self) -> str:
        return f"{self.place.level}_projections"

    def rows(self, connection: DuckDBPyConnection, table: str, *years: int, scenario: str | None = None) -> str:
        """The query of `export`. The method and scenario are known to exist, which spares it a pass to check them."""
        filters = {self.place.level: [self.place.code]} | ({"year": [str(year) for year in years]} if years else {})
        run = f"method = {sql_text(self.method)} and scenario = {sql_text(scenario or self.scenario)}"
        return f"from ({select(connection, table, filters)}) where {run}"


def records(connection: DuckDBPyConnection, query: str) -> list[Row]:
    result = connection.execute(query)
    names = [column[0] for column in result.description]
    return [dict(zip(names, row, strict=True)) for row in result.fetchall()]


def _base(connection: DuckDBPyConnection, scenario: str) -> tuple[str | None, str | None]:
    # Warehouses of earlier releases name the scenario only in the finding's words.
    told = re.compile(rf"{re.escape(scenario)} is (.+) with ([0-9,]+ people who arrive.*)", re.DOTALL)
    findings = connection.sql("select detail from marts.data_checks where check_name = 'adjusted_scenario'")
    for (detail,) in findings.fetchall():
        if match := told.fullmatch(detail):
            return match[1], match[2]
    own = f"from marts.scenario_counties where scenario = {sql_text(scenario)} limit 1"
    is_plan = has_rows(connection, "marts.scenario_counties") and connection.sql(own).fetchall()
    return PAST_TRENDS if is_plan else None, None


def _rank(name: str, order: list[str]) -> tuple[int, str]:
    return order.index(name) if name in order else len(order), name


def _year(given: int | None, published: list[int], table: str) -> int:
    launch_year, *later = published
    if given is None and later:
        return min(later, key=lambda year: (abs(year - launch_year - USUAL_YEARS_AHEAD), -year))
    if checked_years([str(launch_year if given is None else given)], published, table) == [launch_year]:
        raise UserError(f"--year: the projection starts from {launch_year}. Choose a later year.")
    return given or launch_year


def choose(
    connection: DuckDBPyConnection, name: str, year: int | None, method: str | None, scenario: str | None
) -> Subject:
    place = places.find(name, places.every_place(connection))
    table = f"{place.level}_projections"
    rows = select(connection, table, {place.level: [place.code]})
    query = f"select method, scenario, list(year order by year) from ({rows}) group by all"
    runs = {(run[0], run[1]): run[2] for run in connection.sql(query).fetchall()}
    if not runs:
        raise UserError("The warehouse has no county projections to show. Build it with a method besides age_trees.")
    asked = {flag: [value] for flag, value in (("method", method), ("scenario", scenario)) if value}
    fitting = connection.sql(
        f"select distinct method, scenario from ({select(connection, 'state_projections', asked)})"
    )
    if not (candidates := [run for run in fitting.fetchall() if run in runs]):
        raise UserError(f"--scenario: {scenario!r} was not built with the method {method}. Leave out one of the two.")
    run = min(candidates, key=lambda run: (_rank(run[0], METHOD_ORDER), _rank(run[1], USUAL_SCENARIOS)))
    year = _year(year, runs[run], table)
    base, adjustment = _base(connection, run[1])
    reaches_the_year = max(runs.get((run[0], base), [0])) >= year
    return Subject(place, run[0], run[1], base if reaches_the_year else None, adjustment, runs[run][0], year)
