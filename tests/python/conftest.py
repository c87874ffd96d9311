import os
import shutil

import duckdb
import pytest
from filelock import FileLock
from hypothesis import settings
from pages import CHROMIUM
from playwright.sync_api import sync_playwright
from support import NAME, Warehouse, build, command_in, make_checkout, shell, write

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")
LONGEST_FIRST = (
    "nation",
    "today",
    "bare_dbt",
    "install",
    "real_path",
    "agreement",
    "real_states",
    "report",
    "promises",
)


def pytest_configure(config):
    config.option.loadscopereorder = False  # xdist would start with the groups that have the most tests


@pytest.hookimpl(tryfirst=True)  # before pytest applies -m
def pytest_collection_modifyitems(items):
    """Marks the tests that need a build as slow.

    Puts the long groups first, then the other tests that build, so that the workers end together on short ones.
    """
    for item in items:
        if item.path.parent.name == "builds" or {"demo", "compact"} & set(item.fixturenames):
            item.add_marker(pytest.mark.slow)

    def rank(item):
        group = next((mark.args[0] for mark in item.iter_markers("xdist_group")), None)
        place = LONGEST_FIRST.index(group) if group in LONGEST_FIRST else len(LONGEST_FIRST)
        return place, item.path.parent.name not in ("builds", "project")

    items.sort(key=rank)


@pytest.fixture(scope="session", autouse=True)
def common(tmp_path_factory):
    """A folder that all workers share. It holds the cache too, so that the user's own is left alone."""
    folder = tmp_path_factory.getbasetemp()
    folder = folder.parent if os.environ.get("PYTEST_XDIST_WORKER") else folder
    os.environ["COUNTYCAST_CACHE_DIR"] = str(folder / "cache")
    # Two builds run at once: spare threads would only spin, and spilling the nation to disk is slow.
    os.environ.update(OPENBLAS_NUM_THREADS="1", OMP_NUM_THREADS="1", COUNTYCAST_MEMORY_LIMIT="7GB")
    return folder


@pytest.fixture(scope="session")
def demo(common):
    """The demo's warehouse, built once for all workers by the README's command. Copy it before changing it."""
    path, folder = common / "demo.duckdb", common / "readme"
    with FileLock(f"{path}.lock"):
        if not path.exists():
            shutil.rmtree(folder, ignore_errors=True)
            write(folder / "printed.txt", shell(command_in("README.md", "make build"), make_checkout(folder)))
            shutil.copy(folder / "countycast.duckdb", path)
    return Warehouse(path)


@pytest.fixture(scope="session")
def compact(common):
    path = common / "compact_demo.duckdb"
    with FileLock(f"{path}.lock"):
        return Warehouse(path) if path.exists() else build(path, "--compact")


@pytest.fixture(scope="session")
def hostile(demo, tmp_path_factory):
    """The demo, with names that a page or a spreadsheet could take for code. Copy it before changing it."""
    path = shutil.copy(demo.path, tmp_path_factory.mktemp("hostile") / "hostile.duckdb")
    with duckdb.connect(path) as connection:
        for table in ("counties", "county_projections"):
            connection.execute(f"update marts.{table} set county_name = ? where county_fips = '91015'", [NAME])
        for table, column in (("areas", "area_name"), ("area_projections", "area_name"), ("components", "area"),
                              ("observed_components", "area")):  # fmt: skip
            connection.execute(f"update marts.{table} set {column} = ? where {column} = 'Made-up Coast'", [NAME + "&"])
        connection.execute(
            "update marts.county_projections set county_fips = '01001' where county_fips = '91001' and year = 2100"
        )
    return Warehouse(path)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-background-networking"])
