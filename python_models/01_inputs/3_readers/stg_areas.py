"""The counties of each named area. `is_own` is false for the areas of a Census Bureau file.

One row for each file, area and county.
"""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    dbt.ref("input_files")  # The source is a part of this model, which must be built first.
    files = dbt.source("inputs", "geography")
    return stage(files, giving("areas"), "area_name text, county_fips text, is_own bool")
