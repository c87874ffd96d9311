"""Controls from plain tables; a dimension that a scenario lacks is null."""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    return stage(
        dbt.ref("input_files"),
        giving("controls"),
        "scenario text, year int, state_fips text, county_fips text, race_4 text, race_3 text, sex text, "
        "age_start int, age_last_start int, population double, notes text",
    )
