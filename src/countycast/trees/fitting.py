"""Grows and prunes the trees, and writes them out as a table of nodes."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
from joblib import parallel_config

from countycast.imports import import_late
from countycast.trees.features import AGE_STARTS, Array, Places, by_year, features, relative_shares

SEED = 0
FOLDS = 5
PENALTIES_TRIED = 12


def _pruned_tree(known: pd.DataFrame, change: Array) -> Any:
    selection, trees = import_late("sklearn.model_selection"), import_late("sklearn.tree")
    # Leaves of ten keep one odd county from making a rule; a single state has to do with fewer.
    tree = trees.DecisionTreeRegressor(min_samples_leaf=int(np.clip(len(known) // 20, 2, 10)), random_state=SEED)
    penalties = np.geomspace(1e-4, 1, PENALTIES_TRIED)[::-1] * change.var()  # a tie goes to the smaller tree
    folds = selection.KFold(FOLDS, shuffle=True, random_state=SEED)
    search = selection.GridSearchCV(
        tree, {"ccp_alpha": penalties}, scoring="neg_mean_squared_error", cv=folds, n_jobs=-1
    )
    with parallel_config(backend="threading"):
        return search.fit(known.to_numpy(), change).best_estimator_.tree_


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
            tree = _pruned_tree(known, change[:, age])
            rows += [{"trained_to": year, "age_start": age_start} | node for node in _nodes(tree, known.columns)]
    return pd.DataFrame(rows)
