"""Counts of households, by the age of the householder or in all. `source` is census, acs or plain.

A band of ages is given by its first and last five-year groups. A total with no ages is the band from 15 to 85.

One row for each file, year, county and band.
"""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    dbt.ref("input_files")  # The source is a part of this model, which must be built first.
    files = dbt.source("inputs", "households")
    return stage(
        files,
        giving("households"),
        "year int, county_fips text, source text, age_start int, age_last_start int, households double",
    )
