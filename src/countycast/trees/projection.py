"""Steps county age structure a decade at a time, fitted to each scenario's margins."""

from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd

from countycast.trees.features import AGE_STARTS, Array, Places, by_year, features, relative_shares, shares

SMALLEST_RELATIVE_SHARE = 0.01  # a tree's steps add up, and could otherwise pass zero
MOST_ROUNDS = 500


def fit_margins(seed: Array, margins: Array) -> Array:
    """Iterative proportional fitting of `seed` to the county totals and the age totals of `margins`."""
    county_totals, age_totals = margins.sum(axis=1, keepdims=True), margins.sum(axis=0)
    people = np.maximum(seed, SMALLEST_RELATIVE_SHARE) * age_totals
    for _ in range(MOST_ROUNDS):
        people = shares(people) * county_totals
        if np.allclose(people.sum(axis=0), age_totals, rtol=1e-12, atol=0):
            break
        people *= np.divide(age_totals, people.sum(axis=0), out=np.zeros_like(age_totals), where=age_totals > 0)
    return people


def predict(nodes: pd.DataFrame, known: pd.DataFrame) -> Array:
    """Sends every county down one tree. Nodes are numbered so that a parent comes before its children."""
    at = np.zeros(len(known), int)
    for node in nodes[nodes.feature.notna()].sort_values("node").itertuples():
        is_low = known[node.feature].to_numpy(float) <= node.threshold
        at = np.where(at == node.node, np.where(is_low, int(node.low_node), int(node.high_node)), at)
    return nodes.set_index("node").change.loc[at].to_numpy()


def next_relative_shares(trees: pd.DataFrame, waves: Sequence[Array], totals_ahead: Array, places: Places) -> Array:
    known = features(waves, totals_ahead, places)
    change = np.column_stack([predict(trees[trees.age_start == age_start], known) for age_start in AGE_STARTS])
    return relative_shares(waves[-1]) + change


def _between(waves: dict[int, Array], year: int) -> Array:
    """Linear between the years on either side, and level after the last."""
    before = max(known for known in waves if known <= year)
    after = min((known for known in waves if known >= year), default=before)
    return waves[before] + (waves[after] - waves[before]) * (year - before) / max(after - before, 1)


def _scenario(
    trees: pd.DataFrame, observed: dict[int, Array], places: Places, margins: dict[int, Array]
) -> Iterator[tuple[int, Array]]:
    launch_year, last_year = max(observed), max(margins)
    waves = dict(observed)
    for year in range(launch_year + 10, last_year + 10, 10):
        ahead = _between(margins, year)
        waves[year] = fit_margins(next_relative_shares(trees, list(waves.values()), ahead.sum(axis=1), places), ahead)
    yield launch_year, observed[launch_year]
    for year in margins:
        if year > launch_year and (year % 10 == 0 or year == last_year):
            yield year, fit_margins(relative_shares(_between(waves, year)), margins[year])


def project(trees: pd.DataFrame, observed: pd.DataFrame, counties: pd.DataFrame, margins: pd.DataFrame) -> pd.DataFrame:
    if trees.empty:
        return pd.DataFrame()
    latest = trees[trees.trained_to == trees.trained_to.max()]
    places, waves = Places.from_frame(counties), by_year(observed)
    cells = pd.MultiIndex.from_product([places.codes, AGE_STARTS], names=["county_fips", "age_start"]).to_frame(False)
    return pd.concat(
        cells.assign(scenario=scenario, year=year, share=shares(people).ravel(), population=people.ravel())
        for scenario, rows in margins.groupby("scenario")
        for year, people in _scenario(latest, waves, places, by_year(rows))
    )
