"""The user's own county projection, for growth_share."""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    return stage(
        dbt.ref("input_files"),
        giving("base_projection"),
        "scenario text, year int, county_fips text, population double",
    )
