"""Pairs of neighboring counties, from the Census Bureau's adjacency files.

One row for each file, county and neighbor.
"""

from typing import Any

from countycast.inputs.recognition import giving
from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    dbt.ref("input_files")  # The source is a part of this model, which must be built first.
    files = dbt.source("inputs", "geography")
    rows = stage(files, giving("adjacency"), "county_fips text, neighbour_fips text")
    # The Python readers' column names are released, so the models' names are given here.
    return rows.rename_columns({"neighbour_fips": "neighbor_fips"})
