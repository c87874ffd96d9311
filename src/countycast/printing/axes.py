"""The axes of the printed charts: where their ticks fall, and how those are labeled."""

import math
from collections.abc import Callable

import leather

from countycast.printing.drawing import Span
from countycast.printing.rounding import MINUS


def round_ticks(low: float, high: float, most_steps: int = 5) -> list[int]:
    """Whole, round numbers that take in both."""
    steps = (digit * 10**power for power in range(12) for digit in (1, 2, 5))
    step = next(step for step in steps if math.ceil(high / step) - math.floor(low / step) <= most_steps)
    first = math.floor(low / step)
    return [step * count for count in range(first, max(math.ceil(high / step), first + 1) + 1)]


def people_label(value: int) -> str:
    if abs(value) >= 1e6:
        return f"{value / 1e6:g} million".replace("-", MINUS)
    return f"{value:,}".replace("-", MINUS)


def with_axes(x: Span, x_labels: dict[float, str], y: Span, y_labels: dict[float, str]) -> leather.Chart:
    def axis(labels: dict[float, str]) -> leather.Axis:
        return leather.Axis(list(labels), lambda value, *_: labels[value])

    chart = leather.Chart()
    chart.set_x_scale(x)
    chart.set_y_scale(y)
    chart.set_x_axis(axis(x_labels))
    chart.set_y_axis(axis(y_labels))
    return chart


def scale_of(ticks: list[int], label: Callable[[int], str] = people_label) -> tuple[Span, dict[float, str]]:
    return Span(ticks[0], ticks[-1]), {tick: label(tick) for tick in ticks}


def year_labels(first: int, last: int, most_steps: int) -> dict[float, str]:
    """Labels round years and the last year, leaving out a round year that would crowd the last."""
    step = next(step for step in (5, 10, 20, 40) if (last - first) / step <= most_steps or step == 40)
    years = [year for year in range(first, last - step // 2) if year % step == 0] + [last]
    return {year: str(year) for year in years}
