"""The Census Bureau's national projections that serve as scenarios, in controls/."""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import NATIONAL_COLUMNS, stage


def model(dbt: Any, session: Any) -> Any:
    return stage(dbt.ref("input_files").filter("folder = 'controls'"), giving("national_projection"), NATIONAL_COLUMNS)
