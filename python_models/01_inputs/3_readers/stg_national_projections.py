"""Births, deaths and net migration in the Census Bureau's national projections. The race All is the total of all races.

One row for each file, quantity, year, race, sex and age group.
"""

from typing import Any

from countycast.inputs.staging import NATIONAL_COLUMNS, stage


def model(dbt: Any, session: Any) -> Any:
    dbt.ref("input_files")  # The source is a part of this model, which must be built first.
    files = dbt.source("inputs", "components")
    rows = stage(files, ["national_births", "national_deaths", "national_migration"], NATIONAL_COLUMNS)
    # The Python readers' column names are released, so the models' names are given here.
    return rows.rename_columns({"measure": "quantity", "published_year": "release_year"})
