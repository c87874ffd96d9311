"""The rates and counts of the user's measures, one to a row."""

from typing import Any

from countycast.inputs.formats.measures import refuse_overlaps
from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    return stage(
        dbt.ref("input_files"),
        giving("measures"),
        "source_line text, measure text, measure_key text, area text, year int, race text, sex text, first_age int, "
        "last_age int, rate_of text, rate double, counted double, is_named_by_header bool",
        check=refuse_overlaps,
    )
