"""Forecasts the child-woman ratios from which the methods ccd, ccr and blend project children.

Each past series gets one forecast, which holds for every future step. The setting `forecaster` names the time-series
model, which is ARIMA(0,1,1) by default.

One row for each launch, state and race. `cwr` is the forecast, and `cwr_rule` is
`fitted`, or why the series kept its last value: `constant`, `too_short` or `fit_failed`.
"""

from typing import Any

from countycast.forecast.levels import forecast_series
from countycast.frames import only_row


def model(dbt: Any, session: Any) -> Any:
    forecaster = only_row(dbt.ref("settings"))["forecaster"]
    return forecast_series(
        dbt.ref("hamilton_perry_child_woman_history"),
        dbt.ref("hamilton_perry_launches"),
        "state_race_id",
        ["cwr"],
        forecaster,
        basis="basis_id",
    )
