"""Safe imports under dbt's threads: two that enter one package at different modules can deadlock.

profiles.yml loads this module as a plugin, which happens before any model runs.
"""

import importlib
import threading
from typing import Any, ClassVar

from dbt.adapters.duckdb.plugins import BasePlugin

from countycast.project import build_dir

_ONE_AT_A_TIME = threading.Lock()


def import_late(name: str) -> Any:
    """For packages that take seconds to import, and that only one model needs."""
    with _ONE_AT_A_TIME:
        return importlib.import_module(name)


class Plugin(BasePlugin):
    connection: ClassVar[Any] = None  # the running build's, for spent_steps.py

    def configure_connection(self, conn: Any) -> None:
        Plugin.connection = conn

    def initialize(self, plugin_config: dict[str, Any]) -> None:
        build_dir().mkdir(parents=True, exist_ok=True)  # `dbt debug` connects without making it
        for name in ("pandas", "pyarrow.parquet", "joblib", "tqdm"):  # what several models share
            import_late(name)
