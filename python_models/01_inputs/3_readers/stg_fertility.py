"""Birth rates, or births and women, by year, race and age of the mother."""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    return stage(
        dbt.ref("input_files"),
        giving("fertility"),
        "year int, first_year int, is_projected bool, state_fips text, race text, age_start int, "
        "births_per_1000_women double, births double, women double",
    )
