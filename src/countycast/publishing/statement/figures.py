"""A featured place's figures under each scenario, as charts and tables: its population, and the rates behind it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import Markup

from countycast.printing.drawing import Point
from countycast.printing.rounding import MINUS, percent_change
from countycast.printing.tables import Table, filled_table
from countycast.publishing.statement import charts
from countycast.publishing.statement.scope import Scope, is_place
from countycast.query import filters, selection
from countycast.query.places import Place
from countycast.query.source import LEVEL_OF_TOTALS, Row, Source

TABLE_OF_LEVEL = {level: table for table, level in LEVEL_OF_TOTALS.items()}
YEARS_OF_HISTORY = 35
MOST_YEARS = 4  # of the projection, in a table
WIDE_FIGURE = 10_000_000  # a table of such figures has room for one year fewer
# From this many people at the launch, a place's figures are rounded to this unit.
UNITS = {10_000_000: 1_000, 100_000: 100, 1_000: 10, 0: 1}
NO_FIGURE = "\u2013"


@dataclass(frozen=True)
class Rate:
    column: str  # of marts.components and marts.observed_components
    heading: str
    decimals: int  # in its table; its chart's axis has one fewer


RATES = (
    Rate("total_fertility_rate", "Total fertility rate, in children per woman", 2),
    Rate("life_expectancy", "Life expectancy at birth, in years", 1),
    Rate("net_migration_a_year", "Net migration, in people a year", 0),
)


@dataclass(frozen=True)
class Exhibit:
    """A chart and its table, which has a row for each scenario."""

    heading: str
    chart: Markup
    table: Table


@dataclass(frozen=True)
class PlaceFigures:
    place: Place
    launch_population: float
    unit: int  # that the projected population is rounded to
    rows: list[Row]  # of the place's mart of totals, for every scenario
    population: Exhibit
    has_band: bool
    rates: list[Exhibit]


def number(value: float | None, decimals: int = 0) -> str:
    """Writes a figure with a true minus sign. Negative `decimals` round to tens or hundreds."""
    if value is None:
        return NO_FIGURE
    return f"{round(value, decimals) + 0:,.{max(decimals, 0)}f}".replace("-", MINUS)  # adding 0 turns -0.0 into 0.0


def _few_years(years: list[int], most: int = MOST_YEARS) -> list[int]:
    """Returns the last of the years, and as many round years before it as a table has room for."""
    for step in (1, 5, 10, 20, 25, 50):
        kept = [year for year in years[:-1] if year % step == 0] + years[-1:]
        if len(kept) <= most:
            break
    return kept


def _totals(source: Source, scope: Scope, place: Place, table_years: list[int]) -> list[Row]:
    """Returns the place's projections in the table's years, and in the marts' own years before the last of those."""
    release = scope.release
    table = TABLE_OF_LEVEL[place.level]
    values = {"method": [release.method], "scenario": release.scenarios}
    if place.level != "nation":
        values[filters.PLACE_COLUMNS[place.level]] = [place.code]
    runs = {(release.method, scenario): source.runs[release.method, scenario] for scenario in release.scenarios}
    in_marts, in_table = (
        selection.rows(source, filters.Choice(table, source.mart_columns(table), values, years, runs))
        for years in (None, table_years or [release.launch_year])
    )
    return source.rows(f"""
        from ({in_marts}) where year < {scope.last_year} and not list_contains({table_years}, year)
        union all from ({in_table})
        order by year
    """)


def _lines(scope: Scope, rows: list[Row], column: str, start: Sequence[Point] = ()) -> list[charts.Line]:
    """Returns a line for each scenario that has a figure in the column. Each sets out from the points in `start`."""
    lines = []
    for position, scenario in enumerate(scope.release.scenarios):
        own = [row for row in rows if row["scenario"] == scenario and row[column] is not None]
        points = [(row["year"], row[column]) for row in own]
        if points:
            lines.append(charts.Line(scope.label(scenario), charts.style_of(position), [*start, *points]))
    return lines


