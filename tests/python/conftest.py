import os

import pytest
from filelock import FileLock
from hypothesis import settings
from support import Warehouse, build

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def demo(tmp_path_factory):
    """The demo's warehouse, built once for all workers. Copy it before changing it."""
    folder = tmp_path_factory.getbasetemp()
    path = (folder.parent if os.environ.get("PYTEST_XDIST_WORKER") else folder) / "demo.duckdb"
    with FileLock(f"{path}.lock"):
        return Warehouse(path) if path.exists() else build(path)
