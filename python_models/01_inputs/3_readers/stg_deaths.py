"""Deaths and the people at risk of them, observed or projected. state_fips is null in the nation's rows.

One row for each file, year, state, race, sex and age group.
"""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    dbt.ref("input_files")  # The source is a part of this model, which must be built first.
    files = dbt.source("inputs", "components")
    return stage(
        files,
        giving("deaths"),
        "year int, first_year int, is_projected bool, state_fips text, race text, sex text, age_start int, "
        "deaths double, population double",
    )
