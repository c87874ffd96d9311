"""Households, births, deaths and migration, projected and observed. What a warehouse lacks is all missing."""

import numpy as np

from countycast.report.arrays import Array, Arrays
from countycast.report.packing import OFFSET

STEPS = 100  # a county's projected births and deaths a year are stored to half a person and 0.5%
LEAST_COVERED = 0.99  # of a group's people; with fewer, the sum of what was observed would mislead
HOUSEHOLDS = {
    "households": "households",
    "householdsBelow": "1000 * (1 - households_lower_80 / nullif(households, 0))",
    "householdsAbove": "1000 * (households_upper_80 / nullif(households, 0) - 1)",
}


def household_measures(arrays: Arrays) -> dict[str, str]:
    if "households" in arrays.connection.sql("from marts.county_projections").columns:
        return HOUSEHOLDS
    return dict.fromkeys(HOUSEHOLDS, "null")


def _observed(arrays: Arrays) -> dict[str, Array]:
    counts = arrays.mart("household_counts", "year county_fips households")
    history = arrays.mart("component_history", "year county_fips births deaths net_migration")
    arrays.add_axis("count_year", f"year from {counts}")
    arrays.add_axis("vital_year", f"year from {history}")
    measures = {"pastBirths": "births", "pastDeaths": "deaths", "pastMigration": "net_migration"}
    return {
        "pastHouseholds": arrays.fill(f"from {counts}", "county count_year", "households"),
        **arrays.fill_each(f"from {history}", "county vital_year", measures),
    }


def gather_drivers(arrays: Arrays, groups: list[list[int]], people: Array) -> tuple[dict[str, Array], dict[str, Array]]:
    """Arrays by county, and by group of counties. The page takes projected migration as the remainder."""
    components = arrays.mart("county_components", "method scenario year county_fips years births deaths")
    a_year = {name: f"{name}::double / years::int" for name in ("births", "deaths")}
    projected = arrays.fill_each(f"from {components}", "county run year", a_year, is_bridged=False)
    by_county = _observed(arrays) | projected

    def add_up(array: Array, members: list[int]) -> Array:
        covered = np.tensordot(people[members], ~np.isnan(array[members]), 1)
        return np.where(covered > LEAST_COVERED * people[members].sum(), np.nansum(array[members], axis=0), np.nan)

    by_group = {name: np.stack([add_up(array, members) for members in groups]) for name, array in by_county.items()}
    by_county |= {name: STEPS * np.log1p(array / STEPS) for name, array in projected.items()}
    for measures in (by_county, by_group):
        measures["pastMigration"] += OFFSET
    return by_county, by_group
