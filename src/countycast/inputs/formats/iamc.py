"""The SSP database, in the layout of the Integrated Assessment Modeling Consortium."""

import re

import pandas as pd

from countycast.inputs import labels
from countycast.inputs.layout import Layout
from countycast.inputs.table import Table

AGE_SEX_VARIABLE = re.compile(r"Population\|(Female|Male)\|Age[^|]*", re.IGNORECASE)
OUR_REGION = re.compile(r"usa?|united states( of america)?", re.IGNORECASE)


def read_iamc(table: Table) -> pd.DataFrame:
    """The population rows by age and sex, a row for each year that holds a value. SQL chooses among them."""
    table = table.where(table.matches("variable", AGE_SEX_VARIABLE))
    if table.rows.empty:
        raise table.error("has no variable like 'Population|Female|Age 0-4'. Export population by age and sex.")
    if (is_ours := table.matches("region", OUR_REGION)).any():
        table = table.where(is_ours)
    keys = pd.DataFrame({key: table.convert(key, labels.name) for key in ("model", "scenario", "region", "variable")})
    table.refuse_duplicates(keys)
    keys["unit_size"] = table.convert("unit", _unit_size)
    years = {column: table.where(table.rows[column] != "") for column in table.rows if re.fullmatch(r"\d{4}", column)}
    if not any(len(filled.rows) for filled in years.values()):
        raise table.error("has no column of values for a year. Export it again, with a column for each year.")
    return pd.concat(
        keys.loc[filled.rows.index].assign(year=int(year), amount=filled.numbers(year, counts=False))
        for year, filled in years.items()
        if len(filled.rows)
    )


def _unit_size(unit: str) -> float:
    sizes = {"million": 1e6, "thousand": 1e3, "person": 1.0, "people": 1.0}
    if (key := unit.lower().removesuffix("s")) not in sizes:
        raise ValueError("is not a known unit. Write million, thousand or people.")
    return sizes[key]


LAYOUTS = (
    Layout(
        "iamc", "controls", "model scenario region variable unit", read_iamc, {}, "iamc", wanted_cell=AGE_SEX_VARIABLE
    ),
)
