"""County age structure under each scenario."""

from typing import Any

from countycast.frames import typed
from countycast.trees.projection import project


def model(dbt: Any, session: Any) -> Any:
    inputs = (
        dbt.ref("age_tree_nodes"),
        dbt.ref("age_tree_history"),
        dbt.ref("age_tree_counties"),
        dbt.ref("age_tree_margins"),
    )
    return typed(
        project(*(relation.df() for relation in inputs)),
        "scenario text, year int, county_fips text, age_start int, share double, population double",
    )
