"""Brings projected rates by single year of age to the five-year groups of observed ones."""

import pandas as pd

from countycast.inputs.tables.table import Table
from countycast.inputs.values.ages import TOP_GROUP

NEWBORNS = 100_000


def _refuse_unless_whole(table: Table, rates: pd.DataFrame, keys: list[str], needed: range) -> None:
    if (rates.rate > 1).any():
        raise table.error(
            f"this row has a rate of {rates.rate.max():g} per person, and a rate cannot be more than 1. "
            "Check the unit of the file's rates.",
            rates.rate.idxmax(),
        )
    for (year, *sex), ages in rates.groupby(keys).age:
        if missing := {*needed, *range(ages.min(), ages.max())} - set(ages):
            whom = f"{sex[0].lower()}s aged" if sex else "age"
            raise table.error(
                f"the file has no rate for {whom} {min(missing)} in {year}. Download the whole file again."
            )


def _as_projected(rates: pd.DataFrame) -> pd.DataFrame:
    return rates.assign(race="All", first_year=rates.year.min(), is_projected=True)


def births(table: Table, rates: pd.DataFrame) -> pd.DataFrame:
    """From `year`, `age` and `rate`, in births per woman. An age that the file lacks has none."""
    _refuse_unless_whole(table, rates, ["year"], range(15, 45))
    groups = rates.assign(age_start=rates.age // 5 * 5).groupby(["year", "age_start"], as_index=False).rate.sum()
    return _as_projected(groups.assign(births_per_1000_women=1000 * groups.pop("rate") / 5))


def deaths(table: Table, rates: pd.DataFrame) -> pd.DataFrame:
    """From `year`, `sex`, `age` and `rate`, the chance of dying within a year.

    The deaths and people are those of a life table, which gives each age its weight within 85+.
    """
    _refuse_unless_whole(table, rates, ["year", "sex"], range(100))
    if rates.sex.nunique() < 2:
        raise table.error("the file has death rates for only one sex. Download the whole file again.")
    rates = rates.sort_values("age").reset_index(drop=True)
    series = [rates.year, rates.sex]
    alive = NEWBORNS * (1 - rates.rate).groupby(series).cumprod().groupby(series).shift(fill_value=1)
    # The last age is open: all who reach it die in it, at its rate.
    years_in_age = (1 / rates.rate.clip(lower=0.1)).where(rates.age == rates.age.groupby(series).transform("max"), 1)
    life_table = rates.assign(
        age_start=(rates.age // 5 * 5).clip(upper=TOP_GROUP),
        deaths=alive * rates.rate * years_in_age,
        population=alive * (1 - rates.rate / 2) * years_in_age,
    )
    keys = ["year", "sex", "age_start"]
    return _as_projected(life_table.groupby(keys, as_index=False)[["deaths", "population"]].sum())
