"""Writes simulated people as SEER, the SSP database and the Census Bureau would."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from countycast.demo.simulation import AGES, SEXES, Array, NationalYear, project_nation

SEER_AGE_STARTS = [0, 1, *range(5, 90, 5)]
SEER_RACE_AND_ORIGIN = np.array([10, 20, 11, 40])
# Fertility, mortality and migration, as multiples of the simulation's own.
SCENARIOS = {
    "SSP1": (0.95, 0.75, 1.0),
    "SSP2": (1.0, 1.0, 1.0),
    "SSP3": (0.8, 1.25, 0.4),
    "SSP4": (0.85, 1.05, 0.9),
    "SSP5": (1.15, 0.75, 1.6),
}
D1_GROUPS = {(0, 0): [0, 1, 2, 3], (1, 1): [0], (1, 2): [1], (1, 4): [3], (2, 0): [2]}  # by ORIGIN and RACE
COMPONENT_GROUPS = {0: [0, 1, 2, 3], 2: [1], 8: [2], 9: [0]}  # by RACE_HISP


def five_year_groups(people: Array) -> Array:
    return np.add.reduceat(people, np.arange(0, 90, 5), axis=-1)


def seer_lines(year: int, county_codes: list[int], people: Array) -> bytes:
    cells = np.add.reduceat(people, SEER_AGE_STARTS, axis=-1).astype(np.int64)
    county, race, sex, age = np.nonzero(cells)
    fields = [
        (7, 5, np.array(county_codes)[county]),
        (14, 2, SEER_RACE_AND_ORIGIN[race]),
        (16, 1, sex + 1),
        (17, 2, age),
        (19, 8, cells[county, race, sex, age]),
    ]
    lines = np.tile(np.frombuffer(f"{year}ZZ0000099{'0' * 13}\r\n".encode(), np.uint8), (len(county), 1))
    for column, width, values in fields:
        for digit in range(width):
            lines[:, column + width - 2 - digit] = ord("0") + values // 10**digit % 10
    return lines.tobytes()


def iamc_table(people: Array) -> pd.DataFrame:
    labels = [f"{start}-{start + 4}" for start in range(0, 100, 5)] + ["100+"]
    rows = []
    for scenario, multiples in SCENARIOS.items():
        future = {
            step.year: np.add.reduceat(step.people.sum(axis=0), np.arange(0, 101, 5), axis=-1) / 1e6
            for step in project_nation(people, 2100, *multiples)
            if step.year % 5 == 0
        }
        keys = {"Model": "Made-up model", "Scenario": scenario, "Region": "Examplia"}
        for sex_index, sex in enumerate(SEXES):
            for age_index, label in enumerate(labels):
                values = {str(year): round(cells[sex_index, age_index], 6) for year, cells in future.items()}
                rows.append(keys | {"Variable": f"Population|{sex}|Age {label}", "Unit": "million"} | values)
    return pd.DataFrame(rows)


def _by_sex(values: Array, races: list[int]) -> Iterator[tuple[int, Array]]:
    for sex_index in range(len(SEXES)):
        yield sex_index + 1, np.round(values[races, sex_index].sum(axis=0)).astype(int)


def national_people_table(future: list[NationalYear]) -> pd.DataFrame:
    rows = [
        [sex, origin, race, step.year, people.sum(), *people]
        for (origin, race), races in D1_GROUPS.items()
        for step in future
        for sex, people in _by_sex(step.people, races)
    ]
    return pd.DataFrame(rows, columns=["SEX", "ORIGIN", "RACE", "YEAR", "TOTAL_POP", *(f"POP_{age}" for age in AGES)])


def national_component_table(future: list[NationalYear], component: str, prefix: str | None) -> pd.DataFrame:
    rows = [
        [group, sex, step.year, *np.atleast_1d(people)]
        for group, races in COMPONENT_GROUPS.items()
        for step in future
        for sex, people in _by_sex(getattr(step, component), races)
    ]
    values = [f"{prefix}_{age}" for age in AGES] if prefix else [component]
    return pd.DataFrame(rows, columns=["RACE_HISP", "SEX", "YEAR", *values])
