"""Deaths and the people at risk; state_fips is null in national rows."""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    return stage(
        dbt.ref("input_files"),
        giving("deaths"),
        "year int, first_year int, is_projected bool, state_fips text, race text, sex text, age_start int, "
        "deaths double, population double",
    )
