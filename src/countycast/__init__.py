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
    """Opens a warehouse, the file that `countycast build` wrote, so that you can read it into pandas data frames.

    The file is opened read-only. Use the result in a `with` block, or call its `close` method when you are done:

        with countycast.connect("countycast.duckdb") as warehouse:
            outlook = warehouse.table("outlook", county="92007", year=[2030, 2050])
            methods = warehouse.sql("select * from marts.methods")

    Args:
        path: The warehouse's file.
        memory_limit: The most memory that DuckDB may use, such as "8GB". The default is 1 GB. A query that needs more
            works in a temporary folder on disk, which is slower.

    Raises:
        FileNotFoundError: There is no such file.
        OSError: Another program has the file open for writing.
        ValueError: The file is damaged, is not a warehouse, or is from a newer release of countycast. Or the memory
            limit is not valid, or is too low.
    """
    from countycast.query.client import Warehouse  # here, so that `--help` stays instant

    return Warehouse(path, memory_limit)
