"""The rates and counts of the user's measures. A row has either a `rate` or a number that was `counted`.

`area` is a county's or a state's code, or All. A last_age of 85 means 85 and over. A null race, sex or year means all.

One row for each rate or count.
"""

from typing import Any

from countycast.inputs.formats.measures import refuse_overlaps
from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    dbt.ref("input_files")  # The source is a part of this model, which must be built first.
    files = dbt.source("inputs", "measures")
    return stage(
        files,
        giving("measures"),
        "source_line text, measure text, measure_key text, area text, year int, race text, sex text, first_age int, "
        "last_age int, rate_of text, rate double, counted double, is_named_by_header bool",
        check=refuse_overlaps,
    )
