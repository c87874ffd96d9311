"""Counts of households, from invented headship rates on the people outside group quarters."""

import numpy as np
import pandas as pd

from countycast.demo.geography import COUNTIES, SPLIT_CHILD, SPLIT_PARENT, SPLIT_YEAR
from countycast.demo.simulation import LAST_YEAR, Array, Year

HEADSHIP = {15: 0.13, 25: 0.44, 35: 0.52, 45: 0.55, 55: 0.57, 60: 0.59, 65: 0.62, 75: 0.66, 85: 0.69}  # by first age
AGES = [*(f"{start} to {end - 1}" for start, end in zip(HEADSHIP, list(HEADSHIP)[1:], strict=False)), "85+"]
KEPT_EACH_DECADE = 0.985


def by_age(year: Year) -> Array:
    """The households to expect in each county and band."""
    people = np.add.reduceat(year.households.sum(axis=(1, 2)), list(HEADSHIP), axis=-1)
    return people * np.array(list(HEADSHIP.values())) * KEPT_EACH_DECADE ** ((year.year - LAST_YEAR) / 10)


def table(history: list[Year], random: np.random.Generator) -> pd.DataFrame:
    """Three censuses, of which only the last has ages."""
    own = random.lognormal(0, 0.04, (len(COUNTIES), 1)) * random.lognormal(0, 0.02, (len(COUNTIES), len(AGES)))
    tables = []
    for year in (year for year in history if year.year in (2000, 2010, LAST_YEAR)):
        counts = (by_age(year) * own * random.lognormal(0, 0.01, (len(COUNTIES), 1))).round().astype(int)
        wide = pd.DataFrame(counts, [county.code for county in COUNTIES], AGES)
        if year.year < SPLIT_YEAR:
            wide = wide.rename({SPLIT_CHILD: SPLIT_PARENT}).groupby(level=0).sum()
        if year.year < LAST_YEAR:
            wide = wide.sum(axis=1).to_frame("All ages")
        tables.append(
            wide.stack().rename_axis(["county_fips", "age"]).reset_index(name="households").assign(year=year.year)
        )
    return pd.concat(tables)[["county_fips", "year", "age", "households"]]
