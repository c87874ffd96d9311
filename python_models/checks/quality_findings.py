"""The expectations that the user's data fail."""

from typing import Any

from countycast.frames import only_row, typed
from countycast.quality import judge


def model(dbt: Any, session: Any) -> Any:
    measures = dbt.ref("quality_measures")
    settings = only_row(dbt.ref("settings"))
    findings = judge(measures.df(), settings["data_docs"])
    return typed(findings, "check_name text, severity text, detail text")
