"""One flat forecast for each series at each launch, with the rule that gave it."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import repeat

import numpy as np
import pandas as pd
import pyarrow as pa
from duckdb import DuckDBPyRelation
from numpy.typing import NDArray

from countycast.forecast import statsforecast_models
from countycast.forecast.kernel import Array, fit_arima_011
from countycast.frames import typed

HIGHEST_THETA = {"exact": 1.0, "local_level": 0.0}
RULES = ["fitted", "constant", "too_short", "fit_failed"]
FITTED, CONSTANT, TOO_SHORT, FIT_FAILED = range(4)
FEWEST_POINTS = 4
SERIES_PER_CHUNK = 500_000  # bounds memory, whatever the number of areas


def forecast_levels(series: Array, forecaster: str) -> tuple[Array, NDArray[np.int8]]:
    """The forecast and the index of its rule for each row. Every rule but `fitted` takes the last value."""
    levels = series[:, -1].copy()
    varies = (series != series[:, :1]).any(axis=1)
    if series.shape[1] < FEWEST_POINTS:
        return levels, np.full(len(series), TOO_SHORT, np.int8)
    if forecaster in HIGHEST_THETA:
        fitted = fit_arima_011(series[varies], HIGHEST_THETA[forecaster]).forecast
    else:
        fitted = statsforecast_models.forecast(forecaster, series[varies])[:, 0]
    rules = np.full(len(series), CONSTANT, np.int8)
    rules[varies] = np.where(np.isfinite(fitted), FITTED, FIT_FAILED)
    levels[varies] = np.where(np.isfinite(fitted), fitted, levels[varies])
    return levels, rules


def _complete_blocks(matrix: Array) -> Iterator[tuple[NDArray[np.intp], Array]]:
    """Splits the rows by the years that they have, since states' histories may start apart."""
    observed = ~np.isnan(matrix)
    if observed.all():
        yield np.arange(len(matrix)), matrix
        return
    patterns, _ = pd.factorize(pd.Series([row.tobytes() for row in np.packbits(observed, axis=1)]))
    for pattern in range(patterns.max() + 1):
        rows = np.flatnonzero(patterns == pattern)
        yield rows, matrix[rows][:, observed[rows[0]]]


def _fit_matrix(matrix: Array, measure: str, forecaster: str) -> dict[str, pa.Array]:
    levels, spreads = np.empty(len(matrix)), np.zeros(len(matrix))
    rules = np.empty(len(matrix), np.int8)
    for rows, block in _complete_blocks(matrix):
        levels[rows], rules[rows] = forecast_levels(block, forecaster)
        if forecaster == "local_level" and block.shape[1] > 1:
            spreads[rows] = block.std(axis=1, ddof=1)
    columns = {measure: pa.array(levels), f"{measure}_rule": pa.DictionaryArray.from_arrays(rules, RULES)}
    return columns | ({f"{measure}_sd": pa.array(spreads)} if forecaster == "local_level" else {})


def forecast_series(
    observations: DuckDBPyRelation,
    launches: DuckDBPyRelation,
    key: str,
    measures: list[str],
    forecaster: str,
    basis: str = "group_quarters_year",
) -> pa.Table:
    """Forecasts each measure of each series from the years up to each launch.

    `observations` has `year`, an integer `key` and the measures. `launches` has `launch_year`.
    Both have `basis`, which says which observations a launch uses.
    """
    parts = []
    for value, launch_years in launches.aggregate(f"{basis}, list(launch_year)").fetchall():
        rows = observations.filter(f"{basis} = {value} and year <= {max(launch_years)}")
        for start in range(0, rows.max(key).fetchall()[0][0] + 1, SERIES_PER_CHUNK):
            in_chunk = rows.filter(f"{key} >= {start} and {key} < {start + SERIES_PER_CHUNK}")
            chunk = in_chunk.project(", ".join([key, "year", *measures])).fetchnumpy()
            row, ids = pd.factorize(chunk[key], sort=True)
            column, years = pd.factorize(chunk["year"], sort=True)
            matrices = {measure: np.full((len(ids), len(years)), np.nan) for measure in measures}
            for measure, matrix in matrices.items():
                matrix[row, column] = chunk[measure]
            for launch_year in launch_years:
                columns = {
                    "launch_year": pa.array(np.full(len(ids), launch_year, np.int32)),
                    key: pa.array(ids),
                }
                known = [matrix[:, : np.searchsorted(years, launch_year, side="right")] for matrix in matrices.values()]
                # Our own estimator takes one core for each measure. statsforecast's takes them all by itself.
                with ThreadPoolExecutor(len(measures) if forecaster in HIGHEST_THETA else 1) as pool:
                    for fitted in pool.map(_fit_matrix, known, measures, repeat(forecaster)):
                        columns |= fitted
                parts.append(pa.table(columns))
    if parts:
        return pa.concat_tables(parts)
    values = ", ".join(f"{measure} double, {measure}_rule text, {measure}_sd double" for measure in measures)
    return typed(pd.DataFrame(), f"launch_year int, {key} int, {values}")
