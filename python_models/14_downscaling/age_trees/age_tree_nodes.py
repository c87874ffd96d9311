"""A pruned regression tree for each broad age group."""

from typing import Any

from countycast.frames import typed
from countycast.trees.fitting import fit_decades


def model(dbt: Any, session: Any) -> Any:
    observed, counties = dbt.ref("age_tree_history"), dbt.ref("age_tree_counties")
    return typed(
        fit_decades(observed.df(), counties.df()),
        "trained_to int, age_start int, node int, feature text, threshold double, low_node int, high_node int, "
        "change double, counties int, rule text",
    )
