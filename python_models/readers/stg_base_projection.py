"""The user's own county projection, for growth_share."""

from typing import Any

from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    return stage(dbt.ref("input_files"), ["base_projection"], "year int, county_fips text, population double")
