"""Keeps forecasts out of the history."""

import datetime
import re
from pathlib import Path

import pandas as pd

from countycast.errors import UserError
from countycast.inputs.tables.table import KEYS, Table

FORECAST = re.compile(
    r"(?!.*estimate).*(?<![a-z])(forecast(s|ed)?|projections?|projected|proj)(?![a-z]).*", re.IGNORECASE
)
FORECAST_FLAG = re.compile("(is)?(forecast|projection|projected)")
YES = re.compile("1|true|yes|y", re.IGNORECASE)
ELSEWHERE = "To use a forecast, put it in the folder base_projection/ or controls/."


def without_forecasts(table: Table) -> Table:
    is_forecast = pd.Series(False, table.rows.index)
    for column in table.rows.columns.difference([*KEYS, "population"]):
        is_forecast |= table.matches(column, YES if FORECAST_FLAG.fullmatch(column) else FORECAST)
    if is_forecast.all():
        raise table.error(f"every row is marked as a forecast, so the table is not a population history. {ELSEWHERE}")
    return table.drop(is_forecast, "they are marked as forecasts", "forecasts_left_out")


def refuse_future(path: Path, last_year: int) -> None:
    """Unmarked, nothing tells in which year the forecasts begin, so leaving out the future would not be enough."""
    if datetime.date(last_year, 7, 1) > datetime.date.today():
        raise UserError(
            f"{path}: the table runs to {last_year}, which is in the future, but a population history cannot contain "
            "forecasts. Remove the years that are forecasts, or add a column that says 'Forecast' on their rows. "
            f"{ELSEWHERE}"
        )
