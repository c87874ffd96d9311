import os

import pytest
from filelock import FileLock
from hypothesis import settings
from support import Warehouse, build

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def common(tmp_path_factory):
    """A folder that all workers share. It holds the cache too, so that the user's own is left alone."""
    folder = tmp_path_factory.getbasetemp()
    folder = folder.parent if os.environ.get("PYTEST_XDIST_WORKER") else folder
    os.environ["COUNTYCAST_CACHE_DIR"] = str(folder / "cache")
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
