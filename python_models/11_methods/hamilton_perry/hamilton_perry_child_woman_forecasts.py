"""The forecast child-woman ratio of every state and race, at every launch."""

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
