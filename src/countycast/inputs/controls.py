"""Controls from the SSP database's IAMC layout and from plain tables."""

import re

import pandas as pd

from countycast.inputs import ages, labels, plain
from countycast.inputs.table import Table
from countycast.inputs.totals import without_totals

DIMENSIONS = ["state", "sex", "age", "race"]
AGE_SEX_VARIABLE = re.compile(r"Population\|(Female|Male)\|Age[^|]*", re.IGNORECASE)


def read_iamc(table: Table) -> pd.DataFrame:
    """The population rows by age and sex, a row for each year that holds a value. SQL chooses among them."""
    table = table.where(table.matches("variable", AGE_SEX_VARIABLE))
    if table.rows.empty:
        raise table.error("has no variable like 'Population|Female|Age 0-4'. Export population by age and sex.")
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


def read_plain(table: Table) -> pd.DataFrame:
    if "county" in table:
        raise table.error("controls are national or by state, not by county. For counties, use base_projection/.")
    table = without_totals(table, ["year", *DIMENSIONS], within="scenario")
    scenarios = table.convert("scenario", labels.name)
    spellings = scenarios.drop_duplicates()
    if (twice := spellings.str.lower().duplicated()).any():
        cause = f"scenario {spellings[twice.idxmax()]!r} is also written in another letter case"
        raise table.error(f"{cause}. Spell it one way.", twice.idxmax())
    return pd.concat(_read_scenario(table.where(scenarios == name), name) for name in spellings)


def _read_scenario(table: Table, scenario: str) -> pd.DataFrame:
    unused = [key for key in DIMENSIONS if key in table and (table.rows[key] == "").all()]
    table = Table(table.path, table.place, table.rows.drop(columns=unused), table.delimiter)
    keys = pd.DataFrame({"year": table.convert("year", labels.year)})
    if "state" in table:
        keys["state_fips"] = table.convert("state", labels.state)
    if "sex" in table:
        keys["sex"] = table.convert("sex", labels.sex)
    result = keys.join(plain.races(table))
    if "age" in table:
        bands = ages.read_bands(table, keys.year)
        keys["age"] = bands.age_start
        result = result.join(ages.on_five_year_bounds(table, bands))
    table.refuse_duplicates(keys.join(plain.source_keys(table)))
    return result.assign(scenario=scenario, population=table.numbers("population"))
