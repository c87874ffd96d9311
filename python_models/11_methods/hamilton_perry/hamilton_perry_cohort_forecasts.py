"""The forecast ratio and difference of every cell, at every launch."""

from typing import Any

from countycast.forecast.levels import forecast_series
from countycast.frames import only_row


def model(dbt: Any, session: Any) -> Any:
    forecaster = only_row(dbt.ref("settings"))["forecaster"]
    return forecast_series(
        dbt.ref("cohort_changes"),
        dbt.ref("hamilton_perry_launches"),
        "cell_id",
        ["ccr", "ccd"],
        forecaster,
        basis="basis_id",
    )
