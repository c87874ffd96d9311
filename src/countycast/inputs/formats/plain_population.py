"""Plain tables of history, and of a user's own county projection."""

import pandas as pd

from countycast.inputs.columns.layout import Layout
from countycast.inputs.counting import forecast_rows, plain
from countycast.inputs.counting.totals import without_totals
from countycast.inputs.tables.table import Table
from countycast.inputs.values import ages, labels

CELL_KEYS = ["year", "county", "sex", "age", "race", "origin"]


def read_plain(table: Table) -> pd.DataFrame:
    table = without_totals(forecast_rows.without_forecasts(table), CELL_KEYS)
    return plain.cells(table, may_be_slice=True).assign(population=table.numbers("population"))


def read_base_projection(table: Table) -> pd.DataFrame:
    """County totals, summed over whatever detail the table has."""
    if "scenario" not in table:
        table = table.with_column("scenario", named := table.path.name.split(".")[0])
        table.note(f"The table has no scenario column, so its scenario is named {named}, after the file.")
    table = without_totals(table, CELL_KEYS, within="scenario")
    year = table.convert("year", labels.year)
    keys = pd.DataFrame(
        {"scenario": table.convert("scenario", labels.name), "year": year, "county_fips": plain.counties(table)}
    )
    detail = keys.join(plain.source_keys(table))
    plain.refuse_some_races(table, keys[["scenario", "year"]])
    if "sex" in table:
        detail["sex"] = table.convert("sex", labels.sex)
        plain.refuse_one_sex(table, detail)
    if "age" in table:
        detail["age"] = ages.read_bands(table, year).age_start
    table.refuse_duplicates(detail)
    return keys.assign(population=table.numbers("population")).groupby(list(keys), as_index=False, sort=False).sum()


LAYOUTS = (
    Layout(
        "population", "population", "year county sex age population", read_plain, plain.BY_COUNTY, "population",
        is_plain=True, wide="year county sex age race origin", in_name="year county sex", kind="population history",
        optional="state race origin",
        needs="A population history needs the columns year, county_fips, sex, age and population.",
    ),
    Layout(
        "base_projection", "base_projection", "county year population", read_base_projection, plain.BY_COUNTY,
        "base_projection", is_plain=True, wide="scenario year county sex age race origin", in_name="year county",
        kind="projected county totals", optional="scenario state sex age race origin",
        needs="A base projection needs the columns county_fips, year and population.",
    ),
)  # fmt: skip
