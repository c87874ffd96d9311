"""Pairs of neighbouring counties."""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    return stage(dbt.ref("input_files"), giving("adjacency"), "county_fips text, neighbor_fips text")
