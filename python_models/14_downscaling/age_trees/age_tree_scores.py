"""The trees against no change and the blend."""

from typing import Any

from countycast.frames import typed
from countycast.trees.evaluation import evaluate


def model(dbt: Any, session: Any) -> Any:
    inputs = (
        dbt.ref("age_tree_nodes"),
        dbt.ref("age_tree_history"),
        dbt.ref("age_tree_counties"),
        dbt.ref("age_tree_blend_comparison"),
    )
    return typed(
        evaluate(*(relation.df() for relation in inputs)),
        "evaluation text, model text, year int, age_start int, r_squared double, mean_abs_error_pct double",
    )
