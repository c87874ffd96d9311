"""Census table PCO1, group quarters by sex and age, from the API or from data.census.gov."""

import re

import pandas as pd

from countycast.inputs.columns.layout import Layout
from countycast.inputs.counting import plain
from countycast.inputs.counting.totals import compare
from countycast.inputs.tables.table import Table, column_key

# Cell 1 is everyone. Each sex's total is followed by its eighteen age groups.
SEX_TOTALS = {"Male": 2, "Female": 21}
CELLS = {f"cell{cell}": (f"pco1{cell:03d}n", f"pco001{cell:03d}", f"pco001{cell:04d}") for cell in range(1, 40)}
LABEL_ROW = re.compile("geography|id", re.IGNORECASE)
NATION_OR_STATE = re.compile(r"0[14]000(00)?US\d*")


def _compare(table: Table, total: str, parts: pd.Series) -> None:
    if total in table:
        compare(table, table.numbers(total), parts, 0, table.headers[total])


def read(table: Table) -> pd.DataFrame:
    table = table.drop(table.matches("county", LABEL_ROW), "they are the labels of the columns")
    is_wider = table.matches("county", NATION_OR_STATE)
    if is_wider.all() or table.matches("county", re.compile(r"(?!0[145])\d{5,7}US\w*")).any():
        raise table.error(
            "the table has no counties, or has places other than counties, states and the nation. "
            "Download table PCO1 again, with only counties as its geography."
        )
    table = table.drop(is_wider, "they are for a state or the nation")
    keys = plain.county_key(table)
    parts = []
    for sex, total in SEX_TOTALS.items():
        people = [table.numbers(f"cell{total + 1 + group}") for group in range(18)]
        _compare(table, f"cell{total}", sum(people))
        parts += [keys.assign(sex=sex, age_start=5 * group, population=each) for group, each in enumerate(people)]
    cells = pd.concat(parts)
    _compare(table, "cell1", cells.population.groupby(level=0).sum())
    year = 2020 if column_key(table.headers["cell3"]).startswith("pco1") else 2010
    return cells.assign(year=year, measure="group_quarters")


LAYOUTS = (
    Layout("census_pco1", "group_quarters", "county cell3 cell39", read, plain.SYNONYMS | CELLS, "group_quarters"),
)
