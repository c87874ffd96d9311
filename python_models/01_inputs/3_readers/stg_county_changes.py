"""The user's own county changes."""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    return stage(dbt.ref("input_files"), giving("county_changes"), "old_fips text, new_fips text, kind text")
