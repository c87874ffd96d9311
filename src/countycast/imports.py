"""Imports packages safely while dbt runs Python models on several threads.

Two threads that import different modules of one package can deadlock. So the packages that several models share are
imported before any model runs, by a dbt-duckdb plugin that profiles.yml loads. Any others are imported one at a time.
"""

import importlib
import threading
from typing import Any, ClassVar

from dbt.adapters.duckdb.plugins import BasePlugin

from countycast.project import build_dir

_ONE_AT_A_TIME = threading.Lock()


def import_late(name: str) -> Any:
    """Imports and returns a module, under a lock. Use it for a package that is slow to import and not always needed."""
    with _ONE_AT_A_TIME:
        return importlib.import_module(name)


class Plugin(BasePlugin):
    """The plugin for dbt-duckdb, which finds it by this name and calls its methods."""

    # The running build's connection, on which `building` drops the tables that no model still needs.
    connection: ClassVar[Any] = None

    def configure_connection(self, conn: Any) -> None:
        """Keeps the connection that dbt has just opened."""
        Plugin.connection = conn

    def initialize(self, plugin_config: dict[str, Any]) -> None:
        """Makes the build folder, and imports the packages that several models share."""
        build_dir().mkdir(parents=True, exist_ok=True)  # `dbt debug` connects without making it
        for name in ("pandas", "pyarrow.parquet", "joblib", "tqdm"):
            import_late(name)
