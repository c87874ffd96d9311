"""Commuting zones: USDA's of 1990, 2000 and 2020, the Urban Institute's crosswalk, or a plain table."""

import re

import pandas as pd

from countycast.inputs.columns.layout import Layout
from countycast.inputs.counting import plain
from countycast.inputs.formats.areas import unless_within_a_boundary
from countycast.inputs.tables.table import Table, column_key
from countycast.inputs.values import labels

# Each delineation numbers its zones anew. A file that has several is read for its newest.
VINTAGES = {"cz2020": 2020, "commutingzoneid2000": 2000, "czcode": 1990, "cz90": 1990}
ZONES = plain.SYNONYMS | {
    "commuting_zone": (*VINTAGES, "cz", "zone"),
    "zone_name": ("czname", "nameoflargestplaceincommutingzone"),
}


def _zone(code: str) -> str:
    code = re.sub(r"^(\d\d?)[, ](\d{3})$", r"\1\2", code)
    return f"{labels.whole_number(code):05d}" if re.fullmatch(r"\d{1,5}(\.0+)?", code) else labels.name(code)


def read_zones(table: Table) -> pd.DataFrame:
    zone = table.convert("commuting_zone", _zone)
    return plain.county_key(table).assign(
        commuting_zone=zone,
        zone_name=table.text("zone_name"),
        region=table.text("region"),
        vintage=VINTAGES.get(column_key(table.headers.get("commuting_zone", ""))),
    )


LAYOUTS = (
    Layout(
        "zones",
        "geography",
        "county commuting_zone",
        read_zones,
        ZONES,
        "zones",
        kind="commuting zones",
        optional="state zone_name region",
        others=unless_within_a_boundary,
        needs="A table of commuting zones needs the columns county_fips and commuting_zone.",
    ),
)
