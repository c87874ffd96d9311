"""Writes figures with no more digits than their accuracy deserves."""

import math
from dataclasses import dataclass

from countycast.query.source import Row

MINUS = "\u2212"


def _unit(value: float, digits: int) -> int:
    return 10 ** max(len(str(int(abs(value)))) - digits, 0)


def _rounded(value: float, unit: int) -> int:
    """Always to two digits at least, so that a few people never become none."""
    unit = min(unit, _unit(value, 2))
    return round(value / unit) * unit


def about(value: float, digits: int = 3) -> str:
    return f"{_rounded(abs(value), _unit(value, digits)):,}"


def signed(value: float, digits: int = 2) -> str:
    text = about(value, digits)
    return text if text == "0" else f"{'+' if value > 0 else MINUS}{text}"


def percent_change(start: float, end: float) -> str:
    if start < 0.5:
        return ""
    return f"{signed(100 * (end / start - 1), 3)}%"


def counted(text: str, one: str, several: str) -> str:
    return f"{text} {one if text == '1' else several}"


@dataclass(frozen=True)
class Estimate:
    value: float
    lower: float | None = None
    upper: float | None = None
    start: float | None = None  # what it has changed from, which its rounding must not belie

    @classmethod
    def of(cls, row: Row, measure: str = "population", start: Row | None = None) -> "Estimate":
        prefix = "" if measure == "population" else f"{measure}_"
        return cls(
            row[measure], row.get(f"{prefix}lower_80"), row.get(f"{prefix}upper_80"), (start and start[measure]) or None
        )

    @property
    def unit(self) -> int:
        """The largest power of ten within a fifth of the range, leaving two to four digits."""
        if self.lower is None or self.upper is None or self.upper <= self.lower:
            return _unit(self.value, 3 if self.value >= 1000 else 2)
        deserved = _unit((self.upper - self.lower) / 5, 1)
        return min(max(deserved, _unit(self.value, 4)), _unit(self.value, 2))

    @property
    def shown(self) -> int:
        """With more digits than its range deserves, where fewer would hide the change or overstate it."""
        unit, start = self.unit, self.start or self.value
        change, start_shown = self.value - start, _rounded(start, _unit(start, 3))
        while unit > 1 and abs(change) >= 0.005 * start > 0:
            shown = _rounded(self.value, unit)
            if abs(shown - self.value) <= abs(change) / 4 and (shown - start_shown) * change > 0:
                break
            unit //= 10
        return _rounded(self.value, unit)

    @property
    def text(self) -> str:
        return f"{self.shown:,}"

    @property
    def ends(self) -> tuple[str, str] | None:
        if self.lower is None or self.upper is None or self.upper - self.lower < 1e-6:
            return None
        coarser = Estimate(self.upper, self.lower, self.upper).unit  # a tiny place's upper end may have more digits
        lower = min(_rounded(self.lower, self.unit), self.shown)
        upper = max(_rounded(self.upper, coarser), self.shown)
        if lower == upper:
            lower, upper = math.floor(self.lower / self.unit) * self.unit, math.ceil(self.upper / self.unit) * self.unit
        return f"{lower:,}", f"{upper:,}"

    @property
    def range(self) -> str:
        return " to ".join(self.ends or ())
