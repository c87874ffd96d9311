"""What the charts need beyond leather: filled shapes, a scale with given ends, and SVG to stand in a page."""

import re
import xml.etree.ElementTree as ET
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import leather
from markupsafe import Markup

Point = tuple[float, float]


@dataclass(frozen=True)
class Picture:
    svg: Markup
    legend: list[tuple[str, str]]  # the class of each swatch, and its words


class Span(leather.Scale):
    """Unlike leather's own, it is not widened to round numbers."""

    def __init__(self, low: float, high: float) -> None:
        self.low, self.high = low, high

    def contains(self, value: float) -> bool:
        return self.low <= value <= self.high

    def project(self, value: float, start: float, end: float) -> float:
        return start + (end - start) * (value - self.low) / (self.high - self.low)


class Outlines(leather.Shape):
    """Lines through points. The style sheet strokes or fills them by their class."""

    def __init__(self, style: str, outlines: Sequence[Sequence[Point]]) -> None:
        self.style, self.outlines = style, outlines

    def validate_series(self, series: leather.Series) -> None:
        pass

    def legend_to_svg(self, series: leather.Series, palette: Any) -> list[Any]:
        return []  # the page has the legend, where long names can wrap

    def to_svg(self, width: float, height: float, x_scale: Any, y_scale: Any, *_: Any) -> ET.Element:
        def placed(point: Point) -> str:
            return f"{x_scale.project(point[0], 0, width):.1f},{y_scale.project(point[1], height, 0):.1f}"

        steps = " ".join("M" + " ".join(map(placed, outline)) for outline in self.outlines)
        return ET.Element("path", {"class": self.style, "d": steps})


def draw(chart: leather.Chart, style: str, *outlines: Sequence[Point]) -> None:
    if points := [point for outline in outlines for point in outline]:
        chart.add_series(leather.Series(points), Outlines(style, outlines))


def box(left: float, right: float, bottom: float, top: float) -> list[Point]:
    return [(left, bottom), (left, top), (right, top), (right, bottom)]


def inline(chart: leather.Chart, width: int, height: int, description: str) -> Markup:
    group = chart.to_svg_group(width, height)
    group.remove(group[0])  # the background
    margin = width * leather.theme.margin  # leather's is the same on every side, and too deep for a wide chart
    view = f"{margin:.0f} {margin + 8:.0f} {width - 2 * margin + 18:.0f} {height - 2 * margin - 6:.0f}"
    root = ET.Element("svg", {"viewBox": view, "role": "img", "aria-label": description})
    root.append(group)
    return Markup(re.sub(r'(\.[0-9]{2})[0-9]{6,}"', r'\1"', ET.tostring(root, encoding="unicode")))
