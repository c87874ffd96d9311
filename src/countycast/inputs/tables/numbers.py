"""Reads numbers as people write them, deciding from the whole column what a dot and a comma mean."""

import math
import re
from collections.abc import Callable, Iterable

_GAPS = " '\u2019"


def _pattern(thousands: str, decimal: str) -> re.Pattern[str]:
    whole = rf"(?:\d+|[1-9]\d{{0,2}}(?:[{thousands}{_GAPS}]\d{{3}})+)"
    return re.compile(rf"[-+]?(?:{whole}(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:[eE][-+]?\d+)?", re.ASCII)


DECIMAL_POINT = _pattern(thousands=",", decimal=".")
DECIMAL_COMMA = _pattern(thousands=".", decimal=",")


def _with_minus(value: str) -> str:
    """Accountants write (600), and word processors make a dash of a minus."""
    if value[:1].isalnum():
        return value
    return re.sub(r"^\( ?(\d.*?) ?\)$|^[-\u2013\u2212] ?(.+)", r"-\1\2", value)


def roughly(value: str) -> float:
    """For judging a column that is not read: its size, or NaN if it is no number."""
    if value.isdecimal():
        return float(value)
    text = _with_minus(value.strip("$% "))
    if DECIMAL_POINT.fullmatch(text):
        return float(re.sub(f"[,{_GAPS}]", "", text))
    return float(re.sub(f"[.{_GAPS}]", "", text).replace(",", ".")) if DECIMAL_COMMA.fullmatch(text) else math.nan


def parser(values: Iterable[str], delimiter: str | None, signed: bool, counts: bool) -> Callable[[str], float]:
    """A parser for a column that holds `values`. `counts` are people, as opposed to rates or areas."""
    values = map(_with_minus, values)
    readings = {value: (bool(DECIMAL_POINT.fullmatch(value)), bool(DECIMAL_COMMA.fullmatch(value))) for value in values}
    point_only = (True, False) in readings.values()
    # In a comma-separated file, one stray "12,34" is a slip and must not recast every "1,234".
    comma_only = (False, True) in readings.values() and not point_only
    has_grouped = any("," in value and both == (True, True) for value, both in readings.items())
    uses_comma = comma_only and (delimiter == ";" or not has_grouped)
    undecided = not point_only and not comma_only and delimiter is not None
    doubtful = ""
    if undecided and (delimiter == ";" or counts):
        doubtful = "." if counts else ".,"

    def parse(value: str) -> float:
        if not (DECIMAL_COMMA if uses_comma else DECIMAL_POINT).fullmatch(value := _with_minus(value)):
            raise ValueError("is not a number. Write only the number, such as 1234 or 1234.5.")
        if any(mark in value for mark in doubtful):
            raise ValueError(
                "is ambiguous, because its period or comma could mark either thousands or decimals. "
                "Write the column's numbers without thousands separators, such as 1234 or 1234.5."
            )
        bare = re.sub(f"[{'.' if uses_comma else ','}{_GAPS}]", "", value)
        number = float(bare.replace(",", "."))
        if not math.isfinite(number) or abs(number) > 1e15:
            raise ValueError("is too large to be a real figure. Correct the cell.")
        if number < 0 and not signed:
            raise ValueError("is negative, but figures in this column must be zero or more. Correct the cell.")
        return number

    return parse
