"""Reads a release's figures from the marts and stored macros, one year at a time, and rounds them to whole people.

The figures are rows for the temporary tables that are named below. Every row has `place_number` and `year`. A projected
row also has `scenario`, and calls its main figure `figure`.

Every sheet starts from the same rounded populations, so a figure is the same wherever it appears:

    nation > states > counties > age groups > sexes
                                            > single ages
                               > the year's change > births, deaths and net migration
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np
import pandas as pd

from countycast.inputs.values.ages import TOP_GROUP
from countycast.publishing import rounding
from countycast.publishing.ledger import Ledger
from countycast.publishing.release import Release
from countycast.publishing.rounding import Figures
from countycast.query import selection
from countycast.query.filters import Filters, choose
from countycast.query.source import Source

# The names of the temporary tables. A table exists only if the release has such figures.
TOTALS = "release_totals"
AGE_GROUPS = "release_age_groups"
SINGLE_AGES = "release_single_ages"
HOUSEHOLDS = "release_households"
MEASURES = "release_measures"
COMPONENTS = "release_components"
OBSERVED = "release_observed_components"

GROUP_WIDTH = 5
GROUP_STARTS = range(0, TOP_GROUP + 1, GROUP_WIDTH)
AGES = range(TOP_GROUP + 1)  # the last stands for 85 and over
SEXES = ["Female", "Male"]
BOTH_SEXES = "Both sexes"
# The most counties to split into single ages at one time, counting a county once for each scenario. More would outgrow
# DuckDB's memory, and fewer would repeat the work of planning a query.
MOST_COUNTIES_AT_ONCE = 3000

Totals = dict[str, pd.DataFrame]  # one year of marts.totals_in, for each scenario that reaches that year
Rows = tuple[str, str, pd.DataFrame]  # a table, a scenario, and a row for each place of the ledger
RowsByTable = dict[str, pd.DataFrame]


def _range_around(whole: Figures, lower: pd.Series, upper: pd.Series) -> dict[str, Figures]:
    """Rounds the ends of a range, and widens the range where the rounded figure would lie outside it."""
    return {
        "lower_80": np.minimum(rounding.nearest(lower.to_numpy(float, na_value=np.nan)), whole),
        "upper_80": np.maximum(rounding.nearest(upper.to_numpy(float, na_value=np.nan)), whole),
    }


def _population(marts: pd.DataFrame) -> pd.DataFrame:
    people = marts.people.to_numpy()
    others = marts[["is_interval_extrapolated", "growth_since_launch_pct", "median_age"]]
    return others.assign(figure=people, **_range_around(people, marts.lower_80, marts.upper_80))


def _households(ledger: Ledger, marts: pd.DataFrame) -> pd.DataFrame:
    households = ledger.rounded(marts.households)
    bounds = _range_around(households, marts.households_lower_80, marts.households_upper_80)
    return marts[["people_per_household"]].assign(figure=households, **bounds)


def _measure(ledger: Ledger, marts: pd.DataFrame) -> pd.DataFrame:
    whole = ledger.rounded(marts.value)
    return pd.DataFrame({"figure": whole, **_range_around(whole, marts.lower_80, marts.upper_80)})


def _ages(ledger: Ledger, cells: Figures, totals: pd.DataFrame) -> tuple[list[pd.DataFrame], pd.DataFrame]:
    """Returns the age groups of both sexes and of each, and the single ages. `cells` is by place, sex and age."""
    # A what-if takes no cell below zero, so the cells of a county that it empties can hold more than its total.
    cell_sums = cells.sum(axis=(1, 2))
    scale = np.divide(totals.population.to_numpy(), cell_sums, out=np.zeros_like(cell_sums), where=cell_sums > 0)
    cells = cells * scale[:, np.newaxis, np.newaxis]

    people = totals.people.to_numpy()
    in_groups = [cells[:, :, start : start + GROUP_WIDTH] for start in GROUP_STARTS]
    groups = ledger.divided(np.column_stack([group.sum(axis=(1, 2)) for group in in_groups]), people)
    by_sex, by_age = [], []
    for group, group_totals in zip(in_groups, groups.T, strict=True):
        by_sex.append(ledger.divided(group.sum(axis=2), group_totals))
        by_age.append(ledger.divided(group.sum(axis=1), group_totals))

    groups_of_sex = {BOTH_SEXES: groups}
    for column, sex in enumerate(SEXES):
        groups_of_sex[sex] = np.column_stack([group[:, column] for group in by_sex])
    group_names = [f"from_{start}" for start in GROUP_STARTS]
    group_rows = [
        pd.DataFrame(its_groups, columns=group_names).assign(sex=sex, figure=its_groups.sum(axis=1))
        for sex, its_groups in groups_of_sex.items()
    ]
    return group_rows, pd.DataFrame(np.hstack(by_age), columns=[f"age_{age}" for age in AGES]).assign(figure=people)


def _components(ledger: Ledger, marts: pd.DataFrame, start: Figures, end: Figures) -> pd.DataFrame:
    """Returns births, deaths and net migration that lead from one year's rounded populations to the next year's."""
    gains = np.column_stack([marts.births, -marts.deaths, marts.net_migration])
    births, less_deaths, net_migration = ledger.divided(gains, end - start).T
    columns = {"start_population": start, "births": births, "deaths": -less_deaths, "net_migration": net_migration}
    return pd.DataFrame(columns).assign(figure=end)


def _observed_components(ledger: Ledger, marts: pd.DataFrame) -> pd.DataFrame:
    """Returns one observed year. Its figures are whole already, except where a county's borders have changed."""
    whole = marts[["total_fertility_rate", "life_expectancy"]].assign(
        start_population=ledger.rounded(marts.start_population),
        births=ledger.rounded(marts.births_a_year),
        deaths=ledger.rounded(marts.deaths_a_year),
        net_migration=ledger.rounded(marts.net_migration_a_year),
        domestic_migration=ledger.rounded(marts.domestic_migration),
        international_migration=ledger.rounded(marts.international_migration),
        end_population=ledger.rounded(marts.end_population),
    )
    # Where the two kinds of migration add up to the net, their rounded figures do too.
    unexplained = marts.net_migration_a_year - marts.domestic_migration - marts.international_migration
    adds_up = unexplained.round(rounding.MEANINGFUL_DECIMALS) == 0
    whole.loc[adds_up, "international_migration"] = whole.net_migration - whole.domestic_migration
    explained = whole.start_population + whole.births - whole.deaths + whole.net_migration
    return whole.assign(residual=whole.end_population - explained)


