"""Helpers for the tests. All the data that they write are made up."""

import contextlib
import io
import json
import multiprocessing
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import duckdb
import pandas as pd
import pytest

from countycast.cli import main
from countycast.inspection import inspect

ROOT = Path(__file__).parents[2]
DEMO = ROOT / "demo"
SHARED = ROOT.parent / "shared" / "data"
OLD_DUCKDB = Path(sys.prefix) / "duckdb-1.1"
AGES = range(0, 90, 5)
COUNTYCAST = [sys.executable, "-m", "countycast"]
NAME = '=1+1 </script><img src=x onerror="console.error(1)"><b>Bold</b>'
QUICK = ["--methods", "blend", "--backtest-years", "none", "--horizon-year", "2030"]
PUBLISHED = "from duckdb_columns() where schema_name in ('marts', 'rates')"
FORKS = multiprocessing.get_context("forkserver")
FORKS.set_forkserver_preload(["pytest", "countycast.building.build", "countycast.inputs.staging", "sklearn.tree"])

needs_real_data = pytest.mark.skipif(not SHARED.is_dir(), reason="the real data are not at ../shared/data")


def _run_in_child(arguments, cwd, environment, folder):
    os.environ.clear()
    os.environ.update(environment)
    os.chdir(cwd)
    for number, name in ((1, "out"), (2, "err")):
        os.dup2(os.open(Path(folder) / name, os.O_WRONLY | os.O_CREAT), number)
    try:
        sys.exit(main(arguments))
    finally:
        for worker in multiprocessing.active_children():  # joblib's, which would be waited for
            worker.kill()


def run(*arguments, cwd=None):
    """The command in a process of its own, forked from one that has spent the seconds to import dbt."""
    arguments = list(map(str, arguments))
    with tempfile.TemporaryDirectory() as folder:
        child = FORKS.Process(target=_run_in_child, args=(arguments, cwd or Path.cwd(), dict(os.environ), folder))
        child.start()
        child.join()
        out, err = ((Path(folder) / name).read_text() for name in ("out", "err"))
    return subprocess.CompletedProcess(arguments, child.exitcode, out, err)


def build(out, *arguments):
    result = run("build", "--out", out, *arguments)
    assert result.returncode == 0, result.stderr
    return Warehouse(out, result.stdout)


class Warehouse:
    def __init__(self, path, printed=""):
        self.path = Path(path)
        self.printed = printed  # by the build, if `build` made it

    def rows(self, query):
        with duckdb.connect(self.path, read_only=True) as connection:
            return connection.sql(query).fetchall()

    def value(self, query):
        [(value,)] = self.rows(query)
        return value

    def frame(self, query):
        with duckdb.connect(self.path, read_only=True) as connection:
            return connection.sql(query).df()

    def findings(self, check_name):
        assert f"`{check_name}`" in (ROOT / "docs" / "checks.md").read_text(), "no such check"
        return " ".join(
            row[0] for row in self.rows(f"select detail from marts.data_checks where check_name = '{check_name}'")
        )


def assert_same_rows(one, other, table, where="true", ignoring=()):
    """A whole table may be empty in both warehouses, but a `where` must leave some rows to compare."""
    keys = one.value(
        f"select list(column_name) {PUBLISHED} "
        f"and '{table}' = schema_name || '.' || table_name and data_type != 'DOUBLE'"
    )
    figures = one.value(f"select list(column_name) {PUBLISHED} and '{table}' = schema_name || '.' || table_name")
    keys, figures = ([name for name in names if name not in ignoring] for names in (keys, figures))
    differs = " or ".join(
        f"one.{name} is distinct from other.{name}"
        + ("" if name in keys else f" and (abs(one.{name} - other.{name}) <= 1e-9 * (1 + abs(one.{name}))) is not true")
        for name in figures
    )
    with duckdb.connect() as connection:
        for name, warehouse in (("one", one), ("other", other)):
            connection.execute(f"""
                attach '{warehouse.path}' as {name}_file (read_only);
                create table {name} as from {name}_file.{table} where {where} order by {", ".join(keys)}
            """)
        assert where == "true" or connection.sql("from one limit 1").fetchall(), f"{table} has no rows where {where}"
        assert connection.sql(f"from one positional join other where {differs} limit 3").fetchall() == [], table


def plain_history(years, counties, people=lambda year, county, sex, age: 2000 - 15 * age + year % 100):
    rows = [
        (year, county, sex, f"{age}-{age + 4}" if age < 85 else "85+", people(year, county, sex, age))
        for year in years
        for county in counties
        for sex in ("Male", "Female")
        for age in AGES
    ]
    return pd.DataFrame(rows, columns=["year", "county", "sex", "age", "population"])


def seer_line(year, county, race=1, origin=9, sex=1, age=0, people=10):
    return f"{year}ZZ{county}  {race}{origin}{sex}{age:02d}{people:08d}\r\n"


def write(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    if isinstance(content, pd.DataFrame):
        content = content.to_csv(index=False)
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


def inspected(path, role, states=None, accept=False):
    """The file's report. With `accept`, a proposed description is saved first, as a user would."""
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        inspect([path], role, states, as_json=True)
    [report] = json.loads(printed.getvalue())
    if accept and report["proposal"]:
        write(path.with_name(f"{path.name}.yml"), report["proposal"])
        return inspected(path, role, states)
    return report


def exported(warehouse, tmp_path, *flags):
    assert main(["export", str(warehouse.path), "--out", str(tmp_path / "out"), "--format", "parquet", *flags]) == 0
    return pd.read_parquet(tmp_path / "out")


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.DOTALL | re.MULTILINE)


def command_in(page, words):
    """The one command on this page of the manual that has these words."""
    [line] = [line for line in "".join(blocks(ROOT / page, "sh")).splitlines() if words in line]
    return line


def make_checkout(folder, *parts):
    """A checkout that is installed already, with these of the project's folders, and the demo as its `data`."""
    shutil.copytree(DEMO, folder / "data")
    for name in parts:
        shutil.copytree(ROOT / name, folder / name)
    for name in ("Makefile", "constraints.txt", "dbt_project.yml", "profiles.yml", "pyproject.toml", "selectors.yml"):
        shutil.copy(ROOT / name, folder / name)
    (folder / ".venv").mkdir()
    (folder / ".venv" / "bin").symlink_to(Path(sys.executable).parent)
    (folder / ".venv" / "installed").touch()
    return folder


def shell(script, folder):
    # `make test ARGS=...` must not reach the README's `make build`.
    changes = {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}", "MAKEFLAGS": "", "ARGS": ""}
    result = subprocess.run(
        ["bash", "-ec", script], cwd=folder, env=os.environ | changes, capture_output=True, text=True
    )
    assert result.returncode == 0, result.stdout[-3000:] + result.stderr[-3000:]
    return result.stdout


def components(warehouse, scenario, area, years="year > 2035"):
    return warehouse.frame(f"""
        select total_fertility_rate, life_expectancy, net_migration_a_year from marts.components
        where method = 'ensemble' and scenario = '{scenario}' and area = '{area}' and {years}
    """).T.to_numpy()


def observed(warehouse, area, first=2015, last=2024, column="net_migration_a_year"):
    query = (
        f"select avg({column}) from marts.observed_components where area = '{area}' and year between {first} and {last}"
    )
    return warehouse.value(query)


def message_count(stderr):
    """Leaves out the lines of progress that a busy machine may bring."""
    return sum(not re.match(r" *\d+ s  ", line) for line in stderr.splitlines())
