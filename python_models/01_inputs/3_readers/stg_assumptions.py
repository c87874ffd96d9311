"""The figures that the user's scenarios assume, one to a row."""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    return stage(
        dbt.ref("input_files"),
        giving("assumptions"),
        "source_line text, scenario text, year int, area text, assumption text, value double, first_year int, last_year int, "
        "is_for_nation bool, notes text",
    )
