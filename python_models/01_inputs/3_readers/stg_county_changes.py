"""Changes of county codes that the user adds to the known ones: recodes, mergers and splits.

One row for each file, old code and new code.
"""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    dbt.ref("input_files")  # The source is a part of this model, which must be built first.
    files = dbt.source("inputs", "geography")
    return stage(files, giving("county_changes"), "old_fips text, new_fips text, kind text")
