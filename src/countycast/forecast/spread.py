"""Fits the expected size of a miss as exp(intercept + slopes . traits): a gamma regression with a ridge.

scikit-learn has one, but takes longer to import than a small state takes to build.
"""

import numpy as np
import pyarrow as pa
from duckdb import DuckDBPyRelation
from numpy.typing import NDArray

Array = NDArray[np.float64]

RIDGE = 10.0  # weighs like ten misses that show no slope, so that a few counties get nearly equal widths
MOST_STEPS = 200
FITS = pa.schema(
    {
        "method": pa.string(),
        "launch_year": pa.int32(),
        "series": pa.string(),
        "intercept": pa.float64(),
        "slopes": pa.list_(pa.float64()),
    }
)


def fit_spread(traits: Array, misses: Array) -> tuple[float, Array]:
    """The intercept and the slopes. `traits` has a row for each of the positive `misses`."""
    centre = traits.mean(axis=0)
    centred = traits - centre
    information = centred.T @ centred + RIDGE * np.eye(len(centre))
    slopes = np.zeros(len(centre))
    for _ in range(MOST_STEPS):
        unexplained = misses * np.exp(-centred @ slopes)
        step = np.linalg.solve(information, centred.T @ (unexplained / unexplained.mean() - 1) - RIDGE * slopes)
        slopes += 0.5 * step  # a whole step can overshoot where a few misses are large
        if np.abs(step).max() < 1e-12:
            break
    return float(np.log(np.mean(misses * np.exp(-centred @ slopes))) - centre @ slopes), slopes


def fit_spreads(samples: DuckDBPyRelation) -> pa.Table:
    """A fit for each method, launch_year and series of `samples`, which also has traits and miss."""
    groups = samples.aggregate(
        "method, launch_year, series, flatten(list(traits)) as traits, list(miss) as misses"
    ).to_arrow_table()
    fits = groups.select(["method", "launch_year", "series"]).to_pylist()
    for fit, traits, misses in zip(fits, groups["traits"], groups["misses"], strict=True):
        intercept, slopes = fit_spread(traits.values.to_numpy().reshape(len(misses), -1), misses.values.to_numpy())
        fit.update(intercept=intercept, slopes=slopes.tolist())
    return pa.Table.from_pylist(fits, FITS)
