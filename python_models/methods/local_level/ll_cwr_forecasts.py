"""The local level of every county and race's child-woman ratio, in the scaled logit."""

from typing import Any

from countycast.forecast.levels import forecast_series


def model(dbt: Any, session: Any) -> Any:
    series, launches = dbt.ref("ll_county_cwr"), dbt.ref("ll_launches")
    return forecast_series(series, launches, "county_race_id", ["logit"], "local_level", basis="launch_year")
