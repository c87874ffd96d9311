"""Projects each county's age structure with the trees, a decade at a time.

The trees give only the pattern of ages across counties. Each decade, that pattern is fitted to a scenario's *margins*:
each county's total population, and the nation's population in each age group.
A *wave* is the population in one year, with a row for each county and a column for each age group.
"""

from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd

from countycast.trees.features import AGE_STARTS, DECADE, Array, Places, by_year, features, relative_shares, shares

SMALLEST_RELATIVE_SHARE = 0.01  # a tree's steps add up, and could otherwise pass zero
MOST_ROUNDS = 500  # ends the fitting if it does not converge
MARGIN_TOLERANCE = 1e-12  # relative; the age totals then match to far less than one person


def fit_margins(seed: Array, margins: Array) -> Array:
    """Returns a wave that has the pattern of `seed`, and the county totals and age totals of the wave `margins`.

    `seed` holds relative shares. This is iterative proportional fitting: it scales rows and columns in turn.
    """
    county_totals = margins.sum(axis=1, keepdims=True)
    age_totals = margins.sum(axis=0)
    people = np.maximum(seed, SMALLEST_RELATIVE_SHARE) * age_totals
    for _ in range(MOST_ROUNDS):
        people = shares(people) * county_totals
        if np.allclose(people.sum(axis=0), age_totals, rtol=MARGIN_TOLERANCE, atol=0):
            break
        people *= np.divide(age_totals, people.sum(axis=0), out=np.zeros_like(age_totals), where=age_totals > 0)
    return people


def predict(nodes: pd.DataFrame, known: pd.DataFrame) -> Array:
    """Returns the change that one tree predicts for each county, given the counties' features in `known`."""
    node_of_county = np.zeros(len(known), int)  # every county starts at the root
    # A parent's number is lower than its children's, so one pass in that order takes each county to its leaf.
    for split in nodes[nodes.feature.notna()].sort_values("node").itertuples():
        goes_low = known[split.feature].to_numpy(float) <= split.threshold
        child = np.where(goes_low, int(split.low_node), int(split.high_node))
        node_of_county = np.where(node_of_county == split.node, child, node_of_county)
    return nodes.set_index("node").change.loc[node_of_county].to_numpy()


def next_relative_shares(trees: pd.DataFrame, waves: Sequence[Array], totals_ahead: Array, places: Places) -> Array:
    """Returns each county's age shares relative to the nation's, as the trees predict them a decade after `waves`."""
    county_features = features(waves, totals_ahead, places)
    changes = [predict(trees[trees.age_start == age_start], county_features) for age_start in AGE_STARTS]
    return relative_shares(waves[-1]) + np.column_stack(changes)


def _interpolate(waves: dict[int, Array], year: int) -> Array:
    """Returns the wave for any year: on a straight line between the waves on either side, or else the last wave."""
    before = max(wave_year for wave_year in waves if wave_year <= year)
    after = min((wave_year for wave_year in waves if wave_year >= year), default=before)
    years_apart = max(after - before, 1)  # the two are the same wave if the year has one, or is past the last
    return waves[before] + (waves[after] - waves[before]) * (year - before) / years_apart


def _project_scenario(
    trees: pd.DataFrame, observed: dict[int, Array], places: Places, margins: dict[int, Array]
) -> Iterator[tuple[int, Array]]:
    """Yields one scenario's years with their waves: the launch year, each later year that ends in 0, and the last."""
    launch_year, last_year = max(observed), max(margins)

    # Step whole decades from the launch, until the last year is reached or passed.
    waves = dict(observed)
    for year in range(launch_year + DECADE, last_year + DECADE, DECADE):
        year_margins = _interpolate(margins, year)
        pattern = next_relative_shares(trees, list(waves.values()), year_margins.sum(axis=1), places)
        waves[year] = fit_margins(pattern, year_margins)

    # A published year may fall between two steps, so its pattern is interpolated and fitted again.
    yield launch_year, observed[launch_year]
    for year in margins:
        if year > launch_year and (year % DECADE == 0 or year == last_year):
            yield year, fit_margins(relative_shares(_interpolate(waves, year)), margins[year])


def project(trees: pd.DataFrame, observed: pd.DataFrame, counties: pd.DataFrame, margins: pd.DataFrame) -> pd.DataFrame:
    """Returns the share and the population of each scenario, year, county and age group, by the latest decade's trees.

    With no trees, as when the history is too short to train any, there are no rows.
    """
    if trees.empty:
        return pd.DataFrame()
    latest_trees = trees[trees.trained_to == trees.trained_to.max()]
    places = Places.from_frame(counties)
    waves = by_year(observed)
    cells = pd.MultiIndex.from_product([places.codes, AGE_STARTS], names=["county_fips", "age_start"]).to_frame(False)
    frames = []
    for scenario, scenario_margins in margins.groupby("scenario"):
        for year, people in _project_scenario(latest_trees, waves, places, by_year(scenario_margins)):
            frames.append(
                cells.assign(scenario=scenario, year=year, share=shares(people).ravel(), population=people.ravel())
            )
    return pd.concat(frames)
