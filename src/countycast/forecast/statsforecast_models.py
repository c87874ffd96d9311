"""statsforecast's models, fitted a series at a time on every core."""

import sys
import warnings
from typing import Any

import numpy as np
from joblib import Parallel, delayed
from tqdm import tqdm

from countycast.forecast.kernel import Array
from countycast.imports import import_late

MODELS: dict[str, tuple[str, dict[str, Any]]] = {
    "arima": ("ARIMA", {"order": (0, 1, 1), "include_mean": False}),
    "ses": ("SimpleExponentialSmoothingOptimized", {}),
    "theta": ("Theta", {}),
    "naive": ("Naive", {}),
    "mean": ("HistoricAverage", {}),
    "damped_ets": ("AutoETS", {"model": "AAN", "damped": True}),
}
ROWS_PER_TASK = 500
PARALLEL_FROM_ROWS = 5000  # below this, starting the workers takes longer than the fits


def _forecast_rows(name: str, series: Array, steps: int) -> Array:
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
    """Forecasts of each row for `steps` periods; NaN where the fit fails."""
    tasks = [series[start : start + ROWS_PER_TASK] for start in range(0, len(series), ROWS_PER_TASK)]
    parallel = Parallel(n_jobs=-1 if len(series) >= PARALLEL_FROM_ROWS else 1, return_as="generator")
    results = [np.empty((0, steps))]
    # In a log, the bar is redrawn seldom, and never by moving the cursor.
    pace: dict[str, Any] = {} if sys.stderr.isatty() else {"mininterval": 30, "position": 0}
    with tqdm(total=len(series), desc=f"Fitting {name}", unit=" series", leave=False, **pace) as bar:
        for result in parallel(delayed(_forecast_rows)(name, task, steps) for task in tasks):
            results.append(result)
            bar.update(len(result))
    return np.concatenate(results)
