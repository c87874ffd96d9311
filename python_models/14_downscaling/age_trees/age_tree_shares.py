"""Projects each county's age structure under each scenario, by the method age_trees.

The trees change each county's age shares ten years at a time. Each step is then scaled to the margins of the blend's
projection: each county's total, and each age group's total over all counties.

One row for each scenario, year, county and broad age group. The years are the launch year, the later multiples of ten
and the last year. `age_start` is the group's first age, and `share` is its share of the county's population.
"""

from typing import Any

from countycast.frames import typed
from countycast.trees.projection import project


def model(dbt: Any, session: Any) -> Any:
    nodes = dbt.ref("age_tree_nodes").df()
    history = dbt.ref("age_tree_history").df()
    counties = dbt.ref("age_tree_counties").df()
    margins = dbt.ref("age_tree_margins").df()
    return typed(
        project(nodes, history, counties, margins),
        "scenario text, year int, county_fips text, age_start int, share double, population double",
    )
