"""The user's own names for counties and states."""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    return stage(dbt.ref("input_files"), giving("place_names"), "county_fips text, county_name text, state_name text")
