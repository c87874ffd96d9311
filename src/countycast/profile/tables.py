"""A profile's tables, as rows of text."""

import math

from countycast.printing.rounding import Estimate, about, percent_change, signed
from countycast.printing.tables import Table, filled_table, miss
from countycast.profile import names
from countycast.profile.figures import Figures
from countycast.profile.outlook import BANDS, Outlook
from countycast.profile.subject import PAST_TRENDS
from countycast.query.source import Row

BAND_LABELS = dict(zip(BANDS, ["Under 5", "5 to 17", "18 to 64", "65 to 84", "85 and over"], strict=True))
MOST_YEARS = 7
MOST_COUNTIES = 260  # Texas has 254
MOST_BACKTESTS = 3
# Up to so many counties, the list has so many columns.
COLUMNS = {5: 1, 30: 2, 105: 3, 170: 4, MOST_COUNTIES: 5}


def range_name(figures: Outlook) -> str:
    return "Low to high path" if figures.subject.method == "local_level" else "Likely range"


def _base_name(figures: Outlook) -> str:
    if figures.subject.is_what_if:
        return "Due to the what-if"
    return f"Vs. {names.scenario(figures.subject.base or PAST_TRENDS)}"


def _short_base_name(figures: Outlook) -> str:
    if figures.subject.is_what_if:
        return "What-if"
    return "Vs. trends" if figures.subject.base in (None, PAST_TRENDS) else "Vs. base"


def _change_table(figures: Outlook, rows: list[list[str]]) -> Table:
    start, end = figures.subject.launch_year, figures.subject.year
    return filled_table(
        ["", str(start), str(end), f"{range_name(figures)} in {end}", "Change", _base_name(figures)], rows
    )


def ages(figures: Outlook) -> Table:
    def line(label: str, start: Row, end: Row, base: Row | None, measure: str = "population") -> list[str]:
        before, after = start[measure], Estimate.of(end, measure, start)
        shown = f"{before:,.0f}" if label == "All people" else about(before)
        difference = signed(after.value - base[measure]) if base else ""
        return [label, shown, after.text, after.range, percent_change(before, after.value), difference]

    base = figures.base_path[-1] if figures.base_path else None
    rows = [line("All people", figures.start, figures.end, base)]
    for band in BANDS if figures.end_bands else []:
        start, end = figures.start_bands[band], figures.end_bands[band]
        rows.append(line(BAND_LABELS[band], start, end, figures.base_bands.get(band)))
    if figures.end.get("households") is not None:
        rows.append(line("Households", figures.start, figures.end, base, "households"))
    return _change_table(figures, rows)


def measures(figures: Figures) -> Table:
    rows = []
    for row in figures.measures:
        after = Estimate(row["value"], row["lower_80"], row["upper_80"], row["start"])
        difference = "" if row["base"] is None else signed(after.value - row["base"])
        change = percent_change(row["start"], after.value)
        rows.append([row["label"], about(row["start"]), after.text, after.range, change, difference])
    return _change_table(figures, rows)


def years(figures: Outlook) -> Table:
    first, *between, last = figures.path
    step = next(step for step in (1, 5, 10, 20) if sum(row["year"] % step == 0 for row in between) <= MOST_YEARS - 2)
    base = {row["year"]: row["population"] for row in figures.base_path}
    rows = []
    for row in [first, *(row for row in between if row["year"] % step == 0), last]:
        people, homes, age = Estimate.of(row, start=first), row.get("households"), row["median_age"]
        is_compared = row["year"] in base and row is not first
        rows.append(
            [
                str(row["year"]),
                f"{people.value:,.0f}" if row is first else people.text,
                "" if row is first else people.range,
                signed(people.value - base[row["year"]]) if is_compared else "",
                "" if homes is None else about(homes) if row is first else Estimate.of(row, "households", first).text,
                "" if age is None else f"{age:.0f}",
            ]
        )
    return filled_table(["Year", "People", range_name(figures), _base_name(figures), "Households", "Median age"], rows)


def counties(figures: Figures) -> list[Table]:
    """One table for each column of the page. The longest lists leave out the launch year, and then the change."""
    largest = sorted(figures.county_changes, key=lambda county: -county["start"])[:MOST_COUNTIES]
    listed = sorted(largest, key=lambda county: (names.county(county["county_name"]).lower(), county["state_name"]))
    if len(listed) < 2:
        return []
    columns = next(count for most, count in COLUMNS.items() if len(listed) <= most)
    has_several_states = len({county["state_name"] for county in listed}) > 1
    is_compared = bool(figures.subject.base)
    rows = [
        [
            names.county(county["county_name"]) + f", {county['state_name']}" * has_several_states,
            f"{county['start']:,.0f}" if columns + is_compared < 4 else "",
            Estimate(county["population"], county["lower_80"], county["upper_80"], county["start"]).text,
            "" if is_compared and columns > 3 else percent_change(county["start"], county["population"]),
            signed(county["population"] - county["base"]) if is_compared else "",
        ]
        for county in listed
    ]
    difference = _base_name(figures) if columns == 1 else _short_base_name(figures)
    header = ["County", str(figures.subject.launch_year), str(figures.subject.year), "Change", difference]
    length = math.ceil(len(rows) / columns)
    return [filled_table(header, rows[first : first + length]) for first in range(0, len(rows), length)]


def backtests(figures: Figures) -> Table:
    def inside(test: Row) -> str:
        if test["lower_80"] is None:
            return "no range then" if any(each["lower_80"] is not None for each in figures.backtests) else ""
        return "yes" if test["lower_80"] <= test["actual"] <= test["upper_80"] else "no"

    tests = figures.backtests
    if len(tests) > MOST_BACKTESTS:
        tests = [tests[0], tests[len(tests) // 2], tests[-1]]
    rows = [
        [
            f"From {test['launch_year']} to {test['year']}",
            f"{test['projected']:,.0f}",
            f"{test['actual']:,.0f}",
            miss(test["projected"], test["actual"]),
            inside(test),
        ]
        for test in tests
    ]
    return filled_table(["Test", "Projected", "Actual", "Error", f"Within the {range_name(figures).lower()}"], rows)
