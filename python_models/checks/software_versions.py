"""The versions of the software that made the results."""

from importlib.metadata import version
from typing import Any

import pandas as pd

PACKAGES = ["countycast", "dbt-core", "dbt-duckdb", "duckdb", "numpy", "scikit-learn", "statsforecast"]


def model(dbt: Any, session: Any) -> Any:
    return pd.DataFrame({"package": [name.replace("-", "_") for name in PACKAGES], "version": map(version, PACKAGES)})
