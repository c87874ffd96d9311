"""Tables of assumptions: what fertility, life expectancy and migration are to reach, where and by when."""

import re

import pandas as pd

from countycast.inputs.columns.layout import Layout, only_remarks
from countycast.inputs.counting import own_rows, plain
from countycast.inputs.formats.plain_controls import scenario_names
from countycast.inputs.tables.table import Synonyms, Table
from countycast.inputs.values import labels

RATES = {  # what can be meant, and in what unit
    "total_fertility_rate": (0, 6, "children per woman, such as 1.6"),
    "life_expectancy": (50, 110, "years at birth, such as 82"),
}
MIGRATION = ("net_migration", "domestic_migration", "international_migration")
COLUMNS: Synonyms = {
    "scenario": ("series", "variant"),
    "year": (*plain.SYNONYMS["year"], "targetyear"),
    "state": ("state", *plain.SYNONYMS["state"]),
    "county": plain.NAMED_COUNTY,
    "total_fertility_rate": ("tfr", "fertility", "fertilityrate", "totalfertility"),
    "life_expectancy": ("e0", "lifeexpectancyatbirth"),
    "net_migration": ("migration", "netmig"),
    "domestic_migration": ("netdomesticmigration", "domestic", "domesticmig"),
    "international_migration": ("netinternationalmigration", "international", "internationalmig"),
    "notes": ("note", "comment", "comments"),
}
AVERAGE = re.compile(r"(?i)(?:average|avg|mean)\b.*")
SPAN = re.compile(r"(?i)[a-z]+\.?(?: of)? ([0-9]{4})(?: ?(?:[-\u2013]|to) ?([0-9]{4}))?")
ROUNDING = 1.5  # people


def _span(value: str) -> tuple[int, int]:
    if not (span := SPAN.fullmatch(value)) or span[1] > (span[2] or span[1]):
        raise ValueError("names no span of years. Write it as average 2011-2019.")
    return int(span[1]), int(span[2] or span[1])


def _figures(table: Table, measure: str) -> pd.DataFrame:
    given = own_rows.filled(table, measure)
    is_average = given.matches(measure, AVERAGE) & (measure in MIGRATION)
    spans, numbers = given.where(is_average).convert(measure, _span), given.where(~is_average)
    values = numbers.numbers(measure, measure in MIGRATION, measure in MIGRATION) if len(numbers.rows) else None
    columns = {"value": values, "first_year": spans.map(min), "last_year": spans.map(max)}
    figures = pd.DataFrame(columns, given.rows.index).astype(float)
    if measure in RATES and (is_wrong := ~figures.value.between(*RATES[measure][:2])).any():
        cause = f"{measure} {figures.value[is_wrong.idxmax()]:g} is not possible. Give {RATES[measure][2]}."
        raise table.error(cause, is_wrong.idxmax())
    return figures.assign(measure=measure)


def _refuse_parts_that_differ(table: Table, figures: list[pd.DataFrame]) -> None:
    net, domestic, international = (each.value.reindex(table.rows.index) for each in figures)
    if (is_wrong := (domestic + international - net).abs() > ROUNDING).any():
        line = is_wrong.idxmax()
        cause = f"net_migration is {net[line]:,.0f}, but its parts sum to {domestic[line] + international[line]:,.0f}."
        raise table.error(f"{cause} Correct one, or leave it empty.", line)


def read_assumptions(table: Table) -> pd.DataFrame:
    """A row for each figure. A line with none still names its scenario, in which all is steady."""
    lines = pd.DataFrame(
        {
            "place": own_rows.lines(table),
            "scenario": scenario_names(table),
            "year": table.convert("year", labels.year),
            "area": own_rows.areas(table),
            "is_for_nation": own_rows.names_the_nation(table),
            "notes": table.text("notes"),
        },
        table.rows.index,
    )
    if not any(measure in table for measure in (*RATES, *MIGRATION)):
        raise table.error(f"assumes nothing. Add a column of {', '.join([*RATES, *MIGRATION])}.")
    figures = [_figures(table, measure) for measure in (*RATES, *MIGRATION)]
    _refuse_parts_that_differ(table, figures[len(RATES) :])
    for each in figures:
        table.refuse_duplicates(lines.loc[each.index, ["scenario", "area", "year"]])
    return lines.join(pd.concat([each for each in figures if len(each)] or figures))


LAYOUTS = (
    Layout(
        "assumptions", "assumptions", "scenario year", read_assumptions, COLUMNS, "assumptions", is_plain=True,
        kind="assumptions", optional=" ".join(list(COLUMNS)[2:]), others=only_remarks(COLUMNS),
        needs=f"Assumptions are scenario and year, with any of {', '.join([*RATES, *MIGRATION])}.",
    ),
)  # fmt: skip
