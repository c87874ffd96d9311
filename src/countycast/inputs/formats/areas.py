"""Groups of counties: a user's own, or the Census Bureau's delineation of metropolitan and micropolitan areas."""

import re

import pandas as pd

from countycast.inputs.columns import meanings
from countycast.inputs.columns.layout import Layout, Verdict
from countycast.inputs.counting import own_rows, plain
from countycast.inputs.tables import numbers
from countycast.inputs.tables.table import Synonyms, Table
from countycast.inputs.values import labels

OWN: Synonyms = {
    "area_name": ("areatitle",),
    "county": plain.NAMED_COUNTY,
    "state": plain.SYNONYMS["state"],
}
DELINEATION: Synonyms = {"cbsa_title": (), "county": ("fipscountycode",), "state": ("fipsstatecode",)}


def _unless_whole(header: str, values: list[str]) -> Verdict | None:
    sizes = [numbers.roughly(value) for value in values]
    is_share = meanings.SHARE.search(meanings.words(header)) or all(0 <= size <= 1 for size in sizes)
    is_whole = set(sizes) in ({1}, {100}) or all(meanings.WHOLE.fullmatch(value) for value in values)
    if (is_share and not is_whole) or any(map(meanings.PART.search, values)):
        cause = "may give parts of counties, but an area holds only whole ones."
        return Verdict(f"{cause} To count each whole, `ignore` it in a description.", "error")
    return None


def _members(table: Table, column: str) -> pd.DataFrame:
    names = own_rows.names(table, column, str.lower)
    rows = pd.DataFrame({"area_name": names, "county_fips": plain.counties(table)})
    if (is_wider := rows.county_fips.str.endswith("000")).any():
        raise table.error(
            "names no county. Give a row for each county of the area.",
            line := is_wider.idxmax(),
            table.about_label("county", line),
        )
    table.refuse_duplicates(rows)
    return rows


def read_own(table: Table) -> pd.DataFrame:
    is_total = table.matches("county", labels.TOTAL) | (
        table.matches("area_name", labels.TOTAL) & (table.rows.county == "")
    )
    is_total &= ~table.matches("county", re.compile("(?i).*(state|all).*"))
    return _members(table.drop(is_total, "they are totals"), "area_name").assign(is_own=True)


def read_delineation(table: Table) -> pd.DataFrame:
    is_note = (table.rows[["cbsa_title", "county", "state"]] == "").all(axis=1)
    return _members(table.drop(is_note, "they are notes"), "cbsa_title").assign(is_own=False)


LAYOUTS = (
    Layout("metropolitan_areas", "geography", "cbsa_title state county", read_delineation, DELINEATION, "areas"),
    Layout(
        "areas", "geography", "area_name county", read_own, OWN, "areas", is_plain=True, kind="areas",
        optional="state", others=_unless_whole,
        needs="Areas need area_name and county_fips.",
    ),
)  # fmt: skip
