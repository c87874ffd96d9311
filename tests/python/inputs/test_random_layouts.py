"""One made-up population in random layouts comes back as itself, or is refused. It never gives other numbers."""

import random

import numpy as np
import pandas as pd
from support import AGES, write

from countycast.errors import UserError
from countycast.inputs import recognition, slices

LAYOUT_COUNT = 80
CELLS = pd.MultiIndex.from_product(
    [[2015, 2020], ["44001", "44007"], ["Male", "Female"], AGES, ["White", "Black", "Other"], [False, True]],
    names=["year", "county", "sex", "age", "race", "origin"],
)
PEOPLE = pd.DataFrame({"population": np.random.default_rng(0).integers(1, 5000, len(CELLS))}, CELLS).reset_index()
TOTAL = "total"
# Ways to write each dimension. Some cannot be read, such as codes that differ by publisher.
SPELLINGS = {
    "year": [{2015: 2015, 2020: 2020}, {2015: "July 2015", 2020: "July 2020"}],
    "county": [
        {"44001": "44001", "44007": "44007", TOTAL: "44000"},
        {"44001": 1, "44007": 7, TOTAL: 0},
        {"44001": "Bristol County", "44007": "Providence", TOTAL: "Rhode Island"},
        {"44001": "44001", "44007": "44007", TOTAL: "44999"},
    ],
    "sex": [
        {"Male": "Male", "Female": "Female", TOTAL: "Both sexes"},
        {"Male": "m", "Female": "f", TOTAL: "Total"},
        {"Male": 1, "Female": 2, TOTAL: 0},
    ],
    "age": [
        {age: f"{age}-{age + 4}" for age in AGES} | {85: "85+", TOTAL: "All ages"},
        {age: f"Age {age} to {age + 4} years" for age in AGES} | {85: "85 years and over", TOTAL: "Total"},
        {age: age for age in AGES} | {TOTAL: 999},
        {age: age // 5 + 1 for age in AGES} | {TOTAL: 0},
    ],
    "race": [
        {"White": "White", "Black": "Black", "Other": "Other", TOTAL: "All races"},
        {"White": "White alone", "Black": "AfricanAmerican", "Other": "Asian/PI", TOTAL: "Total"},
        {"White": 1, "Black": 2, "Other": 3, TOTAL: 0},
    ],
    "origin": [
        {False: "Non-Hispanic", True: "Hispanic", TOTAL: "Both Hispanic Origins"},
        {False: "Not Hispanic or Latino", True: "Hispanic or Latino", TOTAL: "Total"},
        {False: 1, True: 2, TOTAL: 0},
    ],
}


def random_files(draw):
    keys = [key for key in SPELLINGS if key not in ("race", "origin") or draw.random() < 0.6]
    table = PEOPLE.groupby(keys, as_index=False).population.sum()
    sliced_by = draw.choice([None, None, *(key for key in keys if key != "age")])
    for key in keys[1:]:
        if key != sliced_by and draw.random() < 0.4:
            totals = table.groupby(
                [other for other in keys if other != key], as_index=False, sort=False
            ).population.sum()
            table = pd.concat([table, totals.assign(**{key: TOTAL})]).astype({key: object})
    for key in keys:
        table[key] = table[key].map(draw.choices(SPELLINGS[key], [3, 3, 1, 1][: len(SPELLINGS[key])])[0])
    across = draw.sample([key for key in keys if key != "county"], draw.choice([0, 1, 1, 2]))
    for _, part in table.groupby(sliced_by, sort=False) if sliced_by else [(None, table)]:
        if across:
            part = part.assign(header=part[across].astype(str).agg(draw.choice(" _").join, axis=1)).astype(
                dict.fromkeys(keys, str)
            )
            part = part.pivot(
                index=[key for key in keys if key not in across], columns="header", values="population"
            ).reset_index()
        yield part.sample(frac=1, random_state=draw.randrange(99))


def test_a_population_comes_back_or_is_refused(tmp_path):
    read = 0
    for seed in range(LAYOUT_COUNT):
        paths = [
            write(tmp_path / f"{'abc'[at]}.csv", table) for at, table in enumerate(random_files(random.Random(seed)))
        ]
        try:
            readings = [
                recognition.read_with_notes(path, recognition.recognize(path, "population", ("44",)), ("44",))
                for path in paths
            ]
            sources = slices.add_up([reading.as_part(path) for reading, path in zip(readings, paths, strict=True)])
        except UserError:
            continue
        read += 1
        rows = pd.concat(source.rows for source in sources).rename(
            columns={"county_fips": "county", "age_start": "age"}
        )
        truth = PEOPLE.assign(race_3=PEOPLE.race, race_4=(PEOPLE.race + " NH").mask(PEOPLE.origin, "Hispanic"))
        keys = ["year", "county", "sex", "age", *(key for key in ("race_3", "race_4") if rows[key].notna().any())]
        assert rows.groupby(keys).population.sum().to_dict() == truth.groupby(keys).population.sum().to_dict(), seed
    assert read > 0.6 * LAYOUT_COUNT
