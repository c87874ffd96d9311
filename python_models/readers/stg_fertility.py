"""Birth rates by year, race and age of the mother."""

from typing import Any

from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    return stage(
        dbt.ref("input_files"),
        ["fertility"],
        "year int, race text, age_start int, births_per_1000_women double",
    )
