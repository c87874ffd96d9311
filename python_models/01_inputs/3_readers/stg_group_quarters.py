"""Group quarters, or the total and household counts that give them."""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import CELL_COLUMNS, stage


def model(dbt: Any, session: Any) -> Any:
    return stage(
        dbt.ref("input_files"),
        giving("group_quarters"),
        f"quantity text, {CELL_COLUMNS}",
    )
