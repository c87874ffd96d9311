"""The command and the software that made the results, with a checksum and the git commit of this project's code.

One row for each fact, as a `key` and a `value`, for marts.build_info.
"""

import os
import sys
from importlib.metadata import version
from typing import Any

import pandas as pd

from countycast import shell
from countycast.project import COMMAND_VARIABLE, code_commit

PACKAGES = ["countycast", "dbt-core", "dbt-duckdb", "duckdb", "numpy", "scikit-learn", "statsforecast"]


def model(dbt: Any, session: Any) -> Any:
    facts = {name.replace("-", "_") + "_version": version(name) for name in PACKAGES}
    # The plugin in countycast.imports has set this variable.
    [(facts["code_sha256"],)] = session.sql("select getvariable('code_sha256')").fetchall()
    facts["git_commit"] = code_commit()
    # Python models run in dbt's own process, so under bare dbt these arguments are dbt's.
    facts["command"] = os.environ.get(COMMAND_VARIABLE) or shell.join(["dbt", *sys.argv[1:]])
    return pd.DataFrame(facts.items(), columns=["key", "value"])
