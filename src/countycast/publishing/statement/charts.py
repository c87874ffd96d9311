"""The statement's line charts, as static SVG: the observed years, and then a line for each scenario.

Each scenario has a color and a dash of its own, by its style, so that the lines can be told apart in gray.
"""

import textwrap
import xml.etree.ElementTree as ET
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import Any

import leather
from markupsafe import Markup

from countycast.printing.axes import people_label, round_ticks, with_axes, year_labels
from countycast.printing.drawing import Outlines, Point, Span, draw, inline

STYLE_COUNT = 8  # in statement.css; a ninth scenario looks like the first
LABEL_HEIGHT = 13  # in the chart's units; the labels at the lines' ends are kept this far apart
LEADER_WIDTH = 18  # of the thin line that leads from a line's end to its label
LONGEST_LABEL, LONGEST_IN_CAPITALS = 22, 13  # the characters that the margin beside the chart can hold


@dataclass(frozen=True)
class Line:
    label: str
    style: str
    points: list[Point]


def style_of(position: int) -> str:
    """Returns the CSS classes of the scenario at this position in the release."""
    return f"scenario scenario-{position % STYLE_COUNT}"


def spread(heights: Sequence[float], lowest: float) -> list[float]:
    """Moves labels apart, up and down alike, until none overlaps the next or lies below `lowest`.

    The heights ascend, and are measured down the page.
    """
    pushed_down = accumulate(heights, lambda above, height: max(height, above + LABEL_HEIGHT))
    pushed_up = [*accumulate(reversed(heights), lambda below, height: min(height, below - LABEL_HEIGHT))][::-1]
    return [
        min((down + up) / 2, lowest - LABEL_HEIGHT * (len(heights) - 1 - at))
        for at, (down, up) in enumerate(zip(pushed_down, pushed_up, strict=True))
    ]


def _shortened(label: str) -> str:
    """Cuts a label to fit the margin, between words if it can. The table below the chart has the whole label."""
    longest = LONGEST_IN_CAPITALS if label.isupper() else LONGEST_LABEL
    if len(label) <= longest:
        return label
    return f"{textwrap.wrap(label, longest - 1)[0]}\u2026"


class EndLabels(Outlines):
    """Names each line in the right margin, near the height at which the line ends."""

    def __init__(self, lines: Sequence[Line]) -> None:
        # Lines that end on the same whole person keep their order, whatever the error of floating-point sums.
        self.lines = sorted(lines, key=lambda line: -round(line.points[-1][1]))

    def to_svg(self, width: float, height: float, x_scale: Any, y_scale: Any, *_: Any) -> ET.Element:
        group = ET.Element("g", {"class": "end-labels"})
        heights = [y_scale.project(line.points[-1][1], height, 0) for line in self.lines]
        margin = width + LEADER_WIDTH
        for line, end, placed in zip(self.lines, heights, spread(heights, height), strict=True):
            ET.SubElement(group, "path", {"d": f"M{width + 2:.1f},{end:.1f} {margin - 2:.1f},{placed:.1f}"})
            text = ET.SubElement(group, "text", {"class": line.style, "x": f"{margin:.1f}", "y": f"{placed:.1f}"})
            text.text = _shortened(line.label)
        return group


def _chart(
    history: list[Point], lines: list[Line], band: list[Point], per_unit: int, label: Callable[[int], str], steps: int
) -> leather.Chart:
    """Ticks fall on whole numbers of 1 / `per_unit`, which `label` puts into words. `steps` limits the ticks."""
    years, values = zip(*history, *band, *(point for line in lines for point in line.points), strict=True)
    first, last = int(min(years)), int(max(years))
    first = min(first, last - 1)  # an axis needs two ends
    ticks = round_ticks(min(values) * per_unit, max(values) * per_unit, steps - 1)
    chart = with_axes(
        Span(first, last),
        year_labels(first, last, steps),
        Span(ticks[0] / per_unit, ticks[-1] / per_unit),
        {tick / per_unit: label(tick) for tick in ticks},
    )
    draw(chart, "band", band)
    for line in reversed(lines):
        draw(chart, line.style, line.points)
    draw(chart, "history", history)
    return chart


def population(history: list[Point], lines: list[Line], band: list[Point], description: str) -> Markup:
    """A chart as wide as the page. `band` is the outline of a range, or is empty."""
    chart = _chart(history, lines, band, 1, people_label, steps=9)
    last_year = max(line.points[-1][0] for line in lines)
    reaching_the_margin = [line for line in lines if line.points[-1][0] == last_year]
    chart.add_series(leather.Series(lines[0].points), EndLabels(reaching_the_margin))
    return inline(chart, 700, 380, description)


def rate(history: list[Point], lines: list[Line], decimals: int, description: str) -> Markup:
    """A small chart to stand beside a table, with up to so many decimals on its axis."""
    per_unit = 10**decimals

    def label(tick: int) -> str:
        return f"{tick / per_unit:.{decimals}f}" if decimals else people_label(tick)

    return inline(_chart(history, lines, [], per_unit, label, steps=6), 340, 200, description)
