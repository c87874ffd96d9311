"""The Census Bureau's national projections of people, births, deaths and net migration, in components/."""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import NATIONAL_COLUMNS, stage


def model(dbt: Any, session: Any) -> Any:
    return stage(
        dbt.ref("input_files").filter("folder = 'components'"), giving("national_projection"), NATIONAL_COLUMNS
    )
