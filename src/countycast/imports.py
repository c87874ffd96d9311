"""The dbt-duckdb plugin that profiles.yml loads. It imports packages safely, and tells SQL the code's checksum.

dbt runs Python models on several threads, and two threads that import different modules of one package can deadlock. So
the packages that several models share are imported before any model runs. Any others are imported one at a time.
"""

import importlib
import threading
from pathlib import Path
from typing import Any, ClassVar

from dbt.adapters.duckdb.plugins import BasePlugin
from dbt.flags import get_flags

from countycast.project import build_dir, code_checksum, running_project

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

    def configure_cursor(self, cursor: Any) -> None:
        """Sets the variable that build_info and each mart record. Each cursor has variables of its own."""
        cursor.execute(f"set variable code_sha256 = '{self.code_sha256}'")

    def initialize(self, plugin_config: dict[str, Any]) -> None:
        """Takes the code's checksum, makes the build folder, and imports the packages that several models share."""
        self.code_sha256 = code_checksum(running_project(Path(get_flags().PROJECT_DIR)))
        build_dir().mkdir(parents=True, exist_ok=True)  # `dbt debug` connects without making it
        for name in ("pandas", "pyarrow.parquet", "joblib", "tqdm"):
            import_late(name)
