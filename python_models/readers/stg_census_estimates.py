"""Histories from the Census Bureau's county estimates."""

from typing import Any

from countycast.inputs.staging import CELL_COLUMNS, stage


def model(dbt: Any, session: Any) -> Any:
    return stage(
        dbt.ref("input_files"),
        ["census_alldata", "census_agesex", "census_syasex"],
        CELL_COLUMNS,
    )
