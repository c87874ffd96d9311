"""Forecasts with the models of the statsforecast package, which the setting `forecaster` can choose.

They fit one series at a time, so a large job is shared among all the cores and shows a progress bar.
"""

import sys
import warnings
from typing import Any

import numpy as np
from joblib import Parallel, delayed
from tqdm import tqdm

from countycast.forecast.kernel import Array
from countycast.imports import import_late

# By the forecaster's name: the class in statsforecast.models, and the arguments to make it with.
MODELS: dict[str, tuple[str, dict[str, Any]]] = {
    "arima": ("ARIMA", {"order": (0, 1, 1), "include_mean": False}),
    "ses": ("SimpleExponentialSmoothingOptimized", {}),
    "theta": ("Theta", {}),
    "naive": ("Naive", {}),
    "mean": ("HistoricAverage", {}),
    "damped_ets": ("AutoETS", {"model": "AAN", "damped": True}),
}
ROWS_PER_TASK = 500  # series sent to a worker at once, so that sending them costs little beside fitting them
PARALLEL_FROM_ROWS = 5000  # below this, starting the workers takes longer than the fits
SECONDS_BETWEEN_LOG_LINES = 30


def _forecast_rows(name: str, series: Array, steps: int) -> Array:
    """Fits the named model to each row in turn, and returns the forecasts. This is one worker's task."""
    class_name, arguments = MODELS[name]
    model = getattr(import_late("statsforecast.models"), class_name)(**arguments)
    forecasts = np.full((len(series), steps), np.nan)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        for row, values in enumerate(series):
            try:
                forecasts[row] = model.forecast(values, h=steps)["mean"]
            except Exception:  # each model fails in its own way; the caller records the NaN
                continue
    return forecasts


def forecast(name: str, series: Array, steps: int = 1) -> Array:
    """Returns the named model's forecasts of each row for `steps` periods, with NaN in a row whose fit fails."""
    tasks = [series[start : start + ROWS_PER_TASK] for start in range(0, len(series), ROWS_PER_TASK)]
    worker_count = -1 if len(series) >= PARALLEL_FROM_ROWS else 1  # to joblib, -1 means one for each core
    parallel = Parallel(n_jobs=worker_count, return_as="generator")
    results = [np.empty((0, steps))]  # gives the result its shape even if there are no series
    # In a log, the bar is redrawn seldom, and never by moving the cursor.
    in_a_log: dict[str, Any] = {"mininterval": SECONDS_BETWEEN_LOG_LINES, "position": 0}
    bar_options = {} if sys.stderr.isatty() else in_a_log
    with tqdm(total=len(series), desc=f"Fitting {name}", unit=" series", leave=False, **bar_options) as bar:
        for result in parallel(delayed(_forecast_rows)(name, task, steps) for task in tasks):
            results.append(result)
            bar.update(len(result))
    return np.concatenate(results)
