"""Birth rates, or births and women, observed or projected. state_fips is null in the nation's rows.

One row for each file, year, state, race and age group of the mother.
"""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    dbt.ref("input_files")  # The source is a part of this model, which must be built first.
    files = dbt.source("inputs", "components")
    return stage(
        files,
        giving("fertility"),
        "year int, first_year int, is_projected bool, state_fips text, race text, age_start int, "
        "births_per_1000_women double, births double, women double",
    )
