"""What a tree may ask about a county. Everything is relative to the nation, so it stays in range as that changes."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

Array = NDArray[np.float64]  # people are [county, age group], in the order of the counties' codes

AGE_STARTS = (0, 20, 30, 55, 70)
AGE_LABELS = ("0-19", "20-29", "30-54", "55-69", "70+")


@dataclass(frozen=True)
class Places:
    codes: list[str]
    areas: Array
    pairs: NDArray[np.intp]  # a row of two positions for each county and neighbour

    @classmethod
    def from_frame(cls, counties: pd.DataFrame) -> "Places":
        counties = counties.sort_values("county_fips")
        position = {code: index for index, code in enumerate(counties.county_fips)}
        pairs = [
            (position[code], position[neighbour])
            for code, neighbours in zip(counties.county_fips, counties.neighbours, strict=True)
            # An island is its own neighbourhood.
            for neighbour in (neighbours if len(neighbours) else [code])
        ]
        areas = counties.land_area_sq_mi.astype(float)
        return cls(list(position), areas.where(areas > 0).to_numpy(), np.array(pairs))

    def neighbours_mean(self, values: Array) -> Array:
        county, neighbour = self.pairs.T
        return np.bincount(county, values[neighbour]) / np.bincount(county)


def by_year(rows: pd.DataFrame) -> dict[int, Array]:
    ordered = rows.sort_values(["county_fips", "age_start"])
    return {
        int(year): wave.population.to_numpy().reshape(-1, len(AGE_STARTS)) for year, wave in ordered.groupby("year")
    }


def shares(people: Array) -> Array:
    """Each county's age shares; an empty county has the nation's."""
    totals = people.sum(axis=1, keepdims=True)
    return np.divide(people, totals, out=np.tile(people.sum(axis=0) / people.sum(), (len(people), 1)), where=totals > 0)


def relative_shares(people: Array) -> Array:
    national = people.sum(axis=0) / people.sum()
    return np.divide(shares(people), national, out=np.ones_like(people), where=national > 0)


def _log_size(totals: Array) -> Array:
    return np.log10((totals + 1) / totals.mean())


def features(waves: Sequence[Array], totals_ahead: Array, places: Places) -> pd.DataFrame:
    """A row for each county, from the last three waves ten years apart and its total ten years on."""
    oldest, older, now = (relative_shares(people) for people in waves[-3:])
    sizes = [_log_size(people.sum(axis=1)) for people in waves[-3:]]
    density = sizes[-1] - np.log10(places.areas / np.nanmean(places.areas))
    columns = {
        "log size": sizes[-1],
        "log density": np.where(np.isnan(density), np.nanmedian(density), density),
        "growth ahead": 10 ** (_log_size(totals_ahead) - sizes[-1]) - 1,
        "growth": 10 ** (sizes[-1] - sizes[-2]) - 1,
        "growth a decade earlier": 10 ** (sizes[-2] - sizes[-3]) - 1,
    }
    columns |= {f"neighbours' {name}": places.neighbours_mean(columns[name]) for name in ("log density", "growth")}
    for age, label in enumerate(AGE_LABELS):
        columns |= {
            f"share {label}": now[:, age],
            f"share {label} ten years ago": older[:, age],
            f"share {label} twenty years ago": oldest[:, age],
            f"change in share {label}": now[:, age] - older[:, age],
            f"change in share {label} a decade earlier": older[:, age] - oldest[:, age],
            f"neighbours' share {label}": places.neighbours_mean(now[:, age]),
        }
        if age > 0:  # who is about to move up, against who is there: a tree cannot subtract for itself
            columns[f"share {AGE_LABELS[age - 1]} less share {label}"] = now[:, age - 1] - now[:, age]
    return pd.DataFrame(columns).astype(np.float32)  # scikit-learn splits in single precision
