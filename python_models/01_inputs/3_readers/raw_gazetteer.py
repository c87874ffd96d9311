"""The Gazetteer's counties."""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    return stage(
        dbt.ref("input_files"), giving("gazetteer"), "county_fips text, name text, aland_sqmi double, vintage int"
    )
