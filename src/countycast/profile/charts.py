"""A profile's three charts, as static SVG."""

from countycast.printing.axes import people_label, round_ticks, scale_of, with_axes, year_labels
from countycast.printing.drawing import Picture, Point, Span, box, draw, inline
from countycast.profile import names
from countycast.profile.figures import Figures
from countycast.profile.tables import range_name
from countycast.query.source import Row

YEARS_OF_HISTORY = 40
AGES = range(0, 90, 5)


def _points(rows: list[Row], column: str = "population") -> list[Point]:
    return [(row["year"], row[column]) for row in rows if row[column] is not None]


def _band(rows: list[Row]) -> list[Point]:
    return _points(rows, "lower_80") + _points(rows, "upper_80")[::-1] if len(rows) > 1 else []


def population(figures: Figures, width: int = 900) -> Picture:
    subject = figures.subject
    shown = range(subject.launch_year - YEARS_OF_HISTORY, subject.year + 1)
    history: list[Point] = [(year, people) for year, people in figures.history.items() if year in shown]
    bounded = [row for row in figures.path if row["lower_80"] is not None]
    tested = [row for row in bounded if not row["is_interval_extrapolated"]]
    base_name = "Without the what-if" if subject.is_what_if else names.scenario(subject.base or "").capitalize()
    layers = [
        ("history", "Past estimates", history),
        ("projection", "Projection", _points(figures.path)),
        ("base", base_name, _points(figures.base_path)),
        ("base", "With steady migration", _points(figures.steady_path)),
        ("band", range_name(figures), _band(tested)),
        ("untested", f"{range_name(figures)}, untested this far ahead", _band(bounded[max(len(tested) - 1, 0) :])),
    ]
    first, highest = int(history[0][0]), max(people for _, _, points in layers for _, people in points)
    years = year_labels(first, subject.year, max(width // 90, 6))
    chart = with_axes(Span(first, subject.year), years, *scale_of(round_ticks(0, highest, 6)))
    for style, _, points in reversed(layers):
        draw(chart, style, points)
    description = f"The population from {first} to {subject.year}. The tables give the figures."
    return Picture(
        inline(chart, width, 340, description), [(style, words) for style, words, points in layers if points]
    )


def components(figures: Figures) -> Picture | None:
    if not figures.periods:
        return None
    observed = [figures.recent_flows] if figures.recent_flows else []
    periods = observed + figures.periods
    parts = {"births": "Births", "deaths": "Deaths", "net_migration": "Net migration"}
    values = [0, *(period[f"{part}_a_year"] for period in periods for part in parts)]
    ticks = round_ticks(min(values), max(values), 6)
    labels = {
        place + 0.5: f"{period['first_year']}\u2013{period['last_year'] % 100 or period['last_year']:02}"
        for place, period in enumerate(periods)
    }
    chart = with_axes(Span(0, len(periods)), labels, *scale_of(ticks))
    if observed:
        draw(chart, "observed", box(0, 1, ticks[0], ticks[-1]))
    for order, part in enumerate(parts):
        lefts = [place + 0.14 + 0.24 * order for place in range(len(periods))]
        heights = [period[f"{part}_a_year"] for period in periods]
        draw(chart, part, *(box(left, left + 0.23, 0, top) for left, top in zip(lefts, heights, strict=True)))
    legend = [*parts.items(), *[("observed", "Past years")] * len(observed)]
    return Picture(inline(chart, 440, 265, "Births, deaths and net migration in an average year."), legend)


def pyramid(figures: Figures) -> Picture | None:
    if not figures.pyramid:
        return None
    subject = figures.subject

    def side(year: int, sex: str) -> list[Point]:
        sign = -1 if sex == "Male" else 1
        return [(sign * figures.pyramid.get((year, sex, age), 0), age) for age in AGES]

    reach = max(1.05 * max(figures.pyramid.values()), 1)
    labels: dict[float, str] = {
        sign * tick: people_label(tick) for tick in round_ticks(0, reach, 3) if tick <= reach for sign in (-1, 1)
    }
    ages = {age + 2.5: f"{age}\u2013{age + 4}" for age in AGES[:-2:2]} | {87.5: "85+"}
    chart = with_axes(Span(-reach, reach), labels, Span(0, 90), ages)
    for sex in ("Male", "Female"):
        draw(chart, sex.lower(), *(box(0, people, age + 0.3, age + 4.7) for people, age in side(subject.year, sex)))
        steps = [(people, age + edge) for people, age in side(subject.launch_year, sex) for edge in (0, 5)]
        draw(chart, "earlier", [(0, 0), *steps, (0, 90)])
    legend = [("male", f"Male, {subject.year}"), ("female", f"Female, {subject.year}")]
    description = f"People by age and sex in {subject.launch_year} and {subject.year}."
    return Picture(inline(chart, 440, 265, description), [*legend, ("earlier", str(subject.launch_year))])
