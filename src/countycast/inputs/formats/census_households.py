"""Households by tenure and the householder's age: ACS table B25007, and the censuses' H13 (2020) and H17 (2010)."""

import re

import pandas as pd

from countycast.inputs.columns.headers import YEAR_IN_NAME
from countycast.inputs.columns.layout import Layout
from countycast.inputs.counting import plain
from countycast.inputs.counting.totals import compare
from countycast.inputs.formats.census_group_quarters import LABEL_ROW
from countycast.inputs.tables.table import Table, listed
from countycast.inputs.values import labels

# Cell 1 is every household. The owners' total and the renters' are each followed by these bands.
BANDS = ((15, 20), (25, 30), (35, 40), (45, 50), (55, 55), (60, 60), (65, 70), (75, 80), (85, 85))
OWNERS, RENTERS = 2, 12
CELLS = {cell: f"cell{cell}" for cell in range(1, 22)}
OTHER_PLACE = re.compile(r"(?!0500000US)\w{7}US\w*")
NO_COUNT = re.compile(r"|null|N|\(X\)|-|\*+|-(\d)\1{8}(\.0)?")
SPAN_AND_END = re.compile(r"acs(?:dt)?[\W_]?([135])[\W_]?(?:y|yr|year)?[\W_]?(20\d\d)(?!\d)")
SPAN = re.compile(r"(?<!\d)([135])[\W_]?y|acs([135])(?!\d)")
LIKELIEST_YEAR = "2022"


def _read(table: Table, name: str) -> tuple[Table, pd.DataFrame]:
    """The table's counties, and their bands."""
    if "county" in table:
        table = table.drop(table.matches("county", LABEL_ROW), "they hold the labels of the columns")
    if "county" not in table or (is_other := table.matches("county", OTHER_PLACE)).all():
        raise table.error(f"has no counties. Download table {name} again, with counties as its geography.")
    table = table.drop(is_other, "they are for places other than counties")
    is_null = pd.concat([table.matches(cell, NO_COUNT) for cell in CELLS.values() if cell in table], axis=1).any(axis=1)
    if is_null.all():
        raise table.error(
            f"has null codes or blanks in place of counts. Download table {name} again.", is_null.idxmax()
        )
    if is_null.any():
        text = f"Null codes or blanks stand for the counts of {listed(list(plain.counties(table)[is_null]), 5)}"
        table.note(f"{text}, first on {table.line(is_null.idxmax())}. They are left out.", "rows_left_out", "warning")
    table = table.where(~is_null)
    keys = pd.DataFrame({"county_fips": plain.counties(table)})
    if "year" in table:
        keys["year"] = table.convert("year", labels.year)
    table.refuse_duplicates(keys)
    owners, renters = (
        [table.numbers(CELLS[total + 1 + at]) for at in range(len(BANDS))] for total in (OWNERS, RENTERS)
    )
    for total, parts in ((OWNERS, owners), (RENTERS, renters), (1, owners + renters)):
        if CELLS[total] in table:
            compare(table, table.numbers(CELLS[total]), sum(parts), 0, table.headers[CELLS[total]])
    return table, pd.concat(
        keys.assign(age_start=first, age_last_start=last, households=owned + rented)
        for (first, last), owned, rented in zip(BANDS, owners, renters, strict=True)
    )


def _year_in_name(table: Table) -> int:
    """A table of several years is named after the last, and stands for the middle one."""
    name = table.path.name.lower()
    years, span = sorted(set(map(int, YEAR_IN_NAME.findall(name)))), None
    if found := SPAN_AND_END.search(name):
        years, span = [int(found[2])], int(found[1])
    elif len(years) == 2 and years[1] - years[0] == 4:
        years, span = years[1:], 5
    elif found := SPAN.search(name):
        span = int(found[1] or found[2])
    if len(years) != 1:
        cause = "neither a column nor its name gives its year. Set it below: of five years, the middle one."
        raise table.error(cause, proposal={"set": {"year": LIKELIEST_YEAR}})
    year = years[0] - (span or 1) // 2
    text = f"Its year, {year}, is taken from the file's name"
    if span is None:
        table.note(f"{text}. If it is a five-year table, set the middle year in a description.", "assumed", "warning")
    else:
        table.note(f"{text}: the middle of {years[0] - span + 1} to {years[0]}." if span > 1 else f"{text}.", "assumed")
    return year


def read_acs(table: Table) -> pd.DataFrame:
    table, rows = _read(table, "B25007")
    return (rows if "year" in rows else rows.assign(year=_year_in_name(table))).assign(source="acs")


def _census(name: str, year: int, *spellings: str) -> Layout:
    def read(table: Table) -> pd.DataFrame:
        table, rows = _read(table, name)
        if "year" in rows and (rows.year != year).any():
            raise table.error(
                f"is table {name}, which is of {year}, yet is given another year. Remove or correct that."
            )
        return rows.assign(year=year, source="census")

    return Layout(f"census_{name.lower()}", "households", "cell3 cell21", read, _synonyms(*spellings), "households")


def _synonyms(*spellings: str) -> dict[str, tuple[str, ...]]:
    cells = {name: tuple(spelling.format(cell) for spelling in spellings) for cell, name in CELLS.items()}
    return {key: plain.SYNONYMS[key] for key in ("county", "state", "year")} | cells


LAYOUTS = (
    Layout(
        "acs_b25007",
        "households",
        "cell3 cell21",
        read_acs,
        _synonyms("b25007{:03d}e", "b25007e{:03d}"),
        "households",
        other_place=OTHER_PLACE,
    ),
    _census("H13", 2020, "h13{:03d}n"),
    _census("H17", 2010, "h017{:03d}", "h017{:04d}"),
)
