"""Plain tables of history, and of a user's own county projection."""

import pandas as pd

from countycast.inputs import labels, plain
from countycast.inputs.layout import Layout
from countycast.inputs.table import Table
from countycast.inputs.totals import without_totals

CELL_KEYS = ["year", "county", "sex", "age", "race", "origin"]


def read_plain(table: Table) -> pd.DataFrame:
    table = without_totals(table, CELL_KEYS)
    return plain.cells(table).assign(population=table.numbers("population"))


def read_base_projection(table: Table) -> pd.DataFrame:
    table = without_totals(table, ["year", "county"])
    keys = pd.DataFrame({"year": table.convert("year", labels.year), "county_fips": plain.counties(table)})
    table.refuse_duplicates(keys)
    return keys.assign(population=table.numbers("population"))


LAYOUTS = (
    Layout("population", "population", "year county sex age population", read_plain, gives="population", is_plain=True),
    Layout(
        "base_projection",
        "base_projection",
        "county year population",
        read_base_projection,
        gives="base_projection",
        is_plain=True,
    ),
)
