"""The versions of the software that made the results, and a checksum of this project's own code."""

from importlib.metadata import version
from typing import Any

import pandas as pd

from countycast.project import code_checksum

PACKAGES = ["countycast", "dbt-core", "dbt-duckdb", "duckdb", "numpy", "scikit-learn", "statsforecast"]


def model(dbt: Any, session: Any) -> Any:
    facts = {name.replace("-", "_") + "_version": version(name) for name in PACKAGES} | {"code_sha256": code_checksum()}
    return pd.DataFrame(facts.items(), columns=["key", "value"])
