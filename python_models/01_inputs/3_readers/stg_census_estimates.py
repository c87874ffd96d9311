"""Histories from the Census Bureau's county estimates."""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import CELL_COLUMNS, stage


def model(dbt: Any, session: Any) -> Any:
    return stage(
        dbt.ref("input_files"),
        giving("census_estimates"),
        f"{CELL_COLUMNS}, single_age int",
    )
