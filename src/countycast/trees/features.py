"""The features of a county that a tree may split on, such as its size, its growth and its age shares.

Every feature is relative to the nation, so it stays within the range that the trees were trained on as the nation
grows and ages. A *wave* is the population in one year: an array with a row for each county, in the order of their
codes, and a column for each broad age group.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

Array = NDArray[np.float64]

AGE_STARTS = (0, 20, 30, 55, 70)
AGE_LABELS = ("0-19", "20-29", "30-54", "55-69", "70+")
DECADE = 10  # the years between waves, and the length of one step of the trees


@dataclass(frozen=True)
class Places:
    """The counties' codes, land areas and neighbors. A county's index is its row in a wave."""

    codes: list[str]
    areas: Array  # square miles of land, or NaN if unknown
    pairs: NDArray[np.intp]  # a row for each county and neighbor, holding the index of each

    @classmethod
    def from_frame(cls, counties: pd.DataFrame) -> "Places":
        """Reads a frame that has each county's FIPS code, land area and list of neighbors."""
        counties = counties.sort_values("county_fips")
        index_of = {code: index for index, code in enumerate(counties.county_fips)}
        pairs = []
        # An earlier release took this column in its British spelling, which therefore still works.
        neighbor_lists = counties["neighbors" if "neighbors" in counties else "neighbours"]
        for code, neighbors in zip(counties.county_fips, neighbor_lists, strict=True):
            if len(neighbors) == 0:
                neighbors = [code]  # an island is its own neighborhood
            pairs += [(index_of[code], index_of[neighbor]) for neighbor in neighbors]
        areas = counties.land_area_sq_mi.astype(float)
        return cls(list(index_of), areas.where(areas > 0).to_numpy(), np.array(pairs))

    def neighbors_mean(self, values: Array) -> Array:
        """Given a value for each county, returns for each county the mean of its neighbors' values."""
        county, neighbor = self.pairs.T
        return np.bincount(county, weights=values[neighbor]) / np.bincount(county)

    neighbours_mean = neighbors_mean  # the released spelling


def by_year(rows: pd.DataFrame) -> dict[int, Array]:
    """Turns rows of county_fips, age_start, year and population into a wave for each year, earliest first."""
    ordered = rows.sort_values(["county_fips", "age_start"])
    return {
        int(year): wave.population.to_numpy().reshape(-1, len(AGE_STARTS)) for year, wave in ordered.groupby("year")
    }


def _national_shares(people: Array) -> Array:
    """Returns each age group's share of all the counties together."""
    return people.sum(axis=0) / people.sum()


def shares(people: Array) -> Array:
    """Returns each age group's share of each county's people. An empty county is given the nation's shares."""
    county_totals = people.sum(axis=1, keepdims=True)
    if_empty = np.tile(_national_shares(people), (len(people), 1))
    return np.divide(people, county_totals, out=if_empty, where=county_totals > 0)


def relative_shares(people: Array) -> Array:
    """Returns each county's age shares divided by the nation's, so that 1 means the same share as the nation."""
    national = _national_shares(people)
    return np.divide(shares(people), national, out=np.ones_like(people), where=national > 0)


def _log_size(totals: Array) -> Array:
    """Returns the base-10 log of each county's population relative to the mean county's."""
    return np.log10((totals + 1) / totals.mean())  # one person is added so that an empty county has a log


def _relative_growth(earlier_log_size: Array, later_log_size: Array) -> Array:
    """Returns how much faster each county grew than the mean county did, as a fraction."""
    return 10 ** (later_log_size - earlier_log_size) - 1


def features(waves: Sequence[Array], totals_ahead: Array, places: Places) -> pd.DataFrame:
    """Returns the features, with a row for each county.

    They come from the last three `waves`, which are ten years apart, and from `totals_ahead`, each county's total
    population ten years after the last wave. The names of the columns are published in the trees' rules.
    """
    share_20_years_ago, share_10_years_ago, share_now = (relative_shares(people) for people in waves[-3:])
    size_20_years_ago, size_10_years_ago, size_now = (_log_size(people.sum(axis=1)) for people in waves[-3:])
    density = size_now - np.log10(places.areas / np.nanmean(places.areas))
    columns = {
        "log size": size_now,
        "log density": np.where(np.isnan(density), np.nanmedian(density), density),  # where the land area is unknown
        "growth ahead": _relative_growth(size_now, _log_size(totals_ahead)),
        "growth": _relative_growth(size_10_years_ago, size_now),
        "growth a decade earlier": _relative_growth(size_20_years_ago, size_10_years_ago),
    }
    # These names are released labels in marts.age_tree_rules, so they keep their British spelling.
    columns |= {f"neighbours' {name}": places.neighbors_mean(columns[name]) for name in ("log density", "growth")}
    for group, label in enumerate(AGE_LABELS):
        columns |= {
            f"share {label}": share_now[:, group],
            f"share {label} ten years ago": share_10_years_ago[:, group],
            f"share {label} twenty years ago": share_20_years_ago[:, group],
            f"change in share {label}": share_now[:, group] - share_10_years_ago[:, group],
            f"change in share {label} a decade earlier": share_10_years_ago[:, group] - share_20_years_ago[:, group],
            f"neighbours' share {label}": places.neighbors_mean(share_now[:, group]),
        }
        if group > 0:
            # Compares the people about to age into the group with those in it. A tree cannot subtract for itself.
            younger = group - 1
            columns[f"share {AGE_LABELS[younger]} less share {label}"] = share_now[:, younger] - share_now[:, group]
    return pd.DataFrame(columns).astype(np.float32)  # scikit-learn splits in single precision
