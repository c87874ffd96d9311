"""Scores how well the method age_trees predicts county age shares in the launch year, from ten years before.

One row for each evaluation, model and broad age group. `model` is `age_trees` or one of its two rivals, `no_change`
and `blend`. `evaluation` is `training` if the trees learned from the decade that is scored, and `forward` if they
learned from the decade before. `mean_abs_error_pct` is in percentage points of a county's population.
"""

from typing import Any

from countycast.frames import typed
from countycast.trees.evaluation import evaluate


def model(dbt: Any, session: Any) -> Any:
    nodes = dbt.ref("age_tree_nodes").df()
    history = dbt.ref("age_tree_history").df()
    counties = dbt.ref("age_tree_counties").df()
    blend = dbt.ref("age_tree_blend_comparison").df()
    return typed(
        evaluate(nodes, history, counties, blend),
        "evaluation text, model text, year int, age_start int, r_squared double, mean_abs_error_pct double",
    )
