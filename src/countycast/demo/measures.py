"""Invented rates of work, vacancy and illness, and counts of workers that follow from the first."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from countycast.demo.geography import COUNTIES
from countycast.demo.simulation import Year

WORK = {(16, 24): 0.55, (25, 54): 0.82, (55, 64): 0.64, (65, 74): 0.25}
ILLNESS = {"65 to 74": (3, 2.5), "75 to 84": (12, 10), "85+": (33, 30)}  # percent, in 2020 and in 2050
VACANCY = 0.08


def tables(history: list[Year], random: np.random.Generator) -> Iterator[tuple[str, pd.DataFrame]]:
    rates = [
        ("made_up_workers", f"{first} to {last}", "", str(rate), "people_in_households")
        for (first, last), rate in WORK.items()
    ]
    rates += [("made_up_homes", "", "", f"{1 / (1 - VACANCY):.3f}", "households")]
    rates += [
        ("made_up_patients", age, str(year), f"{percent}%", "people")
        for age, both in ILLNESS.items()
        for year, percent in zip((2020, 2050), both, strict=True)
    ]
    yield "measures/rates.csv", pd.DataFrame(rates, columns=["measure", "age", "year", "rate", "of"])
    own, counts = random.lognormal(0, 0.08, len(COUNTIES)), []
    for year in (year for year in history if year.year in (2005, 2014, 2020)):
        people = year.households.sum(axis=(1, 2))
        own *= random.lognormal(0, 0.03, len(COUNTIES))
        workers = own * sum(rate * people[:, first : last + 1].sum(axis=1) for (first, last), rate in WORK.items())
        keys = {"measure": "made_up_workers", "county_fips": [county.code for county in COUNTIES], "year": year.year}
        counts.append(pd.DataFrame(keys | {"count": workers.round().astype(int)}))
    yield "measures/counts.csv", pd.concat(counts)
