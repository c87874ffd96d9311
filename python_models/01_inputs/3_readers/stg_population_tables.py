"""Population histories from plain tables and CDC WONDER exports.

One row for each file, year, county, race, sex and age.
"""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import CELL_COLUMNS, stage


def model(dbt: Any, session: Any) -> Any:
    dbt.ref("input_files")  # The source is a part of this model, which must be built first.
    files = dbt.source("inputs", "population")
    return stage(
        files,
        giving("population"),
        f"{CELL_COLUMNS}, single_age int",
    )
