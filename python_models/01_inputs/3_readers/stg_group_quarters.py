"""People in group quarters, or the total and household populations whose difference gives them. `quantity` says which.

One row for each file, quantity, year, county, race, sex and age group.
"""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import CELL_COLUMNS, stage


def model(dbt: Any, session: Any) -> Any:
    dbt.ref("input_files")  # The source is a part of this model, which must be built first.
    files = dbt.source("inputs", "group_quarters")
    return stage(
        files,
        giving("group_quarters"),
        f"quantity text, {CELL_COLUMNS}",
    )
