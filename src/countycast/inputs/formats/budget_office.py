"""The Congressional Budget Office's projected birth and death rates."""

import pandas as pd

from countycast.inputs.columns.layout import Layout
from countycast.inputs.formats import projected_rates
from countycast.inputs.tables.table import Table
from countycast.inputs.values import labels


def _rates(table: Table, column: str) -> pd.DataFrame:
    keys = pd.DataFrame({"year": table.convert("year", labels.year), "age": table.convert("age", labels.whole_number)})
    if "sex" in table:
        keys["sex"] = table.convert("sex", labels.sex)
    table.refuse_duplicates(keys)
    return keys.assign(rate=table.numbers(column, counts=False) / 1000)


def read_birth_rates(table: Table) -> pd.DataFrame:
    table = table.drop(~table.matches("placeofbirth", labels.TOTAL), "their place_of_birth is not 'all'")
    return projected_rates.births(table, _rates(table, "birthsper1000females"))


def read_death_rates(table: Table) -> pd.DataFrame:
    # They reach 1,000 at the last age, so they are chances of dying and not central rates.
    return projected_rates.deaths(table, _rates(table, "deathsper1000people"))


LAYOUTS = (
    Layout(
        "cbo_birth_rates", "components", "year age placeofbirth birthsper1000females", read_birth_rates, {}, "fertility"
    ),
    Layout("cbo_death_rates", "components", "year age sex deathsper1000people", read_death_rates, {}, "deaths"),
)
