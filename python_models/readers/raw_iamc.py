"""The SSP database's rows by age and sex, for every model and region."""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    return stage(
        dbt.ref("input_files"),
        giving("iamc"),
        "model text, scenario text, region text, variable text, year int, amount double, unit_size double",
    )
