"""Plain tables of controls."""

import pandas as pd

from countycast.inputs import ages, labels, plain
from countycast.inputs.layout import Layout
from countycast.inputs.table import Table
from countycast.inputs.totals import without_totals

DIMENSIONS = ["state", "sex", "age", "race"]
CONTROLS = plain.SYNONYMS | {"scenario": ("variant", "series", "scenarioname", "migrationscenario", "ssp")}


def read_plain(table: Table) -> pd.DataFrame:
    if "county" in table:
        raise table.error("controls are national or by state, not by county. For counties, use base_projection/.")
    if table.stacked:  # a scenario may have fewer years than its neighbours
        table = table.drop(table.rows.population == "", "they are empty")
    table = without_totals(table, ["year", *DIMENSIONS, "origin"], within="scenario")
    scenarios = table.convert("scenario", labels.name)
    spellings = scenarios.drop_duplicates()
    if (twice := spellings.str.lower().duplicated()).any():
        cause = f"scenario {spellings[twice.idxmax()]!r} is also written in another letter case"
        raise table.error(f"{cause}. Spell it one way.", twice.idxmax())
    return pd.concat(_read_scenario(table.where(scenarios == name), name) for name in spellings)


def _read_scenario(table: Table, scenario: str) -> pd.DataFrame:
    unused = [key for key in DIMENSIONS if key in table and (table.rows[key] == "").all()]
    table = table.without(*unused)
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


LAYOUTS = (
    Layout(
        "controls", "controls", "scenario year population", read_plain, CONTROLS, "controls", is_plain=True,
        wide="scenario year sex age race origin", in_name="scenario",
        needs="Controls are people by year, and perhaps by scenario, state, sex, age or race.",
    ),
)  # fmt: skip
