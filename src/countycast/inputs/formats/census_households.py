"""The Census Bureau's tables of households: in all, or by tenure and the householder's age."""

import re

import pandas as pd

from countycast.inputs.columns import census_codes, dating
from countycast.inputs.columns.layout import Layout
from countycast.inputs.counting import plain
from countycast.inputs.counting.totals import compare
from countycast.inputs.formats.census_group_quarters import LABEL_ROW
from countycast.inputs.tables.table import Table
from countycast.inputs.values import labels
from countycast.inputs.values.place_names import county_in_words
from countycast.wording import agreeing, first_few

# Cell 1 is every household. The owners' total and the renters' are each followed by these bands.
BANDS = ((15, 20), (25, 30), (35, 40), (45, 50), (55, 55), (60, 60), (65, 70), (75, 80), (85, 85))
OWNERS, RENTERS = 2, 12
CELLS = {cell: f"cell{cell}" for cell in range(1, census_codes.AGE_CELLS + 1)}
BY_AGE = [name for cell, name in CELLS.items() if cell not in (1, OWNERS, RENTERS)]
OTHER_PLACE = re.compile(r"(?!05000(00)?US)\d\w{4,6}US\w*")
NO_COUNT = re.compile(r"|null|NA?|\(X\)|-|\*+|-(\d)\1{8}(\.0)?")
MOST_COUNTIES_NAMED = 5


def _counties(table: Table, cells: list[str]) -> Table:
    """The rows of counties that have figures."""
    if "county" in table:
        table = table.drop(table.matches("county", LABEL_ROW), "they are the labels of the columns")
    if "county" in table and not (is_other := table.matches("county", OTHER_PLACE)).all():
        table = table.drop(is_other, "they are for places other than counties")
        is_other = plain.counties(table).str.endswith("000")
    if "county" not in table or is_other.all():
        raise table.error("the table has no counties. Download the table again, with counties as its geography.")
    table = table.drop(is_other, "they are for a state or the nation")
    is_null = pd.concat([table.matches(cell, NO_COUNT) for cell in cells], axis=1).any(axis=1)
    if is_null.all():
        raise table.error(
            "every county has blanks or the Census Bureau's null codes in place of its household counts. "
            "Download the table again.",
            is_null.idxmax(),
        )
    if is_null.any():
        names = [county_in_words(code) for code in plain.counties(table)[is_null]]
        counties = first_few(names, MOST_COUNTIES_NAMED, "county", "counties")
        line = table.line(is_null.idxmax())
        left_out = agreeing(
            len(names), f"That row, {line}, is left out.", f"Those rows are left out, starting at {line}."
        )
        text = f"The table has blanks or the Census Bureau's null codes in place of household counts for {counties}."
        table.note(f"{text} {left_out}", "rows_left_out", "warning")
    return table.where(~is_null)


def _read(table: Table) -> pd.DataFrame:
    has_ages = all(cell in table for cell in BY_AGE) or CELLS[1] not in table
    table = _counties(table, [cell for cell in CELLS.values() if cell in table] if has_ages else [CELLS[1]])
    keys = pd.DataFrame({"county_fips": plain.counties(table)})
    if "year" in table:
        keys["year"] = table.convert("year", labels.year)
    table.refuse_duplicates(keys)
    if not has_ages:
        return keys.assign(age_start=BANDS[0][0], age_last_start=BANDS[-1][1], households=table.numbers(CELLS[1]))
    owners, renters = (
        [table.numbers(CELLS[total + 1 + at]) for at in range(len(BANDS))] for total in (OWNERS, RENTERS)
    )
    for total, parts in ((OWNERS, owners), (RENTERS, renters), (1, owners + renters)):
        if CELLS[total] in table:
            compare(table, table.numbers(CELLS[total]), sum(parts), 0, table.headers[CELLS[total]])
    return pd.concat(
        keys.assign(age_start=first, age_last_start=last, households=owned + rented)
        for (first, last), owned, rented in zip(BANDS, owners, renters, strict=True)
    )


def _layouts(by_age: str, in_all: str, census: int | None) -> tuple[Layout, ...]:
    """Of one census, or of the survey."""

    def read(table: Table) -> pd.DataFrame:
        rows = _read(table)
        if census and "year" in rows and (rows.year != census).any():
            raise table.error(
                f"this table is from the {census} census, but a year column or the description file gives it another "
                f"year. Remove that year, or change it to {census}."
            )
        rows = rows if "year" in rows else rows.assign(year=census or dating.year_of(table, is_pooled=True))
        return rows.assign(source="census" if census else "acs")

    tables = {code: known for code, known in census_codes.TABLES.items() if code.census == census}
    synonyms = {key: plain.BY_COUNTY[key] for key in ("county", "state", "year")} | {
        column: tuple(
            spelling
            for code, known in tables.items()
            if cell == 1 or known.has_ages
            for spelling in census_codes.spellings(code, known.cell + cell - 1)
        )
        for cell, column in CELLS.items()
    }
    return tuple(
        Layout(
            name,
            "households",
            columns,
            read,
            synonyms,
            "households",
            other_place=OTHER_PLACE,
            prepare=census_codes.prepare,
        )
        for name, columns in ((by_age, "cell3 cell21"), (in_all, "cell1"))
    )


LAYOUTS = (
    *_layouts("acs_b25007", "acs_households", None),
    *_layouts("census_h13", "census_households_2020", 2020),
    *_layouts("census_h17", "census_households_2010", 2010),
)
