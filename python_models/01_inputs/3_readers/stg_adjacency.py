"""Pairs of neighboring counties, from the Census Bureau's adjacency files.

One row for each file, county and neighbor.
"""

from typing import Any

from countycast.inputs.formats.census_geography import NEIGHBOR_FIPS
from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    dbt.ref("input_files")  # The source is a part of this model, which must be built first.
    files = dbt.source("inputs", "geography")
    rows = stage(files, giving("adjacency"), f"county_fips text, {NEIGHBOR_FIPS} text")
    # The Python readers' column names are released, so the models' names are given here.
    return rows.rename_columns({NEIGHBOR_FIPS: "neighbor_fips"})
