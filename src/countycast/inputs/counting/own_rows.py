"""What the tables of a user's own scenarios, areas and measures share: names of their choosing, and blanks for all."""

import re
from collections.abc import Callable

import pandas as pd

from countycast.inputs.tables.table import Table
from countycast.inputs.values import county_codes, labels

STATEWIDE = re.compile(r"(?i)(whole |entire )?state(wide)?( total)?")


def lines(table: Table) -> list[str]:
    """Where each row stands, for messages."""
    return [f"{table.place}, {table.line(line)}" for line in table.rows.index]


def names(table: Table, column: str, key: Callable[[str], str] = str) -> pd.Series:
    """Two that are nearly alike are a slip, unless they have one `key`, which makes them one."""
    given = table.convert(column, labels.name)
    spellings = given[~given.map(key).duplicated()]
    loosely = spellings.map(labels.loosely)
    if (twice := loosely.duplicated()).any():
        first = spellings[loosely == loosely[line := twice.idxmax()]].iloc[0]
        cause = f"{column} {spellings[line]!r} differs from {first!r} only in letter case or punctuation"
        raise table.error(f"{cause}. If the two are the same, spell them the same way. If not, rename one.", line)
    return given


def filled(table: Table, column: str) -> Table:
    table = table if column in table else table.with_column(column, "")
    return table.where(table.column(column) != "")


def narrowed(table: Table, column: str) -> Table:
    """The rows that narrow this column down; blank and All mean everyone."""
    table = filled(table, column)
    return table.where(~table.matches(column, labels.TOTAL) | table.matches(column, labels.NAMES_A_RACE))


def names_the_nation(table: Table, row_areas: pd.Series) -> pd.Series:
    """Whether each row's state or county is a name of the United States. `row_areas` are from `areas`."""
    is_named = pd.Series(False, table.rows.index)
    for column in ("state", "county"):
        if column in table:
            is_named |= table.matches(column, county_codes.NATION)
    return is_named & (row_areas == "All")


def areas(table: Table) -> pd.Series:
    """A county's or a state's code, or All."""
    found = pd.Series("All", table.rows.index, object)
    found.update(narrowed(table, "state").convert("state", labels.state))
    counties = filled(table, "county")
    is_total = counties.matches("county", labels.TOTAL)
    # Among the counties of one state, `Statewide` is that state.
    is_their_state = counties.matches("county", STATEWIDE) & (found[is_total.index] == "All") & ~is_total.all()
    if len((counties := counties.where(~is_total | is_their_state)).rows):
        codes = county_codes.counties(counties)
        found.update(codes.mask(codes.str.endswith("000"), codes.str[:2]))
    return found.replace("00", "All")
