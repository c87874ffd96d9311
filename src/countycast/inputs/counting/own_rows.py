"""What the tables of adjustments, assumptions and measures share: each row stands alone, and a blank means all."""

import pandas as pd

from countycast.inputs.tables.table import Table
from countycast.inputs.values import county_codes, labels


def lines(table: Table) -> list[str]:
    """Where each row stands, for messages."""
    return [f"{table.place}, {table.line(line)}" for line in table.rows.index]


def filled(table: Table, column: str) -> Table:
    table = table if column in table else table.with_column(column, "")
    return table.where(table.column(column) != "")


def narrowed(table: Table, column: str) -> Table:
    """The rows that narrow this column down; blank and All mean everyone."""
    table = filled(table, column)
    return table.where(~table.matches(column, labels.TOTAL) | table.matches(column, labels.NAMES_A_RACE))


def areas(table: Table) -> pd.Series:
    """A county's or a state's code, or All."""
    found = pd.Series("All", table.rows.index, object)
    found.update(narrowed(table, "state").convert("state", labels.state))
    counties = filled(table, "county")
    if len((counties := counties.where(~counties.matches("county", labels.TOTAL))).rows):
        codes = county_codes.counties(counties)
        found.update(codes.mask(codes.str.endswith("000"), codes.str[:2]))
    return found.replace("00", "All")
