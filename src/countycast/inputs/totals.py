"""Drops the total rows of a plain table, where the rows that they sum are there."""

import re
from dataclasses import replace

import pandas as pd

from countycast.inputs import labels
from countycast.inputs.table import Table

STATE_AS_COUNTY = re.compile(r"(0+|\d{1,2}000)(\.0+)?")
EMPTY = re.compile("")
PLACE_AND_TIME = ("scenario", "year", "state", "county")


def _is_total(table: Table, key: str) -> pd.Series:
    total = table.matches(key, labels.TOTAL)
    if key == "county":
        return total | table.matches(key, STATE_AS_COUNTY)
    if key in ("race", "origin"):  # "Total Hispanic" is a group, not the sum of the others
        return total & ~table.matches(key, labels.NAMES_A_RACE)
    return total


def _refuse_orphans(table: Table, totals: pd.DataFrame) -> None:
    """A total over ages, sexes or races is the only count of its people if its place and year have no other rows."""
    keys = [key for key in PLACE_AND_TIME if key in table]
    if not keys or not totals.any(axis=None):
        return
    is_detail = ~totals.any(axis=1)
    has_detail = is_detail.groupby([table.rows[key] for key in keys], observed=True).transform("any")
    is_placed = (table.rows[keys] != "").all(axis=1) & ~totals.filter(keys).any(axis=1)
    if (orphans := is_placed & ~has_detail).any():
        line = orphans.idxmax()
        cause = f"is a total over {totals.loc[line].idxmax()}, with no rows that it sums"
        raise table.error(f"{cause}. Add them, or give such rows a file of their own.", line)


def without_totals(table: Table, keys: list[str], within: str | None = None) -> Table:
    """A key that is a total or empty in every row (of a `within` group) is no dimension, and becomes empty."""
    # A total at the foot of a sheet has its label in the first column, whichever that is, and no year or age.
    has_no_key = (table.rows.filter(["year", "age"]) == "").all(axis=1)
    table = table.where(~(has_no_key & table.matches(table.rows.columns[0], labels.TOTAL)))
    rows = table.rows.copy()
    group = rows[within].astype(str).str.lower() if within else pd.Series(0, rows.index)
    totals = pd.DataFrame(index=rows.index)
    for key in [key for key in keys if key in table]:
        total = _is_total(table, key)
        unused = (total | table.matches(key, EMPTY)).groupby(group).transform("all")
        totals[key] = total & ~unused
        if unused.all() and key in ("race", "origin", "state"):
            del rows[key]
        elif within and unused.any():
            rows[key] = rows[key].astype(object).mask(unused, "").astype("category")
        elif total.all():
            raise table.error(f"has only totals over {key}. Give a row for each {key}.")
    if totals.any(axis=1).all():
        raise table.error("has only total rows. Add the rows that they sum.")
    _refuse_orphans(table, totals)
    return replace(table, rows=rows[~totals.any(axis=1)])
