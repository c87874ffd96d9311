"""Histories from CDC WONDER's population exports."""

import re
from dataclasses import replace

import pandas as pd

from countycast.inputs.formats.plain_population import read_plain
from countycast.inputs.layout import Layout
from countycast.inputs.table import Table

WONDER_AGE = re.compile(r"(fiveyear|singleyear)?age(group)?s?")


def read_wonder(table: Table) -> pd.DataFrame:
    ages = [column for column in table.rows if WONDER_AGE.fullmatch(column)]
    table = replace(table, rows=table.rows.rename(columns=dict.fromkeys(ages[:1], "age")))
    if lacking := [key for key in ("age", "sex", "county", "year") if key not in table]:
        raise table.error(
            f"this CDC WONDER export has no {' or '.join(lacking)} column. "
            "Export it again, grouped by year, county, sex and age group."
        )
    # "Missing" marks a county that did not exist in that year.
    return read_plain(table.where((table.rows.notes != "Total") & (table.rows.population != "Missing")))


LAYOUTS = (
    Layout("wonder", "population", "notes yearlyjuly1stestimatescode population", read_wonder, gives="population"),
)
