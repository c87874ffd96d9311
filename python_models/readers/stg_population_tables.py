"""Histories from plain tables and CDC WONDER exports."""

from typing import Any

from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    return stage(
        dbt.ref("input_files"),
        ["population", "wonder"],
        "year int, county_fips text, race_4 text, race_3 text, sex text, age_start int, population double",
    )
