"""The expectations that the user's data fail."""

from typing import Any

from countycast.frames import only_row, typed
from countycast.quality import findings_and_offenders

COLUMNS = (
    "check_name text, severity text, detail text, is_in_own_file bool, "
    "area text, year int, scenario text, value double, excess double"
)


def model(dbt: Any, session: Any) -> Any:
    measures = dbt.ref("quality_statistics").df()
    settings = only_row(dbt.ref("settings"))
    return typed(findings_and_offenders(measures, settings["data_docs"]), COLUMNS)
