"""Fits how the size of a projection's error depends on a county's traits, which sets the widths of its intervals.

A *miss* is the size of the error in one past projection. The expected miss is exp(intercept + slopes . traits).
That is a gamma regression with a log link, fitted here with a ridge penalty on the slopes.
scikit-learn has such a regression, but takes longer to import than a small state takes to build.
"""

import numpy as np
import pyarrow as pa
from duckdb import DuckDBPyRelation
from numpy.typing import NDArray

Array = NDArray[np.float64]

RIDGE = 10.0  # weighs like ten misses that show no slope, so that a few counties get nearly equal widths
MOST_STEPS = 200  # ends the fit if it does not converge
STEP_FRACTION = 0.5  # a whole step can overshoot where a few misses are large
NEGLIGIBLE_STEP = 1e-12  # the fit has converged once no slope would move by this much
# The columns that `fit_spreads` returns.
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
    """Returns the intercept and the slopes. `traits` has a row for each of the `misses`, which must be positive."""
    mean_traits = traits.mean(axis=0)
    centered = traits - mean_traits

    # Fisher scoring. In a gamma regression with a log link, the information matrix is the same at every step.
    information = centered.T @ centered + RIDGE * np.eye(len(mean_traits))
    slopes = np.zeros(len(mean_traits))
    for _ in range(MOST_STEPS):
        unexplained = misses * np.exp(-centered @ slopes)
        gradient = centered.T @ (unexplained / unexplained.mean() - 1) - RIDGE * slopes
        step = np.linalg.solve(information, gradient)
        slopes += STEP_FRACTION * step
        if np.abs(step).max() < NEGLIGIBLE_STEP:
            break

    miss_at_mean_traits = np.mean(misses * np.exp(-centered @ slopes))
    intercept = np.log(miss_at_mean_traits) - mean_traits @ slopes
    return float(intercept), slopes


def fit_spreads(samples: DuckDBPyRelation) -> pa.Table:
    """Returns a fit for each method, launch_year and series. Each row of `samples` has a list `traits` and a `miss`."""
    groups = samples.aggregate(
        "method, launch_year, series, flatten(list(traits)) as traits, list(miss) as misses"
    ).to_arrow_table()
    fits = groups.select(["method", "launch_year", "series"]).to_pylist()
    for fit, flattened_traits, misses in zip(fits, groups["traits"], groups["misses"], strict=True):
        traits = flattened_traits.values.to_numpy().reshape(len(misses), -1)
        intercept, slopes = fit_spread(traits, misses.values.to_numpy())
        fit.update(intercept=intercept, slopes=slopes.tolist())
    return pa.Table.from_pylist(fits, FITS)
