"""Households by county and year: in bands of the householder's age, or as one band from 15 to 85."""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    return stage(
        dbt.ref("input_files"),
        giving("households"),
        "year int, county_fips text, source text, age_start int, age_last_start int, households double",
    )
