"""ARIMA(0,1,1) by exact maximum likelihood, for a whole matrix of series at once.

The differences of such a series have a tridiagonal Toeplitz covariance, which the discrete sine
transform diagonalises whatever theta is. After one transform, the likelihood of every theta on a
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
    theta: Array
    forecast: Array
    log_likelihood: Array


def fit_arima_011(series: Array, highest_theta: float = 1.0) -> Fit:
    """Fits each row, which must not be constant. With `highest_theta` 0, this is the local level model."""
    count = series.shape[1] - 1
    angles = np.arange(1, count + 1) * np.pi / (count + 1)
    sines = np.sqrt(2 / (count + 1)) * np.sin(np.outer(np.arange(1, count + 1), angles))

    def eigenvalues(theta: Array) -> Array:
        return (1 + theta**2)[:, None] + 2 * theta[:, None] * np.cos(angles)

    # One point beyond each bound, so that every candidate has two neighbours.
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
        best = (squared @ inner_weights).argmin(axis=1) + 1
        below, at, above = (np.einsum("ij,ij->i", squared, weights.T[best + side]) for side in (-1, 0, 1))
        curvature = below - 2 * at + above
        shift = np.divide(below - above, 2 * curvature, out=np.zeros_like(at), where=curvature > 0)
        theta = np.clip(grid[best] + GRID_STEP * np.clip(shift, -1, 1), -1, highest_theta)

        spectrum = eigenvalues(theta)
        solved = transformed / spectrum
        variance = np.einsum("ij,ij->i", transformed, solved) / count
        fit.theta[rows] = theta
        fit.forecast[rows] = series[rows, -1] + theta * (solved @ sines[-1])
        fit.log_likelihood[rows] = -0.5 * (count * (np.log(2 * np.pi * variance) + 1) + np.log(spectrum.prod(axis=1)))
    return fit
