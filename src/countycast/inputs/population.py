"""Histories from plain tables and CDC WONDER exports."""

import re
from dataclasses import replace
from pathlib import Path

import pandas as pd

from countycast.inputs import labels, plain
from countycast.inputs.table import Table
from countycast.inputs.totals import without_totals

CELL_KEYS = ["year", "county", "sex", "age", "race", "origin"]
WONDER_AGE = re.compile(r"(fiveyear|singleyear)?age(group)?s?")


def read_plain(table: Table) -> pd.DataFrame:
    table = without_totals(table, CELL_KEYS)
    return plain.cells(table).assign(population=table.numbers("population"))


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


def _measure_in_name(path: Path) -> str:
    def has(word: str, file: Path) -> bool:
        return re.search(rf"(?<![a-z])({word})", file.name.lower()) is not None

    if has("household", path):
        return "household"
    # A lone "group_quarters_total.csv" is no half of a pair.
    is_half = not has("quarters|gq", path) or any(has("household", other) for other in path.parent.iterdir())
    return "total" if has("total", path) and is_half else "group_quarters"


def read_group_quarters(table: Table) -> pd.DataFrame:
    """One measure a row: group quarters themselves, or the total or household counts that give them."""
    table = without_totals(table, CELL_KEYS)
    measures = {measure: measure for measure in ("total", "household") if measure in table}
    if "population" in table:
        measures = {_measure_in_name(table.path): "population"}
    cells = plain.cells(table, may_be_sparse=True)
    return pd.concat(cells.assign(measure=name, population=table.numbers(column)) for name, column in measures.items())


def read_base_projection(table: Table) -> pd.DataFrame:
    table = without_totals(table, ["year", "county"])
    keys = pd.DataFrame({"year": table.convert("year", labels.year), "county_fips": plain.counties(table)})
    table.refuse_duplicates(keys)
    return keys.assign(population=table.numbers("population"))
