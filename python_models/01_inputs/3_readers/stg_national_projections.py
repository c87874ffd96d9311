"""The Census Bureau's national projections of births, deaths and net migration, in components/."""

from typing import Any

from countycast.inputs.staging import NATIONAL_COLUMNS, stage


def model(dbt: Any, session: Any) -> Any:
    return stage(dbt.ref("input_files"), ["national_births", "national_deaths", "national_migration"], NATIONAL_COLUMNS)
