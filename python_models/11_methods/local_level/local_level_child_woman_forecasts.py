"""Forecasts the child-woman ratios from which the method local_level projects children.

A local level model treats a series as a drifting level plus noise, and forecasts the latest level for every step.
The ratios are forecast as logits, which keeps them between their bounds.

One row for each launch, county and race. `logit` is the forecast, and `logit_sd` is the standard deviation of the past
series. `logit_rule` is `fitted`, or why the series kept its last value: `constant`, `too_short` or `fit_failed`.
"""

from typing import Any

from countycast.forecast.levels import forecast_series


def model(dbt: Any, session: Any) -> Any:
    series, launches = dbt.ref("local_level_child_woman_history"), dbt.ref("local_level_launches")
    return forecast_series(series, launches, "county_race_id", ["logit"], "local_level", basis="launch_year")
