"""US county population projections: the library behind the dbt project, and its command line."""

import sys
from importlib.metadata import version
from os import PathLike
from typing import TYPE_CHECKING

from countycast.released_paths import ReleasedPaths

if TYPE_CHECKING:
    from countycast.query.client import Warehouse

__version__ = version("countycast")
sys.meta_path.append(ReleasedPaths())


def connect(path: str | PathLike[str], memory_limit: str | None = None) -> "Warehouse":
    """Opens a warehouse, read-only. Beyond `memory_limit`, such as "8GB", DuckDB spills to a temporary folder."""
    from countycast.query.client import Warehouse  # here, so that `--help` stays instant

    return Warehouse(path, memory_limit)
