"""Forecasts the *level* of many yearly series, such as each cohort-change ratio, at each launch year.

A level is one value that holds for every future year. Each forecast comes with the *rule* that gave it: a model was
fitted or, if the series was constant or too short or the fit failed, the last value was carried forward.
The Python models call `forecast_series`, at the end of the file.
"""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from itertools import repeat

import numpy as np
import pandas as pd
import pyarrow as pa
from duckdb import DuckDBPyRelation
from numpy.typing import NDArray

from countycast.forecast import statsforecast_models
from countycast.forecast.kernel import Array, fit_arima_011
from countycast.frames import typed

# The forecasters that kernel.py fits, with the upper bound on each one's theta. Any other is one of statsforecast's.
HIGHEST_THETA = {"exact": 1.0, "local_level": 0.0}
RULES = ["fitted", "constant", "too_short", "fit_failed"]
FITTED, CONSTANT, TOO_SHORT, FIT_FAILED = range(len(RULES))
FEWEST_POINTS = 4  # these give three yearly changes, one more than the model has parameters
SERIES_PER_CHUNK = 500_000  # bounds memory, whatever the number of areas


def forecast_levels(series: Array, forecaster: str) -> tuple[Array, NDArray[np.int8]]:
    """Returns each row's forecast, and the index in RULES of its rule. Every rule but `fitted` takes the last value."""
    levels = series[:, -1].copy()
    if series.shape[1] < FEWEST_POINTS:
        return levels, np.full(len(series), TOO_SHORT, np.int8)

    varies = (series != series[:, :1]).any(axis=1)
    if forecaster in HIGHEST_THETA:
        fitted = fit_arima_011(series[varies], HIGHEST_THETA[forecaster]).forecast
    else:
        fitted = statsforecast_models.forecast(forecaster, series[varies])[:, 0]
    succeeded = np.isfinite(fitted)
    rules = np.full(len(series), CONSTANT, np.int8)
    rules[varies] = np.where(succeeded, FITTED, FIT_FAILED)
    levels[varies] = np.where(succeeded, fitted, levels[varies])
    return levels, rules


def _complete_blocks(matrix: Array) -> Iterator[tuple[NDArray[np.intp], Array]]:
    """Groups the rows by which years they have, since states' histories may start in different years.

    Yields each group's row numbers, and its block of the matrix without the years that the group lacks.
    """
    is_observed = ~np.isnan(matrix)
    if is_observed.all():
        yield np.arange(len(matrix)), matrix
        return
    # Each row's pattern of years is packed into bytes, which pandas can group.
    patterns = pd.Series([row.tobytes() for row in np.packbits(is_observed, axis=1)])
    group_of_row, _ = pd.factorize(patterns)
    for group in range(group_of_row.max() + 1):
        rows = np.flatnonzero(group_of_row == group)
        yield rows, matrix[rows][:, is_observed[rows[0]]]


def _forecast_variable(matrix: Array, variable: str, forecaster: str) -> dict[str, pa.Array]:
    """Returns the output columns for one variable: its level, its rule and, for local_level, its standard deviation."""
    needs_deviation = forecaster == "local_level"
    levels = np.empty(len(matrix))
    rules = np.empty(len(matrix), np.int8)
    deviations = np.zeros(len(matrix))
    for rows, block in _complete_blocks(matrix):
        levels[rows], rules[rows] = forecast_levels(block, forecaster)
        if needs_deviation and block.shape[1] > 1:
            deviations[rows] = block.std(axis=1, ddof=1)
    columns = {variable: pa.array(levels), f"{variable}_rule": pa.DictionaryArray.from_arrays(rules, RULES)}
    if needs_deviation:
        columns[f"{variable}_sd"] = pa.array(deviations)
    return columns


@dataclass(frozen=True)
class _Chunk:
    """As many series as are held in memory at once."""

    ids: NDArray[np.integer]
    years: NDArray[np.integer]
    matrices: dict[str, Array]  # by variable: a row for each id and a column for each year, with NaN where unobserved


def _chunks(observations: DuckDBPyRelation, key: str, variables: list[str]) -> Iterator[_Chunk]:
    """Reads the observations a range of keys at a time, and pivots each range into matrices."""
    [(highest_id,)] = observations.max(key).fetchall()
    for first_id in range(0, highest_id + 1, SERIES_PER_CHUNK):
        in_chunk = observations.filter(f"{key} >= {first_id} and {key} < {first_id + SERIES_PER_CHUNK}")
        fetched = in_chunk.project(", ".join([key, "year", *variables])).fetchnumpy()
        row_numbers, ids = pd.factorize(fetched[key], sort=True)
        column_numbers, years = pd.factorize(fetched["year"], sort=True)
        matrices = {variable: np.full((len(ids), len(years)), np.nan) for variable in variables}
        for variable, matrix in matrices.items():
            matrix[row_numbers, column_numbers] = fetched[variable]
        yield _Chunk(ids, years, matrices)


def _forecast_chunk(chunk: _Chunk, launch_year: int, key: str, forecaster: str) -> pa.Table:
    """Returns a row of forecasts for each series in the chunk, made from the years up to the launch year."""
    years_known = np.searchsorted(chunk.years, launch_year, side="right")
    variables = list(chunk.matrices)
    histories = [matrix[:, :years_known] for matrix in chunk.matrices.values()]
    columns = {"launch_year": pa.array(np.full(len(chunk.ids), launch_year, np.int32)), key: pa.array(chunk.ids)}
    # Our own estimator takes one core for each variable. statsforecast's takes them all by itself.
    thread_count = len(variables) if forecaster in HIGHEST_THETA else 1
    with ThreadPoolExecutor(thread_count) as pool:
        for variable_columns in pool.map(_forecast_variable, histories, variables, repeat(forecaster)):
            columns |= variable_columns
    return pa.table(columns)


def forecast_series(
    observations: DuckDBPyRelation,
    launches: DuckDBPyRelation,
    key: str,
    measures: list[str],
    forecaster: str,
    basis: str = "group_quarters_year",
) -> pa.Table:
    """Returns a row of forecasts for each launch year and series, made from the years up to that launch.

    `observations` has `year`, the integer column `key` that identifies a series, and the variables to forecast, which
    `measures` names. `launches` has `launch_year`. Both have the column `basis`, which identifies a version of the
    history: a launch uses the observations whose basis is the same as its own.
    """
    tables = []
    for basis_value, launch_years in launches.aggregate(f"{basis}, list(launch_year)").fetchall():
        history = observations.filter(f"{basis} = {basis_value} and year <= {max(launch_years)}")
        for chunk in _chunks(history, key, measures):
            tables += [_forecast_chunk(chunk, launch_year, key, forecaster) for launch_year in launch_years]
    if tables:
        return pa.concat_tables(tables)
    # With no launches, the table still needs its columns for the models that read it.
    forecast_columns = ", ".join(f"{name} double, {name}_rule text, {name}_sd double" for name in measures)
    return typed(pd.DataFrame(), f"launch_year int, {key} int, {forecast_columns}")
