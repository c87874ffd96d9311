"""Forecasts the cohort-change ratios and differences by which the method local_level projects cohorts.

A local level model treats a series as a drifting level plus noise, and forecasts the latest level for every step.

One row for each launch and cell, by the cohort's age at the end of a step. Ages 0-4 have no row.
`ccr` and `ccd` are the forecasts. Each has an `_sd` column, the standard deviation of its past series, and a `_rule`
column, which is `fitted`, or why the series kept its last value: `constant`, `too_short` or `fit_failed`.
"""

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
