"""Births, deaths and migration, projected and observed, and the counts of households."""

import numpy as np

from countycast.report.arrays import Array, Arrays
from countycast.report.packing import OFFSET

STEPS = 100  # a county's projected flows a year are stored to half a person and 0.5%
LEAST_COVERED = 0.99  # of a group's people; with fewer, the sum of what was observed would mislead


def gather_drivers(arrays: Arrays, groups: list[list[int]], people: Array) -> tuple[dict[str, Array], dict[str, Array]]:
    """Arrays by county, and by group of counties."""
    arrays.add_axis("count_year", "year from marts.household_counts")
    arrays.add_axis("vital_year", "year from marts.component_history")
    a_year = {"births": "births / years", "deaths": "deaths / years", "migration": "net_migration / years"}
    past = {"pastBirths": "births", "pastDeaths": "deaths", "pastMigration": "net_migration"}
    projected = arrays.fill_each("from marts.county_components", "county run year", a_year)
    by_county = projected | arrays.fill_each("from marts.component_history", "county vital_year", past)
    by_county["pastHouseholds"] = arrays.fill("from marts.household_counts", "county count_year", "households")

    def add_up(array: Array, members: list[int]) -> Array:
        covered = np.tensordot(people[members], ~np.isnan(array[members]), 1)
        return np.where(covered > LEAST_COVERED * people[members].sum(), np.nansum(array[members], axis=0), np.nan)

    by_group = {name: np.stack([add_up(array, members) for members in groups]) for name, array in by_county.items()}
    by_county |= {name: STEPS * np.arcsinh(array / STEPS) for name, array in projected.items()}
    for measures in (by_county, by_group):
        measures |= {name: measures[name] + OFFSET for name in (*a_year, *past)}
    return by_county, by_group
