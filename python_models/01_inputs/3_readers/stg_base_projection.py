"""The user's own projection of county totals, which the method growth_share may start from.

One row for each file, scenario, year and county.
"""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    dbt.ref("input_files")  # The source is a part of this model, which must be built first.
    files = dbt.source("inputs", "base_projection")
    return stage(
        files,
        giving("base_projection"),
        "scenario text, year int, county_fips text, population double",
    )
