"""ARIMA(0,1,1) by exact maximum likelihood, for a whole matrix of series at once.

The differences of such a series have a tridiagonal Toeplitz covariance, which the discrete sine
transform diagonalizes whatever theta is. After one transform, the likelihood of every theta on a
grid is a single matrix product.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

GRID_STEP = 0.01  # a parabola through three such points finds theta to about 1e-4
ROWS_PER_BATCH = 1024  # keeps the grid of likelihoods in the processor's cache


@dataclass(frozen=True)
class Fit:
    """The results of `fit_arima_011`. Each array has a value for each series."""

    theta: Array  # the moving-average coefficient: -1 forecasts the series' mean, and 0 its last value
    forecast: Array  # of the next value, which is also the forecast of every later one
    log_likelihood: Array


def fit_arima_011(series: Array, highest_theta: float = 1.0) -> Fit:
    """Fits each row, which must not be constant. With `highest_theta` 0, this is the local level model."""
    count = series.shape[1] - 1  # of differences in each series
    angles = np.arange(1, count + 1) * np.pi / (count + 1)
    sines = np.sqrt(2 / (count + 1)) * np.sin(np.outer(np.arange(1, count + 1), angles))

    def eigenvalues(theta: Array) -> Array:
        """Returns, for each theta, the eigenvalues of the differences' covariance at a variance of 1."""
        return (1 + theta**2)[:, None] + 2 * theta[:, None] * np.cos(angles)

    # One point beyond each bound, so that every candidate has two neighbors.
    grid = -1 + GRID_STEP * np.arange(-1, round((highest_theta + 1) / GRID_STEP) + 2, dtype=np.float64)
    on_grid = eigenvalues(grid)
    # With the variance profiled out, the likelihood falls as (squared transform) . (these weights) rises.
    weights = (np.exp(np.log(on_grid).mean(axis=1, keepdims=True)) / on_grid).T
    inner_weights = np.ascontiguousarray(weights[:, 1:-1])

    fit = Fit(*(np.empty(len(series)) for _ in range(3)))
    for start in range(0, len(series), ROWS_PER_BATCH):
        rows = slice(start, start + ROWS_PER_BATCH)
        transformed = np.diff(series[rows]) @ sines
        squared = transformed**2

        # Take the best theta on the grid, then move to the vertex of the parabola through it and its neighbors.
        best = (squared @ inner_weights).argmin(axis=1) + 1
        below, at, above = (np.einsum("ij,ij->i", squared, weights.T[best + side]) for side in (-1, 0, 1))
        curvature = below - 2 * at + above
        shift = np.divide(below - above, 2 * curvature, out=np.zeros_like(at), where=curvature > 0)
        theta = np.clip(grid[best] + GRID_STEP * np.clip(shift, -1, 1), -1, highest_theta)

        # Work out the forecast and the likelihood exactly, at that theta.
        spectrum = eigenvalues(theta)
        solved = transformed / spectrum
        variance = np.einsum("ij,ij->i", transformed, solved) / count
        fit.theta[rows] = theta
        fit.forecast[rows] = series[rows, -1] + theta * (solved @ sines[-1])
        fit.log_likelihood[rows] = -0.5 * (count * (np.log(2 * np.pi * variance) + 1) + np.log(spectrum.prod(axis=1)))
    return fit
