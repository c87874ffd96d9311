"""Plain tables of birth rates and of deaths."""

import pandas as pd

from countycast.inputs.columns.layout import Layout
from countycast.inputs.counting import plain
from countycast.inputs.counting.totals import without_totals
from countycast.inputs.tables.table import Table
from countycast.inputs.tables.unit_words import read_unit
from countycast.inputs.values import ages, labels

FERTILITY = plain.SYNONYMS | {"births_per_1000_women": ("birthsper1000", "birthrate", "fertilityrate")}
DEATHS = plain.SYNONYMS | {"deaths": ("death", "mortality", "numberofdeaths", "deathcount")}


def _year_and_race(table: Table) -> pd.DataFrame:
    races = plain.races(table)
    race = races.race_4.where(races.race_4.notna(), races.race_3)
    return pd.DataFrame({"year": table.convert("year", labels.year), "race": race.where(race.notna(), "All")})


def _mothers_age(value: str) -> int:
    start, end = ages.parse_band(value)
    if start not in range(10, 55, 5) or end not in (None, start + 4):
        raise ValueError("is not a five-year age group of mothers. Write a group from 10-14 to 50-54, such as 20-24.")
    return start


def read_fertility(table: Table) -> pd.DataFrame:
    table = without_totals(table, ["year", "age", "race", "origin"], values=())
    keys = _year_and_race(table).assign(age_start=table.convert("age", _mothers_age))
    table.refuse_duplicates(keys.drop(columns="race").join(plain.source_keys(table)))
    for text in (*table.headers_of("births_per_1000_women").unique(), *table.title):
        if read_unit(text).per not in (None, 1000):
            raise table.error(f"{text[:60]!r} gives a unit that birth rates cannot have. Give births per 1,000 women.")
    rates = table.numbers("births_per_1000_women", counts=False)
    if rates.max() < 1:
        raise table.error(
            "the birth rates are all under 1, so they look like births per woman. Give births per 1,000 women."
        )
    return keys.assign(births_per_1000_women=rates)


def read_deaths(table: Table) -> pd.DataFrame:
    # Rows with no state, or with the nation's name, are the national rates.
    table = without_totals(table, ["year", "county", "sex", "age", "race", "origin"], values=("deaths", "population"))
    keys = _year_and_race(table).assign(sex=table.convert("sex", labels.sex), state_fips=None)
    if "county" in table:
        keys["county"] = plain.counties(table)
        keys["state_fips"] = keys.county.str[:2]
    elif "state" in table:
        is_national = table.matches("state", labels.TOTAL) | (table.rows.state == "")
        keys["state_fips"] = table.where(~is_national).convert("state", labels.state)
    plain.refuse_one_sex(table, keys)
    keys = keys.join(ages.five_year_groups(table, keys.year))
    table.refuse_duplicates(keys.drop(columns=["race", "age_start"]).join(plain.source_keys(table)))
    return keys.drop(columns="age").assign(deaths=table.numbers("deaths"), population=table.numbers("population"))


LAYOUTS = (
    Layout(
        "fertility", "components", "year age births_per_1000_women", read_fertility, FERTILITY, "fertility",
        is_plain=True, wide="year age race origin", values=("births_per_1000_women",), in_name="year",
        topic="fertil|birth.?rate|asfr", kind="birth rates", optional="race origin",
        needs="A table of birth rates needs the columns year, age and births_per_1000_women.",
    ),
    Layout(
        "deaths", "components", "year sex age deaths population", read_deaths, DEATHS, "deaths",
        is_plain=True, wide="year sex age race origin", values=("deaths", "population"), in_name="year",
        kind="deaths", optional="state county race origin",
        needs="A table of deaths needs the columns deaths and population, by year, sex and age.",
    ),
)  # fmt: skip
