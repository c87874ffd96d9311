"""Reads a release's figures from the marts and stored macros, and keeps them, in whole people, in temporary tables.

The macros give one year at a time, and the sheets list each place's years together. The tables lie between the two, and
DuckDB moves them to disk if they outgrow its memory. Each has `place_number`, `year` and, unless observed, `scenario`.

Every sheet starts from the same rounded populations, so a figure is the same wherever it appears:

    nation > states > counties > age groups > sexes
                                            > single ages
                               > the year's change > births, deaths and net migration
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator

import numpy as np
import pandas as pd

from countycast.inputs.values.ages import TOP_GROUP
from countycast.publishing import rounding
from countycast.publishing.ledger import PLACES, Ledger
from countycast.publishing.release import Release
from countycast.publishing.rounding import Figures
from countycast.query import selection
from countycast.query.filters import among, choose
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
SEXES = ("Female", "Male")
BOTH_SEXES = "Both sexes"
# One query splits about this many counties into single ages, counting a county once for each scenario. More would
# outgrow DuckDB's memory, and fewer would repeat the work of planning the query.
COUNTIES_IN_A_QUERY = 2000

Rows = tuple[str, pd.DataFrame]  # a table's name, and rows for it: one for each place of the ledger


def _range_around(whole: Figures, lower: pd.Series, upper: pd.Series) -> dict[str, Figures]:
    """Rounds the ends of a range, and widens the range where the rounded figure would lie outside it."""
    return {
        "lower_80": np.minimum(rounding.nearest(lower.to_numpy(float, na_value=np.nan)), whole),
        "upper_80": np.maximum(rounding.nearest(upper.to_numpy(float, na_value=np.nan)), whole),
    }


def _totals(marts: pd.DataFrame) -> Iterator[Rows]:
    """Yields the population and its range. `marts` is marts.totals_in, with the rounded population as `people`."""
    people = marts.people.to_numpy()
    bounds = _range_around(people, marts.lower_80, marts.upper_80)
    others = marts[["is_interval_extrapolated", "growth_since_launch_pct", "median_age"]]
    yield TOTALS, others.assign(figure=people, **bounds)


def _households(ledger: Ledger, marts: pd.DataFrame) -> Iterator[Rows]:
    households = ledger.rounded(marts.households)
    bounds = _range_around(households, marts.households_lower_80, marts.households_upper_80)
    yield HOUSEHOLDS, marts[["people_per_household"]].assign(figure=households, **bounds)


def _ages(ledger: Ledger, cells: Figures, totals: pd.DataFrame) -> Iterator[Rows]:
    """Yields the age groups by sex, and the single ages. The axes of `cells` are place, sex and single age."""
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

    groups_of_sex = {BOTH_SEXES: groups, **dict(zip(SEXES, np.stack(by_sex).transpose(2, 1, 0), strict=True))}
    for sex, its_groups in groups_of_sex.items():
        rows = pd.DataFrame(its_groups, columns=[f"from_{start}" for start in GROUP_STARTS])
        yield AGE_GROUPS, rows.assign(sex=sex, figure=its_groups.sum(axis=1))
    yield SINGLE_AGES, pd.DataFrame(np.hstack(by_age), columns=[f"age_{age}" for age in AGES]).assign(figure=people)


def _components(ledger: Ledger, marts: pd.DataFrame, start: Figures, end: Figures) -> Iterator[Rows]:
    """Yields births, deaths and net migration that lead from one year's rounded populations to the next year's."""
    gains = np.column_stack([marts.births, -marts.deaths, marts.net_migration])
    births, less_deaths, net_migration = ledger.divided(gains, end - start).T
    columns = {"start_population": start, "births": births, "deaths": -less_deaths, "net_migration": net_migration}
    yield COMPONENTS, pd.DataFrame(columns).assign(figure=end)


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
    """Fills the temporary tables. `tables` has the names of those that have rows."""

    def __init__(self, source: Source, release: Release) -> None:
        self.source, self.release = source, release
        self.ledger = Ledger(source, release)
        self.has_components = release.has_ages and bool(
            source.values(f"select 1 from marts.county_components where {self._of_runs(release.scenarios)} limit 1")
        )
        self.tables: set[str] = set()
        self._latest_totals: dict[int, dict[str, pd.DataFrame]] = {}

    def _of_runs(self, scenarios: list[str]) -> str:
        return selection.where({"method": [self.release.method], "scenario": scenarios})

    def _totals_in(self, year: int) -> dict[str, pd.DataFrame]:
        """Returns marts.totals_in for each scenario that reaches the year, with the rounded population as `people`."""
        if year not in self._latest_totals:
            query = f"from marts.totals_in({year}) where {self._of_runs(self.release.scenarios)}"
            totals = {
                scenario: marts.assign(people=self.ledger.rounded(marts.population))
                for (scenario,), marts in self.ledger.read(query, "scenario")
            }
            self._latest_totals = {year: totals}  # the next year's components start from these
        return self._latest_totals[year]

    def _cells_in(self, year: int, scenarios: list[str]) -> Iterator[tuple[str, Figures]]:
        """Yields each scenario with its counties' people, in an array by place, sex and single age."""
        counties = self.ledger.county_codes
        at_once = max(COUNTIES_IN_A_QUERY // len(counties), 1)
        for first in range(0, len(scenarios), at_once):
            batch = scenarios[first : first + at_once]
            result = self.source.connection.execute(
                f"""
                select list_position(?, scenario) - 1, place_number, list_position(?, sex) - 1, age, people
                from (
                    select scenario, 'county' as level, county_fips as area, sex, age, sum(population) as people
                    from marts.single_ages({year})
                    where {self._of_runs(batch)} and {among("county_fips", counties)}
                    group by scenario, county_fips, sex, age
                )
                inner join {PLACES} using (level, area)
                """,
                [batch, list(SEXES)],
            )
            *positions, people = result.fetchnumpy().values()
            cells = np.zeros((len(batch), len(self.ledger.places), len(SEXES), len(AGES)))
            cells[tuple(positions)] = people
            yield from zip(batch, cells, strict=True)

    def _measures_in(self, year: int, scenarios: list[str]) -> Iterator[tuple[str, Iterable[Rows]]]:
        asked = {"method": [self.release.method], "scenario": scenarios, "year": [str(year)]}
        query = " union all ".join(selection.parts(self.source, choose(self.source, "measures", asked)))
        for (scenario, measure), marts in self.ledger.read(query, "scenario", "measure"):
            whole = self.ledger.rounded(marts.value)
            bounds = _range_around(whole, marts.lower_80, marts.upper_80)
            yield scenario, [(MEASURES, pd.DataFrame({"measure": measure, "figure": whole, **bounds}))]

    def _rows_in(self, year: int) -> Iterator[tuple[str, Iterable[Rows]]]:
        """Yields all of one year's rows, each lot with its scenario."""
        has_components = self.has_components and year > self.release.launch_year
        year_before = self._totals_in(year - 1) if has_components else {}
        totals = self._totals_in(year)
        scenarios = list(totals)
        for scenario, marts in totals.items():
            yield scenario, _totals(marts)
            yield scenario, _households(self.ledger, marts)
        if self.release.has_ages:
            for scenario, cells in self._cells_in(year, scenarios):
                yield scenario, _ages(self.ledger, cells, totals[scenario])
        if self.release.has_ages and self.source.measures:
            yield from self._measures_in(year, scenarios)
        if has_components:
            query = f"from marts.components_in({year}) where {self._of_runs(scenarios)}"
            for (scenario,), marts in self.ledger.read(query, "scenario"):
                start, end = year_before[scenario].people.to_numpy(), totals[scenario].people.to_numpy()
                yield scenario, _components(self.ledger, marts, start, end)

    def _published(self, rows: pd.DataFrame) -> pd.DataFrame:
        return rows.iloc[: self.ledger.published_count].reset_index(names="place_number")

    def _keep(self, table: str, rows: pd.DataFrame) -> None:
        """Adds the rows to a temporary table."""
        if rows.empty:
            return
        self.source.connection.register("new_rows", rows)
        start = f"insert into {table} by name" if table in self.tables else f"create or replace temp table {table} as"
        self.source.connection.execute(f"{start} from new_rows")
        self.tables.add(table)

    def read_year(self, year: int) -> None:
        """Reads one year of the projection. A table's main figure, without which it has no row, is called `figure`."""
        rows_of_table = defaultdict(list)
        for scenario, lot in self._rows_in(year):
            for table, rows in lot:
                rows_of_table[table].append(self._published(rows).assign(scenario=scenario, year=year))
        for table, frames in rows_of_table.items():
            self._keep(table, pd.concat(frames).dropna(subset="figure"))

    def read_observed_years(self) -> None:
        """Reads the observed components of change, up to the launch year."""
        query = f"from marts.observed_components where year <= {self.release.launch_year}"
        for (year,), marts in self.ledger.read(query, "year"):
            rows = self._published(_observed_components(self.ledger, marts))
            self._keep(OBSERVED, rows.dropna(how="all", subset=["births", "deaths", "net_migration"]).assign(year=year))
