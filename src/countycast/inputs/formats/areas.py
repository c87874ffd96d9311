"""Groups of counties: a user's own, or the Census Bureau's delineation of metropolitan and micropolitan areas."""

import pandas as pd

from countycast.inputs import labels, plain
from countycast.inputs.layout import Layout
from countycast.inputs.table import Synonyms, Table

OWN: Synonyms = {
    "area_name": ("areatitle",),
    "county": (*plain.SYNONYMS["county"], "county", "countyname"),
    "state": plain.SYNONYMS["state"],
}
DELINEATION: Synonyms = {"cbsa_title": (), "county": ("fipscountycode",), "state": ("fipsstatecode",)}


def _members(table: Table, column: str) -> pd.DataFrame:
    rows = pd.DataFrame({"area_name": table.convert(column, labels.name), "county_fips": plain.counties(table)})
    if (is_wider := rows.county_fips.str.endswith("000")).any():
        raise table.error("names no county. Give a row for each county of the area.", is_wider.idxmax())
    table.refuse_duplicates(rows)
    return rows


def read_own(table: Table) -> pd.DataFrame:
    return _members(table, "area_name").assign(is_own=True)


def read_delineation(table: Table) -> pd.DataFrame:
    is_note = (table.rows[["cbsa_title", "county", "state"]] == "").all(axis=1)
    return _members(table.drop(is_note, "they are notes"), "cbsa_title").assign(is_own=False)


LAYOUTS = (
    Layout("metropolitan_areas", "geography", "cbsa_title state county", read_delineation, DELINEATION, "areas"),
    Layout(
        "areas", "geography", "area_name county", read_own, OWN, "areas", is_plain=True,
        needs="Areas need area_name and county_fips.",
    ),
)  # fmt: skip