def _population_table(scope: Scope, rows: list[Row], years: list[int], launch_population: float, unit: int) -> Table:
    release, last_year = scope.release, scope.last_year
    row_of = {(row["scenario"], row["year"]): row for row in rows}
    if max(row["population"] for row in rows) >= WIDE_FIGURE:
        years = _few_years(years, MOST_YEARS - 1)

    def people(value: float | None) -> str:
        return number(value, -round(math.log10(unit)))

    def cells(scenario: str) -> list[str]:
        end = row_of.get((scenario, last_year)) if years else None
        has_range = end and end["lower_80"] is not None
        return [
            scope.label(scenario),
            *(people(row_of.get((scenario, year), {}).get("population")) for year in years),
            percent_change(launch_population, end["population"]) if end else "",
            f"{people(end['lower_80'])} to {people(end['upper_80'])}" if end and has_range else "",
        ]

    range_name = "Low to high path" if scope.release.has_paths else "80% range"
    header = ["Scenario", *map(str, years), "Change", f"{range_name} in {last_year}"]
    return filled_table(header, [cells(scenario) for scenario in release.scenarios])


def _rates(source: Source, scope: Scope, place: Place) -> list[Exhibit]:
    """Returns the rates that each scenario implies. A method without ages has none, and nor has an early version."""
    release, launch_year = scope.release, scope.release.launch_year
    columns = ", ".join(rate.column for rate in RATES)
    periods = source.rows(f"""
        select scenario, year, {columns} from marts.components
        where {scope.by_method} and {filters.among("scenario", release.scenarios)} and {is_place(place)}
            and year - years < {scope.last_year}
        order by year
    """)
    observed = source.rows(f"""
        select year, {columns} from marts.observed_components
        where {is_place(place)} and year between {launch_year - YEARS_OF_HISTORY} and {launch_year} order by year
    """)
    period_of = {(row["scenario"], row["year"]): row for row in periods}
    years = _few_years(sorted({row["year"] for row in periods}))

    exhibits = []
    for rate in RATES:
        history: list[Point] = [(row["year"], row[rate.column]) for row in observed if row[rate.column] is not None]
        if not (lines := _lines(scope, periods, rate.column, start=history[-1:])):
            continue
        latest_year, latest = history[-1] if history else ("", None)
        rows = [
            [
                scope.label(scenario),
                number(latest, rate.decimals) if history else "",
                *(number(period_of.get((scenario, year), {}).get(rate.column), rate.decimals) for year in years),
            ]
            for scenario in release.scenarios
        ]
        chart = charts.rate(history, lines, max(rate.decimals - 1, 0), f"{rate.heading}. The table gives the figures.")
        exhibits.append(
            Exhibit(rate.heading, chart, filled_table(["Scenario", *map(str, [latest_year, *years])], rows))
        )
    return exhibits


def read(source: Source, scope: Scope, place: Place) -> PlaceFigures:
    launch_year = scope.release.launch_year
    history = source.tuples(f"""
        select year, sum(population) from marts.population_history
        where {filters.among("county_fips", place.counties)}
            and year between {launch_year - YEARS_OF_HISTORY} and {launch_year}
        group by year order by year
    """)
    table_years = _few_years([year for year in scope.release.years if year > launch_year])
    rows = _totals(source, scope, place, table_years)
    launch_population = rows[0]["population"]
    unit = next(unit for fewest, unit in UNITS.items() if launch_population >= fewest)

    # The ranges of several scenarios would cover each other, so only a lone scenario has its range drawn.
    bounded = [row for row in rows if row["lower_80"] is not None] if len(scope.release.scenarios) == 1 else []
    lower_edge = [(row["year"], row["lower_80"]) for row in bounded]
    upper_edge = [(row["year"], row["upper_80"]) for row in bounded]
    band = lower_edge + upper_edge[::-1]
    description = f"The population of {place.label}, estimated and projected. The table gives the figures."
    chart = charts.population(history, _lines(scope, rows, "population"), band, description)
    population = Exhibit("Population", chart, _population_table(scope, rows, table_years, launch_population, unit))
    return PlaceFigures(
        place, launch_population, unit, rows, population, len(bounded) > 1, _rates(source, scope, place)
    )
