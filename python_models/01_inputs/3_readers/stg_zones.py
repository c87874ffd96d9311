"""Crosswalks from counties to commuting zones."""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    return stage(
        dbt.ref("input_files"),
        giving("zones"),
        "county_fips text, commuting_zone text, zone_name text, region text, vintage int",
    )
