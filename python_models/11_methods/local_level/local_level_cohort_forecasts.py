"""The local level of every cell's ratio and difference, with each series' standard deviation."""

from typing import Any

from countycast.forecast.levels import forecast_series


def model(dbt: Any, session: Any) -> Any:
    return forecast_series(
        dbt.ref("cohort_changes"),
        dbt.ref("local_level_launches"),
        "cell_id",
        ["ccr", "ccd"],
        "local_level",
        basis="basis_id",
    )
