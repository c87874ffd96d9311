"""People who moved between two named counties."""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    return stage(dbt.ref("input_files"), giving("flows"), "from_fips text, to_fips text, people double")
