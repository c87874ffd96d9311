"""A user's table of people who arrive, leave or move."""

import pandas as pd

from countycast.inputs import ages, groups, labels, plain
from countycast.inputs.formats.plain_controls import scenario_names
from countycast.inputs.layout import Layout
from countycast.inputs.table import Synonyms, Table

FLOWS = "flows"
COLUMNS: Synonyms = {
    "scenario": ("scenarioname",),
    "base_scenario": ("base", "baseline", "baselinescenario", "basedon"),
    "county": (*plain.SYNONYMS["county"], "county", "countyname", "from", "fromcounty", "fromcountyfips", "fromfips"),
    "to": ("tocounty", "tocountyfips", "tofips", "destination", "destinationfips", "dest", "moveto"),
    "people": ("persons", "population", "pop", "count", "change"),
    **{key: plain.SYNONYMS[key] for key in ("state", "year", "sex", "age", "race")},
}
REMARKS = ("note", "comment", "remark", "reason", "description", "source", "label", "why", "name")
PLACE_NAMES = ("countylabel", "statelabel")  # what name_columns calls a column of names beside the codes


def _given(table: Table, column: str) -> Table:
    """The rows that narrow this column down; blank and All mean everyone."""
    table = table if column in table else table.with_column(column, "")
    is_everyone = table.matches(column, labels.TOTAL) & ~table.matches(column, labels.NAMES_A_RACE)
    return table.where((table.rows[column] != "") & ~is_everyone)


def _band(value: str) -> tuple[int, int]:
    """A bare age is the five-year group that it starts, as in every other table, or else that single year."""
    first, last = ages.parse_band(value)
    last = (first + 4 if first % 5 == 0 else first) if last is None else last
    return min(first, ages.TOP_GROUP), ages.TOP_GROUP + 4 if last >= ages.TOP_GROUP else last


def _destinations(table: Table) -> pd.Series:
    moves = table.where(table.text("to").notna())
    if moves.rows.empty:
        return pd.Series(dtype=object)
    is_flows = moves.rows.to.astype(str).str.lower() == FLOWS
    named = moves.where(~is_flows)
    remedy = f"Write a five-digit county code, or {FLOWS}."

    def county(value: str) -> str:
        try:
            return labels.county(value)
        except ValueError:
            raise ValueError(f"is no destination. {remedy}") from None

    return named.convert("to", county).reindex(moves.rows.index).astype(object).mask(is_flows, FLOWS)


def read_adjustments(table: Table) -> pd.DataFrame:
    # A misspelt column would turn a move into a loss, or a band into all ages.
    for name in table.rows:
        is_remark = name in PLACE_NAMES or any(word in name for word in REMARKS)
        if name not in COLUMNS and not is_remark and (table.rows[name] != "").any():
            raise table.error(
                f"column {table.headers[name]!r} is not understood. Call it one of {', '.join(COLUMNS)}; or notes."
            )
    rows = pd.DataFrame(
        {
            "place": [f"{table.place}, {table.line(line)}" for line in table.rows.index],
            "scenario": scenario_names(table),
            "base_scenario": table.text("base_scenario"),
            "county_fips": plain.counties(table),
            "year": table.convert("year", labels.year),
            "people": table.numbers("people", signed=True),
        },
        table.rows.index,
    )
    bands = _given(table, "age").convert("age", _band)
    by_race = _given(table, "race")
    races = by_race.convert("race", groups.parse)
    rows = rows.assign(
        first_age=bands.map(lambda band: band[0]),
        last_age=bands.map(lambda band: band[1]),
        sex=_given(table, "sex").convert("sex", labels.sex),
        race_label=by_race.text("race"),
        race_4=races.map(lambda group: groups.name_among(groups.FOUR, group)),
        race_3=races.map(lambda group: groups.name_among(groups.THREE, group)),
        destination=_destinations(table),
    )
    for is_wrong, cause in (
        (rows.county_fips.str.endswith("000"), "names no county. Give a row for each county, and no totals."),
        (
            rows.destination.notna() & (rows.people > 0),
            "moves people who arrive. Those who leave for `to` are negative.",
        ),
        (rows.destination == rows.county_fips, "moves people to their own county. Correct `to`, or leave it empty."),
    ):
        if is_wrong.any():
            raise table.error(cause, is_wrong.idxmax())
    # Two projects may well share a county and a year, but a row that is repeated whole is a slip.
    if (repeated := table.rows.duplicated()).any():
        raise table.error("is a duplicate of an earlier row. Keep one, or add their people up.", repeated.idxmax())
    return rows


LAYOUTS = (
    Layout(
        "adjustments", "adjustments", "scenario county year people", read_adjustments, COLUMNS, "adjustments",
        is_plain=True, people=lambda rows: rows.rename(columns={"people": "population"}),
        needs="Adjustments are scenario, county_fips, year and people; and perhaps base_scenario, age, sex, race, to.",
    ),
)  # fmt: skip
