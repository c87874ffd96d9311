"""Births, deaths and net migration by county, from the Census Bureau's county totals (co-est...-alldata)."""

import re

import pandas as pd

from countycast.inputs.columns.layout import Layout
from countycast.inputs.counting import plain
from countycast.inputs.tables.table import Table
from countycast.inputs.values import labels


def read_census_births(table: Table) -> pd.DataFrame:
    """Those of the twelve months to each July. A file's first year covers April to June only."""
    table = table.drop(table.convert("county", labels.whole_number) == 0, "they are for a whole state")
    keys = plain.county_key(table)
    columns = sorted(column for column in table.rows if re.fullmatch(r"births\d{4}", column))
    if len(columns) < 2:
        raise table.error(
            "the file has no full year of births, which would be in a column such as BIRTHS2011. "
            "Use the Census Bureau's file of county totals that has 'alldata' in its name."
        )

    def if_given(column: str, signed: bool = False) -> pd.Series | float:
        return table.numbers(column, signed) if column in table else float("nan")

    return pd.concat(
        keys.assign(
            year=int(year),
            births=table.numbers(f"births{year}"),
            deaths=if_given(f"deaths{year}"),
            net_migration=if_given(f"netmig{year}", signed=True),
            domestic_migration=if_given(f"domesticmig{year}", signed=True),
            international_migration=if_given(f"internationalmig{year}", signed=True),
        )
        for year in (column[-4:] for column in columns[1:])
    )


LAYOUTS = (
    Layout("county_births", "components", "sumlev state county ctyname", read_census_births, {}, "county_births"),
)
