"""Crosswalks from counties to commuting zones.

One row for each file and county.
"""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    dbt.ref("input_files")  # The source is a part of this model, which must be built first.
    files = dbt.source("inputs", "geography")
    return stage(
        files,
        giving("zones"),
        "county_fips text, commuting_zone text, zone_name text, region text, vintage int",
    )
