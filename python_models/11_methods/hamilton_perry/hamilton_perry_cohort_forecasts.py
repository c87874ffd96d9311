"""Forecasts the cohort-change ratios and differences by which the methods ccd, ccr and blend project cohorts.

Each past series gets one forecast, which holds for every future step. The setting `forecaster` names the time-series
model, which is ARIMA(0,1,1) by default.

One row for each launch and cell, by the cohort's age at the end of a step. Ages 0-4 have no row.
`ccr` and `ccd` are the forecasts. Each of `ccr_rule` and `ccd_rule` is
`fitted`, or why the series kept its last value: `constant`, `too_short` or `fit_failed`.
"""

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
