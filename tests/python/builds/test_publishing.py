import os
import shutil
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import duckdb
import pytest
from support import COUNTYCAST, OLD_DUCKDB, QUICK, Warehouse, build, run, write

from countycast import warehouse
from countycast.errors import UserError

LAST_YEAR = "select max(year) from marts.projections"


def stop_midway(out, how):
    before = set(out.parent.glob(".countycast-*/seer/1"))
    process = subprocess.Popen([*COUNTYCAST, "build", "--out", out, *QUICK], stdout=subprocess.PIPE)
    while not set(out.parent.glob(".countycast-*/seer/1")) - before:
        assert process.poll() is None
        time.sleep(0.05)
    process.send_signal(how)
    process.communicate()


def test_a_killed_build_leaves_the_warehouse_whole_and_the_next_one_sweeps_up(demo, tmp_path):
    out = shutil.copy(demo.path, tmp_path / "out.duckdb")
    stop_midway(out, signal.SIGKILL)
    assert len(list(tmp_path.iterdir())) == 2
    stop_midway(out, signal.SIGTERM)
    assert list(tmp_path.iterdir()) == [out]
    assert out.read_bytes() == demo.path.read_bytes()


def test_two_builds_at_once_both_succeed_while_a_writer_has_the_file_open(demo, tmp_path):
    out = shutil.copy(demo.path, tmp_path / "out.duckdb")
    with duckdb.connect(out) as holder, ThreadPoolExecutor() as threads:
        list(threads.map(lambda year: build(out, *QUICK, "--horizon-year", year), (2030, 2035)))
        assert holder.sql(LAST_YEAR).fetchall() == [(2100,)]
    rebuilt = Warehouse(out)
    assert (
        rebuilt.value(LAST_YEAR)
        == int(rebuilt.value("select value from marts.build_info where key = 'horizon_year'"))
        < 2100
    )
    assert list(tmp_path.iterdir()) == [out]


def test_other_files_are_never_overwritten(tmp_path):
    duckdb.connect(tmp_path / "other.duckdb").execute("create table mine as select 1").close()
    for path in (write(tmp_path / "thesis.txt", "years of work"), tmp_path / "other.duckdb"):
        before = path.read_bytes()
        result = run("build", "--out", path)
        assert (result.returncode, path.read_bytes()) == (1, before)
        assert "is not a warehouse" in result.stderr


@pytest.mark.parametrize("name", ["marts.duckdb", 'it\'s "mine" [1].db'])
def test_the_warehouse_holds_only_tables_and_works_under_any_name(demo, tmp_path, name):
    with warehouse.opened(shutil.copy(demo.path, tmp_path / name)) as connection:
        kinds = connection.sql("select distinct table_schema, table_type from information_schema.tables order by 1")
        assert kinds.fetchall() == [("marts", "BASE TABLE"), ("rates", "BASE TABLE")]
        assert connection.sql(LAST_YEAR).fetchall() == [(2100,)]


def test_a_warehouse_from_a_later_release_is_refused(demo, tmp_path):
    path = shutil.copy(demo.path, tmp_path / "later.duckdb")
    duckdb.connect(path).execute("update marts.build_info set value = '99' where key = 'schema_version'").close()
    with pytest.raises(UserError, match="newer release of countycast"), warehouse.opened(path):
        pass


@pytest.mark.skipif(not OLD_DUCKDB.is_dir(), reason="DuckDB 1.1 is not installed; `make test` tries to install it")
def test_duckdb_1_1_reads_every_table(demo):
    program = """
import duckdb, sys
connection = duckdb.connect(sys.argv[1], read_only=True)
tables = connection.sql("select schema_name || '.' || table_name from duckdb_tables()").fetchall()
maxima = [connection.sql(f"select max(columns(*)) from {name}").fetchall() for (name,) in tables]
print(duckdb.__version__, len(maxima))
"""
    environment = os.environ | {"PYTHONPATH": str(OLD_DUCKDB)}
    output = subprocess.check_output([sys.executable, "-c", program, demo.path], env=environment, text=True)
    assert output.split() == ["1.1.3", str(demo.value("select count(*) from duckdb_tables()"))]
