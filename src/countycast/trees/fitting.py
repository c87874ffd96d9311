"""Grows and prunes the trees, and writes them out as a table of nodes."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from countycast.imports import import_late
from countycast.trees.features import AGE_STARTS, Array, Places, by_year, features, relative_shares

SEED = 0
FOLDS = 5
PENALTIES_TRIED = 12


def _pruned_changes(tree: Any, penalties: Array) -> Array:
    """What each node predicts once the tree is pruned with each penalty. A parent comes before its children."""
    splits = [
        (node, low, high)
        for node, (low, high) in enumerate(zip(tree.children_left, tree.children_right, strict=True))
        if low != high
    ]
    as_leaf = (tree.impurity * tree.n_node_samples / tree.n_node_samples[0])[:, None] + penalties
    cost = as_leaf.copy()
    for node, low, high in reversed(splits):
        cost[node] = np.minimum(as_leaf[node], cost[low] + cost[high])
    is_cut, changes = as_leaf <= cost, np.tile(tree.value[:, 0], len(penalties))
    for node, *children in splits:
        is_cut[children] |= is_cut[node]
        changes[children] = np.where(is_cut[node], changes[node], changes[children])
    return changes


def _pruned_tree(known: Array, change: Array) -> Any:
    """As scikit-learn's GridSearchCV would choose it, which grows the tree anew for each penalty."""
    selection, trees = import_late("sklearn.model_selection"), import_late("sklearn.tree")
    # Leaves of ten keep one odd county from making a rule; a single state has to do with fewer.
    tree = trees.DecisionTreeRegressor(min_samples_leaf=int(np.clip(len(known) // 20, 2, 10)), random_state=SEED)
    penalties = np.geomspace(1e-4, 1, PENALTIES_TRIED)[::-1] * change.var()  # a tie goes to the smaller tree
    errors = np.zeros(PENALTIES_TRIED)
    for taught, held_out in selection.KFold(FOLDS, shuffle=True, random_state=SEED).split(known):
        leaves = tree.fit(known[taught], change[taught]).apply(known[held_out])
        errors += ((_pruned_changes(tree.tree_, penalties)[leaves] - change[held_out, None]) ** 2).mean(axis=0)
    return tree.set_params(ccp_alpha=penalties[errors.argmin()]).fit(known, change).tree_


def _nodes(tree: Any, names: pd.Index, node: int = 0, conditions: tuple[str, ...] = ()) -> Iterator[dict[str, Any]]:
    row = {
        "node": node,
        "change": tree.value[node, 0, 0],
        "counties": tree.n_node_samples[node],
        "rule": " and ".join(conditions) or "every county",
    }
    low, high = tree.children_left[node], tree.children_right[node]
    if low == high:
        yield row
        return
    feature, threshold = names[tree.feature[node]], tree.threshold[node]
    yield row | {"feature": feature, "threshold": threshold, "low_node": low, "high_node": high}
    yield from _nodes(tree, names, low, (*conditions, f"{feature} <= {threshold:.3f}"))
    yield from _nodes(tree, names, high, (*conditions, f"{feature} > {threshold:.3f}"))


def fit_decades(observed: pd.DataFrame, counties: pd.DataFrame) -> pd.DataFrame:
    """Five trees for each decade that has three waves before its end."""
    waves = by_year(observed)
    rows = []
    for year in [year for year in waves if year - 30 in waves]:
        earlier = [waves[year - back] for back in (30, 20, 10)]
        known = features(earlier, waves[year].sum(axis=1), Places.from_frame(counties))
        change = relative_shares(waves[year]) - relative_shares(waves[year - 10])
        for age, age_start in enumerate(AGE_STARTS):
            tree = _pruned_tree(known.to_numpy(), change[:, age])
            rows += [{"trained_to": year, "age_start": age_start} | node for node in _nodes(tree, known.columns)]
    return pd.DataFrame(rows)
