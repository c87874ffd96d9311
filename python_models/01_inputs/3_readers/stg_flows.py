"""People who moved from one county to another, as in the IRS's migration files.

The IRS groups small flows: a to_fips of 58000 is any unnamed county of the same state, and 59000 one of another state.

One row for each file, origin and destination.
"""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    dbt.ref("input_files")  # The source is a part of this model, which must be built first.
    files = dbt.source("inputs", "components")
    return stage(files, giving("flows"), "from_fips text, to_fips text, people double")