class Reader:
    """Reads and rounds the figures of one release. Its methods may run in several threads at once."""

    def __init__(self, source: Source, release: Release) -> None:
        self.source, self.release = source, release
        self.ledger = Ledger(source, release)
        self.totals: dict[int, Totals] = {}  # by year; the caller fills this from `totals_in` before it reads the rest
        runs: Filters = {"method": [release.method], "scenario": release.scenarios}
        self.of_runs = selection.where(runs)
        self.measures = choose(source, "measures", runs) if release.has_ages and source.measures else None
        has_components = release.has_ages and source.values(
            f"select 1 from marts.county_components where {self.of_runs} limit 1"
        )
        self.years_of_components = [year for year in release.years if has_components and year > release.launch_year]
        self.years_of_totals = sorted({*release.years, *(year - 1 for year in self.years_of_components)})

    def totals_in(self, year: int) -> Totals:
        """Returns the year's totals, with the rounded population as `people`."""
        query = f"""
            select
                scenario, level, area, population, lower_80, upper_80, is_interval_extrapolated, median_age,
                growth_since_launch_pct, households, households_lower_80, households_upper_80, people_per_household
            from marts.totals_in({year}) where {self.of_runs}
        """
        return {
            scenario: marts.assign(people=self.ledger.rounded(marts.population))
            for (scenario,), marts in self.ledger.read(query, "scenario")
        }

    def _cells_in(self, year: int, scenarios: list[str]) -> Figures:
        """Returns the counties' people in an array by scenario, place, sex and single age."""
        numbers = self.ledger.counties_to_divide
        wanted = {"method": [self.release.method], "scenario": scenarios, "county_fips": list(numbers)}
        query = f"""
            select list_position($scenarios, scenario) - 1, place_number, list_position($sexes, sex) - 1, age, people
            from (
                select scenario, county_fips, sex, age, sum(population) as people
                from marts.single_ages({year}) where {selection.where(wanted)}
                group by scenario, county_fips, sex, age
            )
            inner join (select unnest($codes) as county_fips, unnest($numbers) as place_number) using (county_fips)
        """
        lists = {"scenarios": scenarios, "sexes": SEXES, "codes": list(numbers), "numbers": list(numbers.values())}
        with self.source.cursor() as cursor:
            *positions, people = cursor.execute(query, lists).fetchnumpy().values()
        cells = np.zeros((len(scenarios), len(self.ledger.places), len(SEXES), len(AGES)))
        cells[tuple(positions)] = people
        return cells

    def population_in(self, year: int) -> Iterator[Rows]:
        for scenario, marts in self.totals[year].items():
            yield TOTALS, scenario, _population(marts)

    def ages_in(self, year: int) -> Iterator[Rows]:
        totals = self.totals[year] if self.release.has_ages else {}
        at_once = max(MOST_COUNTIES_AT_ONCE // len(self.ledger.counties_to_divide), 1)
        for first in range(0, len(totals), at_once):
            scenarios = list(totals)[first : first + at_once]
            for scenario, cells in zip(scenarios, self._cells_in(year, scenarios), strict=True):
                groups_of_sex, single_ages = _ages(self.ledger, cells, totals[scenario])
                yield from ((AGE_GROUPS, scenario, groups) for groups in groups_of_sex)
                yield SINGLE_AGES, scenario, single_ages

    def households_in(self, year: int) -> Iterator[Rows]:
        for scenario, marts in self.totals[year].items():
            yield HOUSEHOLDS, scenario, _households(self.ledger, marts)

    def measures_in(self, year: int) -> Iterator[Rows]:
        if self.measures:
            query = " union all ".join(selection.parts(self.source, replace(self.measures, years=[year])))
            for (scenario, measure), marts in self.ledger.read(query, "scenario", "measure"):
                yield MEASURES, scenario, _measure(self.ledger, marts).assign(measure=measure)

    def components_in(self, year: int) -> Iterator[Rows]:
        if year in self.years_of_components:
            query = f"from marts.components_in({year}) where {self.of_runs}"
            for (scenario,), marts in self.ledger.read(query, "scenario"):
                start, end = (self.totals[each][scenario].people.to_numpy() for each in (year - 1, year))
                yield COMPONENTS, scenario, _components(self.ledger, marts, start, end)

    def published_rows(self, read: Callable[[int], Iterator[Rows]], year: int) -> RowsByTable:
        """Returns the published places' rows that one of the methods above gives for the year."""
        rows_of_table = defaultdict(list)
        for table, scenario, rows in read(year):
            rows_of_table[table].append(self.ledger.published(rows).assign(scenario=scenario, year=year))
        return {table: pd.concat(frames).dropna(subset="figure") for table, frames in rows_of_table.items()}

    def observed_rows(self) -> Iterator[RowsByTable]:
        """Yields the components of change of each observed year, up to the launch."""
        query = f"from marts.observed_components where year <= {self.release.launch_year}"
        for (year,), marts in self.ledger.read(query, "year"):
            rows = self.ledger.published(_observed_components(self.ledger, marts)).assign(year=year)
            yield {OBSERVED: rows.dropna(how="all", subset=["births", "deaths", "net_migration"])}
