"""Finds the figures of the input data that are implausible, so that the build can warn of them or stop.

The model quality_statistics has the figures. countycast.quality has the expectations, which give a plausible range
for each kind of figure. If the setting `data_docs` names a folder, Great Expectations also writes its report there.

One row for each figure that is out of range. `value` is the figure, and `excess` is how far out of range it lies.
`detail` is the sentence of the whole finding, repeated on each of its rows. The model failed_expectations gathers them.
"""

from typing import Any

from countycast.frames import only_row, typed
from countycast.quality import findings_and_offenders

COLUMNS = (
    "check_name text, severity text, detail text, is_in_own_file bool, "
    "area text, year int, scenario text, value double, excess double"
)


def model(dbt: Any, session: Any) -> Any:
    statistics = dbt.ref("quality_statistics").df()
    settings = only_row(dbt.ref("settings"))
    return typed(findings_and_offenders(statistics, settings["data_docs"]), COLUMNS)
