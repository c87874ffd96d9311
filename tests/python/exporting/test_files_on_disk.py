"""What is on the user's disk is never lost, and a disk or a file that fails gives a short message."""

import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from support import COUNTYCAST, DEMO, ROOT, message_count, write

from countycast.building import dbt_run, manifest_cache
from countycast.building.build import build
from countycast.cli import main


@pytest.mark.parametrize("command", [["export", "--format", "csv"], ["report"], ["profile", "--place", "92007"]])
def test_an_output_never_replaces_an_input_even_one_that_has_moved(demo, tmp_path, command, capsys):
    moved = shutil.copy(DEMO / "controls" / "regional_plan.csv", tmp_path / "plan.csv")
    assert main([*command, str(demo.path), "--out", str(moved)]) == 1
    assert "is one of the input files of" in capsys.readouterr().err
    assert moved.read_bytes() == (DEMO / "controls" / "regional_plan.csv").read_bytes()


def test_a_warehouse_that_is_damaged_in_the_middle_says_so(demo, tmp_path, capsys):
    content = bytearray(demo.path.read_bytes())
    content[len(content) // 4 : len(content) // 2] = bytes(len(content) // 2 - len(content) // 4)
    path = write(tmp_path / "damaged.duckdb", bytes(content))
    assert main(["report", str(path), "--out", str(tmp_path / "report.html")]) == 1
    assert "damaged.duckdb is damaged" in capsys.readouterr().err


def test_a_truncated_warehouse_is_built_again_in_place_and_kept_aside(demo, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(dbt_run, "run", lambda _, to, *__: bool(shutil.copy(demo.path, to / "countycast.duckdb")))
    out = write(tmp_path / "own.duckdb", cut := demo.path.read_bytes()[: 2**22])
    assert main(["export", str(out), "--format", "csv", "--out", str(tmp_path / "out")]) == 1
    assert "is damaged or incomplete" in capsys.readouterr().err
    build({}, out)
    assert out.read_bytes() == demo.path.read_bytes()
    assert [path.read_bytes() for path in tmp_path.glob("own.duckdb.damaged-*")] == [cut]


def words(command, demo):
    return [str(demo.path) if word == "DEMO" else word for word in command.split()]


@pytest.mark.parametrize(
    "command",
    [
        "export DEMO --table outlook --format csv",
        "export DEMO --table counties --format xlsx",
        "compare DEMO DEMO --format parquet",
        "compare DEMO DEMO --format xlsx",
        "profile DEMO --place 92007",
        "report DEMO",
    ],
)
def test_a_disk_that_takes_no_more_gives_one_line(demo, tmp_path, command):
    limited = ["bash", "-c", 'trap "" XFSZ; ulimit -f 2; exec "$@"', "-", *COUNTYCAST, *words(command, demo)]
    result = subprocess.run([*limited, "--out", tmp_path / "out"], capture_output=True, text=True)
    assert (result.returncode, message_count(result.stderr), list(tmp_path.iterdir())) == (1, 1, [])


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="this system has no /dev/full")
@pytest.mark.parametrize("command", ["compare DEMO DEMO", "checks DEMO", "inspect demo/geography/areas.csv"])
def test_printing_to_a_full_disk_gives_one_line(demo, command):
    with Path("/dev/full").open("w") as full:
        result = subprocess.run(
            [*COUNTYCAST, *words(command, demo)],
            stdout=full,
            stderr=subprocess.PIPE,
            text=True,
            cwd=ROOT,
            env=os.environ | {"PYTHONUNBUFFERED": ""},
        )
    assert (result.returncode, message_count(result.stderr)) == (1, 1)
    assert "Free some space" in result.stderr


# Runs a command, with a query that never ends in place of one of its functions.
STUCK_IN_A_QUERY = """
import sys, duckdb
from unittest.mock import patch
from countycast.cli import main

def endless(*arguments, **keywords):
    print("started", flush=True)
    duckdb.connect(config={"threads": 1}).sql("select sum(hash(range)) from range(1000000000000)").fetchall()

with patch(sys.argv[1], endless):
    sys.exit(main(sys.argv[2:]))
"""


@pytest.mark.parametrize("how", [signal.SIGINT, signal.SIGTERM], ids=lambda how: how.name)
@pytest.mark.parametrize(
    ("command", "stuck_in"),
    [
        ("compare DEMO DEMO", "query.older.supply"),
        ("compare DEMO DEMO --out out.csv", "query.older.supply"),
        ("checks DEMO", "query.older.supply"),
        ("export DEMO --out out.csv", "warehouse.refuse_as_output"),  # before it has a folder
        ("profile DEMO --place 92007 --out out.html", "query.older.supply"),
        ("report DEMO", "query.older.supply"),
        ("inspect .", "inspection.inspect"),
    ],
)
def test_a_stopped_command_says_so_and_leaves_nothing(demo, tmp_path, command, stuck_in, how):
    with subprocess.Popen(
        [sys.executable, "-c", STUCK_IN_A_QUERY, f"countycast.{stuck_in}", *words(command, demo)],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        cwd=tmp_path,
        env=os.environ | {"TMPDIR": str(tmp_path)},
        preexec_fn=lambda: signal.signal(how, signal.SIG_DFL),  # a job in the background ignores Ctrl-C
    ) as process:
        try:
            assert process.stdout.readline() == "started\n"
            process.send_signal(how)
            _, said = process.communicate(timeout=60)
        finally:
            process.kill()
    assert said.strip() in ("Stopped.", "Stopped. Nothing was replaced.")
    assert (process.returncode, list(tmp_path.iterdir())) == (128 + how, [])


def test_the_cache_removes_only_its_own_files(tmp_path):
    others = [write(tmp_path / f"manifest-{number}.json", "") for number in range(20)]
    for number in range(20):
        manifest_cache._store(tmp_path / f"manifest-{number:064x}.msgpack", b"")
    assert len(set(tmp_path.iterdir()) - set(others)) == manifest_cache.MOST_KEPT
    assert all(path.exists() for path in others)
