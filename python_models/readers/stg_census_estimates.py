"""Histories from the Census Bureau's county estimates."""

from typing import Any

from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    return stage(
        dbt.ref("input_files"),
        ["census_alldata", "census_agesex", "census_syasex"],
        "year int, county_fips text, race_4 text, race_3 text, sex text, age_start int, population double",
    )
