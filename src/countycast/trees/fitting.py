"""Grows a regression tree for each broad age group, prunes it by cross-validation, and returns it as a table of nodes.

A tree predicts the change over a decade in a county's share of its age group, relative to the nation's share.
Pruning is by cost complexity: a split is kept only if it lowers the error by more than a penalty for the extra leaf.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from countycast.imports import import_late
from countycast.trees.features import AGE_STARTS, DECADE, Array, Places, by_year, features, relative_shares

SEED = 0  # fixed, so that the same data always give the same trees
FOLDS = 5  # of the cross-validation
# The penalties are shares of the variance of the change. They run from almost none up to 1, which leaves no split.
PENALTIES_TRIED = 12
SMALLEST_PENALTY = 1e-4
# A leaf must hold a twentieth of the counties, within these bounds. Ten keeps one odd county from making a rule,
# but a single state has to do with fewer.
LEAF_SIZE_DIVISOR = 20
LEAF_SIZE_BOUNDS = (2, 10)


def _splits(tree: Any) -> list[tuple[int, int, int]]:
    """Returns each node that is not a leaf, with its low and its high child. A parent comes before its children."""
    children = zip(tree.children_left, tree.children_right, strict=True)
    return [(node, low, high) for node, (low, high) in enumerate(children) if low != high]  # a leaf has -1 for both


def _pruned_changes(tree: Any, penalties: Array) -> Array:
    """Returns the change that each node predicts once the tree is pruned: a row per node, and a column per penalty."""
    splits = _splits(tree)

    # From the leaves up, a node costs the lesser of being a leaf and keeping its two branches.
    error_as_leaf = tree.impurity * tree.n_node_samples / tree.n_node_samples[0]
    cost_as_leaf = error_as_leaf[:, None] + penalties
    least_cost = cost_as_leaf.copy()
    for node, low, high in reversed(splits):
        least_cost[node] = np.minimum(cost_as_leaf[node], least_cost[low] + least_cost[high])

    # From the root down, every node below a cut takes the prediction of the node at the cut.
    is_cut = cost_as_leaf <= least_cost
    changes = np.tile(tree.value[:, 0], len(penalties))
    for node, *children in splits:
        is_cut[children] |= is_cut[node]
        changes[children] = np.where(is_cut[node], changes[node], changes[children])
    return changes


def _pruned_tree(county_features: Array, change: Array) -> Any:
    """Returns scikit-learn's tree for the change, pruned with the penalty that does best in cross-validation.

    GridSearchCV would choose the same tree, but grows it anew for each penalty. This grows one tree for each fold.
    """
    model_selection = import_late("sklearn.model_selection")
    sklearn_tree = import_late("sklearn.tree")
    leaf_size = int(np.clip(len(county_features) // LEAF_SIZE_DIVISOR, *LEAF_SIZE_BOUNDS))
    regressor = sklearn_tree.DecisionTreeRegressor(min_samples_leaf=leaf_size, random_state=SEED)
    # The largest penalty comes first, so that a tie goes to the smaller tree.
    penalties = np.geomspace(SMALLEST_PENALTY, 1, PENALTIES_TRIED)[::-1] * change.var()

    errors = np.zeros(PENALTIES_TRIED)
    folds = model_selection.KFold(FOLDS, shuffle=True, random_state=SEED)
    for training, held_out in folds.split(county_features):
        regressor.fit(county_features[training], change[training])
        leaves = regressor.apply(county_features[held_out])
        predicted = _pruned_changes(regressor.tree_, penalties)[leaves]
        errors += ((predicted - change[held_out, None]) ** 2).mean(axis=0)

    best_penalty = penalties[errors.argmin()]
    return regressor.set_params(ccp_alpha=best_penalty).fit(county_features, change).tree_


def _node_rows(
    tree: Any, feature_names: pd.Index, node: int = 0, conditions: tuple[str, ...] = ()
) -> Iterator[dict[str, Any]]:
    """Yields a row for the node and for each node below it. `conditions` are the splits that lead to the node."""
    row = {
        "node": node,
        "change": tree.value[node, 0, 0],
        "counties": tree.n_node_samples[node],
        "rule": " and ".join(conditions) or "every county",
    }
    low, high = tree.children_left[node], tree.children_right[node]
    is_leaf = low == high
    if is_leaf:
        yield row
        return
    feature, threshold = feature_names[tree.feature[node]], tree.threshold[node]
    yield row | {"feature": feature, "threshold": threshold, "low_node": low, "high_node": high}
    yield from _node_rows(tree, feature_names, low, (*conditions, f"{feature} <= {threshold:.3f}"))
    yield from _node_rows(tree, feature_names, high, (*conditions, f"{feature} > {threshold:.3f}"))


def fit_decades(observed: pd.DataFrame, counties: pd.DataFrame) -> pd.DataFrame:
    """Returns the nodes of a tree for each age group and each observed decade. `trained_to` is the decade's last year.

    A decade can be used only if the population is also observed 10 and 20 years before it starts.
    """
    waves = by_year(observed)
    rows = []
    for year, people in waves.items():
        if year - 3 * DECADE not in waves:
            continue
        earlier_waves = [waves[year - decades * DECADE] for decades in (3, 2, 1)]
        county_features = features(earlier_waves, people.sum(axis=1), Places.from_frame(counties))
        change = relative_shares(people) - relative_shares(earlier_waves[-1])
        for group, age_start in enumerate(AGE_STARTS):
            tree = _pruned_tree(county_features.to_numpy(), change[:, group])
            tree_key = {"trained_to": year, "age_start": age_start}
            rows += [tree_key | node for node in _node_rows(tree, county_features.columns)]
    return pd.DataFrame(rows)
