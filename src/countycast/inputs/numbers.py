"""Reads numbers as people write them, deciding from the whole column what a dot and a comma mean."""

import math
import re
from collections.abc import Callable, Iterable

_GAPS = " '\u2019"


def _pattern(thousands: str, decimal: str) -> re.Pattern[str]:
    whole = rf"(?:\d+|[1-9]\d{{0,2}}(?:[{thousands}{_GAPS}]\d{{3}})+)"
    return re.compile(rf"[-+\u2212]?(?:{whole}(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:[eE][-+]?\d+)?", re.ASCII)


DECIMAL_POINT = _pattern(thousands=",", decimal=".")
DECIMAL_COMMA = _pattern(thousands=".", decimal=",")


def parser(values: Iterable[str], delimiter: str | None, signed: bool, counts: bool) -> Callable[[str], float]:
    """A parser for a column that holds `values`. `counts` are people, as opposed to rates or areas."""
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
        if not (DECIMAL_COMMA if uses_comma else DECIMAL_POINT).fullmatch(value):
            raise ValueError("is not a number. Write digits, such as 1234 or 1234.5.")
        if any(mark in value for mark in doubtful):
            raise ValueError("is ambiguous: thousands or a fraction? Write it without separators of thousands.")
        bare = re.sub(f"[{'.' if uses_comma else ','}{_GAPS}]", "", value)
        number = float(bare.replace(",", ".").replace("\u2212", "-"))
        if not math.isfinite(number) or abs(number) > 1e15:
            raise ValueError("is too large to be meant. Correct it.")
        if number < 0 and not signed:
            raise ValueError("is negative. Correct it.")
        return number

    return parse
