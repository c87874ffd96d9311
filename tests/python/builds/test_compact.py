"""A compact warehouse is the plain one in all but size, and a build runs only what bears on it."""

import os
import shutil
import subprocess
import sys

import pandas as pd
import pytest
from support import OLD_DUCKDB, PUBLISHED, Warehouse, assert_same_rows, command_in, make_checkout, shell, write

from countycast.building import manifest_cache
from countycast.cli import main

VIEWS = "select schema_name || '.' || view_name from duckdb_views() where not internal"
QUICKER = {"marts.measures": "year = 2040 and area in ('92007', '93')"}


def test_the_marts_have_the_same_columns_descriptions_and_values(demo, compact):
    columns = f"select schema_name, table_name, column_name, data_type, comment {PUBLISHED} order by 1, 2, column_index"
    assert compact.rows(columns) == demo.rows(columns)
    tables = "select table_name, comment from duckdb_tables() where schema_name != 'narrow_tables'"
    views = "select view_name, comment from duckdb_views() where not internal"
    assert sorted(compact.rows(tables) + compact.rows(views)) == sorted(demo.rows(tables))
    assert ("marts.projections",) in compact.rows(VIEWS)
    for (table,) in demo.rows(
        f"select distinct schema_name || '.' || table_name {PUBLISHED} and table_name != 'build_info'"
    ):
        assert_same_rows(demo, compact, table, QUICKER.get(table, "true"))


@pytest.mark.parametrize("version", ["current", "1.1"])
def test_the_views_work_under_any_name_and_attached(compact, tmp_path, version):
    if version == "1.1" and not OLD_DUCKDB.is_dir():
        pytest.skip("DuckDB 1.1 is not installed; `make test` tries to install it")
    program = f"""
import duckdb, sys
opened, attached = duckdb.connect(sys.argv[1], read_only=True), duckdb.connect()
attached.execute("attach '" + sys.argv[1] + "' as elsewhere (read_only)")
if duckdb.__version__.startswith("1.1"):  # it looks for any view's tables in the database in use
    attached.execute("use elsewhere")
for (view,) in opened.sql("{VIEWS} order by 1").fetchall():
    for connection, name in ((opened, view), (attached, "elsewhere." + view)):
        where = {QUICKER!r}.get(view, "true")
        print(connection.sql("select count(*), max(columns(*)) from " + name + " where " + where).fetchall()[0][0])
"""
    environment = os.environ | ({"PYTHONPATH": str(OLD_DUCKDB)} if version == "1.1" else {})
    path = shutil.copy(compact.path, tmp_path / "passed around.db")
    counts = subprocess.check_output([sys.executable, "-c", program, path], env=environment, text=True).split()
    assert (
        counts[::2]
        == counts[1::2]
        == [
            str(compact.value(f"select count(*) from {view} where {QUICKER.get(view, 'true')}"))
            for (view,) in compact.rows(f"{VIEWS} order by 1")
        ]
    )


def test_no_view_or_macro_groups_by_all_which_stops_a_filter_in_duckdb_1_1(compact):
    texts = compact.rows("""
        select view_name, sql from duckdb_views() where not internal
        union all select function_name, macro_definition from duckdb_functions() where not internal
    """)
    assert {"county_age_projections", "age_band"} <= {name for name, _ in texts}
    assert [name for name, text in texts if "GROUP BY ALL" in text.upper()] == []


def test_report_and_export_take_either_kind(demo, compact, tmp_path):
    assert main(["report", str(compact.path), "--out", str(tmp_path / "report.html")]) == 0
    for name, warehouse in (("plain", demo), ("compact", compact)):
        assert (
            main(["export", str(warehouse.path), "--format", "hauer", "--state", "92", "--out", str(tmp_path / name)])
            == 0
        )
    pd.testing.assert_frame_equal(pd.read_csv(tmp_path / "plain"), pd.read_csv(tmp_path / "compact"), rtol=1e-9)


def test_one_method_gives_its_usual_numbers_and_every_mart_without_reading_the_rest(demo, tmp_path, monkeypatch):
    monkeypatch.setenv("DBT_EXCLUDE_RESOURCE_TYPES", "model test")  # which must not reach the build
    make_checkout(tmp_path)
    write(tmp_path / "data" / "components" / "fertility.csv", "year,age,births_per_1000_women\nnever,never,never\n")
    command = command_in("docs/inputs.md", "--data data --population")
    shell(f"{command} --methods ensemble --backtest-years none --out out.duckdb", tmp_path)
    alone = Warehouse(tmp_path / "out.duckdb")
    columns = f"select schema_name, table_name, column_name, data_type, comment {PUBLISHED} order by 1, 2, column_index"
    assert alone.rows(columns) == demo.rows(columns)
    assert_same_rows(demo, alone, "marts.county_projections", "method = 'ensemble'")
    assert alone.value("select count(*) from marts.zone_projections") == 0


def test_the_cache_is_used_and_can_be_damaged_or_unwritable_without_harm(tmp_path, monkeypatch):
    parses = []

    def parsed(variant="plain"):
        return manifest_cache.parsed(variant, lambda: parses.append(variant) or manifest_cache.Manifest())

    monkeypatch.setenv("COUNTYCAST_CACHE_DIR", str(tmp_path / "cache"))
    monkeypatch.setattr(manifest_cache, "PROJECT_DIR", tmp_path)
    parsed()
    parsed()
    assert len(parses) == 1
    [stored] = (tmp_path / "cache").iterdir()
    stored.write_bytes(stored.read_bytes()[:-5])
    parsed()
    write(tmp_path / "models" / "new.sql", "select 1")
    parsed()
    parsed("compact")
    assert len(parses) == 4
    for name, text in {"tests/own.sql": "select 1", "dbt_project.yml": "test-paths: [own]", "own/a.sql": ""}.items():
        write(tmp_path / name, text)
        parsed()
    assert len(parses) == 7
    monkeypatch.setenv("COUNTYCAST_CACHE_DIR", str(write(tmp_path / "a file", "") / "cache"))
    parsed()
    parsed()
    assert len(parses) == 9  # nothing could be stored, so each call parsed again
