"""The local level of every county and race's child-woman ratio, in the scaled logit."""

from typing import Any

from countycast.forecast.levels import forecast_series


def model(dbt: Any, session: Any) -> Any:
    series, launches = dbt.ref("local_level_child_woman_history"), dbt.ref("local_level_launches")
    return forecast_series(series, launches, "county_race_id", ["logit"], "local_level", basis="launch_year")
