"""The Census Bureau's national projections of people, in controls/ or components/."""

from typing import Any

from countycast.inputs.staging import NATIONAL_COLUMNS, stage


def model(dbt: Any, session: Any) -> Any:
    return stage(dbt.ref("input_files"), ["national_people"], NATIONAL_COLUMNS)
