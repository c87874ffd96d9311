"""Births by county, from the Census Bureau's totals and components of change (co-est...-alldata)."""

import re

import pandas as pd

from countycast.inputs.columns.layout import Layout
from countycast.inputs.counting import plain
from countycast.inputs.tables.table import Table
from countycast.inputs.values import labels


def read_census_births(table: Table) -> pd.DataFrame:
    """Births in the twelve months to each July. A file's first year covers April to June only."""
    table = table.drop(table.convert("county", labels.whole_number) == 0, "they are for a whole state")
    keys = plain.county_key(table)
    columns = sorted(column for column in table.rows if re.fullmatch(r"births\d{4}", column))
    if len(columns) < 2:
        raise table.error("has no full year of births (BIRTHS2011 and so on). Use the 'alldata' file of totals.")
    return pd.concat(keys.assign(year=int(column[-4:]), births=table.numbers(column)) for column in columns[1:])


LAYOUTS = (
    Layout("county_births", "components", "sumlev state county ctyname", read_census_births, {}, "county_births"),
)
