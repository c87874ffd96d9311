"""Trains the regression trees of the method age_trees: one pruned tree for each of five broad age groups.

A tree predicts the ten-year change in the group's share of a county, relative to the group's share of the nation.

One row for each node of each tree. `trained_to` is the end of the decade that the tree learned from, and `age_start`
is the first age of its group. A county goes to `low_node` if its `feature` is at most the `threshold`, and otherwise
to `high_node`. A leaf has no feature. `change` is the node's prediction, `counties` is how many counties reached the
node in training, and `rule` gives the conditions that lead to the node.
"""

from typing import Any

from countycast.frames import typed
from countycast.trees.fitting import fit_decades


def model(dbt: Any, session: Any) -> Any:
    history = dbt.ref("age_tree_history").df()
    counties = dbt.ref("age_tree_counties").df()
    return typed(
        fit_decades(history, counties),
        "trained_to int, age_start int, node int, feature text, threshold double, low_node int, high_node int, "
        "change double, counties int, rule text",
    )
