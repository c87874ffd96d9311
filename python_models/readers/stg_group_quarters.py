"""Group quarters, or the total and household counts that give them."""

from typing import Any

from countycast.inputs.staging import CELL_COLUMNS, stage


def model(dbt: Any, session: Any) -> Any:
    return stage(
        dbt.ref("input_files"),
        ["group_quarters", "household_counts", "total_counts"],
        f"measure text, {CELL_COLUMNS}",
    )
