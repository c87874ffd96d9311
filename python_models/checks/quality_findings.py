"""The expectations that the user's data fail."""

from typing import Any

from countycast.frames import only_row, typed
from countycast.quality import judge, offenders

COLUMNS = "check_name text, severity text, detail text, area text, year int, scenario text, value double, excess double"


def model(dbt: Any, session: Any) -> Any:
    measures = dbt.ref("quality_measures").df()
    settings = only_row(dbt.ref("settings"))
    findings = judge(measures, settings["data_docs"]).merge(offenders(measures), on="check_name")
    return typed(findings, COLUMNS)
