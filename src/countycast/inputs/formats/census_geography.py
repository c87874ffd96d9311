"""The Census Bureau's Gazetteer and its list of neighboring counties."""

import re

import pandas as pd

from countycast.inputs.columns.layout import Layout
from countycast.inputs.counting import plain
from countycast.inputs.tables.table import Table
from countycast.inputs.values import labels

NEIGHBOR_FIPS = "neighbour_fips"  # the released name of the reader's column
ADJACENCY = {
    "county": ("countygeoid", "countyfips"),
    "neighbor": ("neighbour", "neighborgeoid", "neighbourfips", "neighbor"),  # users' files may use either spelling
}
ADJACENCY_2010_HEADER = ["county name", "county", "neighbor name", "neighbor"]


def read_gazetteer(table: Table) -> pd.DataFrame:
    # Only the file of 2010 has that census's counts, and the Bureau gives it no year in its name.
    named = re.search(r"20\d\d", table.path.name)
    vintage = 2010 if "pop10" in table else int(named[0]) if named else None
    if named and "pop10" not in table:
        table.note(f"Based on its name, the file is read as the Gazetteer for {vintage}.")
    area = table.numbers("alandsqmi", counts=False)
    return plain.county_key(table).assign(name=table.text("name"), aland_sqmi=area, vintage=vintage)


def _header_of_2010(first_row: list[str]) -> list[str] | None:
    return ADJACENCY_2010_HEADER if re.fullmatch(r"(.+, [A-Z]{2}\t\d{4,5}\t?){2}\t*", "\t".join(first_row)) else None


def read_adjacency(table: Table) -> pd.DataFrame:
    # The 2010 file names a county on its first line only.
    named = table.where(table.rows.county != "")
    county = named.convert("county", labels.county).reindex(table.rows.index).ffill()
    has_neighbor = table.rows.neighbor != ""  # islands have none
    neighbor = table.where(has_neighbor).convert("neighbor", labels.county)
    return pd.DataFrame({"county_fips": county[has_neighbor], NEIGHBOR_FIPS: neighbor})


LAYOUTS = (
    Layout("gazetteer", "geography", "county name alandsqmi", read_gazetteer, gives="gazetteer"),
    Layout(
        "adjacency",
        "geography",
        "county neighbor",
        read_adjacency,
        ADJACENCY,
        "adjacency",
        lend_header=_header_of_2010,
    ),
)
