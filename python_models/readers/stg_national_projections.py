"""The Census Bureau's national projections of people, births, deaths and net migration."""

from typing import Any

from countycast.inputs.layouts import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    return stage(
        dbt.ref("input_files"),
        giving("national_projection"),
        "series text, published_year int, measure text, year int, race text, sex text, age_start int, people double",
    )
