"""People who moved between two counties. To 58000 is to an unnamed one of the same state, and to 59000 of another."""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    return stage(dbt.ref("input_files"), giving("flows"), "from_fips text, to_fips text, people double")
