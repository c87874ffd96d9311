import os
import shutil

import duckdb
import pytest
from filelock import FileLock
from hypothesis import settings
from support import NAME, Warehouse, build

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def common(tmp_path_factory):
    """A folder that all workers share. It holds the cache too, so that the user's own is left alone."""
    folder = tmp_path_factory.getbasetemp()
    folder = folder.parent if os.environ.get("PYTEST_XDIST_WORKER") else folder
    os.environ["COUNTYCAST_CACHE_DIR"] = str(folder / "cache")
    # Two builds run at once: spare threads would only spin, and spilling the nation to disk is slow.
    os.environ.update(OPENBLAS_NUM_THREADS="1", OMP_NUM_THREADS="1", COUNTYCAST_MEMORY_LIMIT="7GB")
    return folder


def _built_once(path, *flags):
    with FileLock(f"{path}.lock"):
        return Warehouse(path) if path.exists() else build(path, *flags)


@pytest.fixture(scope="session")
def demo(common):
    """The demo's warehouse, built once for all workers. Copy it before changing it."""
    return _built_once(common / "demo.duckdb")


@pytest.fixture(scope="session")
def compact(common):
    return _built_once(common / "compact_demo.duckdb", "--compact")


@pytest.fixture
def hostile(demo, tmp_path):
    """The demo, with names that a page or a spreadsheet could take for code."""
    path = shutil.copy(demo.path, tmp_path / "hostile.duckdb")
    with duckdb.connect(path) as connection:
        for table in ("counties", "county_projections"):
            connection.execute(f"update marts.{table} set county_name = ? where county_fips = '91015'", [NAME])
        for table in ("areas", "area_projections"):
            connection.execute(
                f"update marts.{table} set area_name = ? where area_name = 'Made-up Coast'", [NAME + "&"]
            )
        connection.execute(
            "update marts.county_projections set county_fips = '01001' where county_fips = '91001' and year = 2100"
        )
    return Warehouse(path)
