"""Group quarters, or the total and household counts that give them."""

from typing import Any

from countycast.inputs.staging import stage


def model(dbt: Any, session: Any) -> Any:
    return stage(
        dbt.ref("input_files"),
        ["group_quarters", "household_counts", "total_counts"],
        "measure text, year int, county_fips text, race_4 text, race_3 text, sex text, age_start int, population double",
    )
