"""Population histories from the Census Bureau's county estimates for July 1.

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
        giving("census_estimates"),
        f"{CELL_COLUMNS}, single_age int",
    )
