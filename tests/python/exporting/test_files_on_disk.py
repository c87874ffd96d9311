"""What is on the user's disk is never lost, and a disk or a file that fails gives a short message."""

import shutil
import subprocess

import pytest
from support import COUNTYCAST, DEMO, write

from countycast.building import dbt_run, manifest_cache
from countycast.building.build import build
from countycast.cli import main


@pytest.mark.parametrize("command", [["export", "--format", "csv"], ["report"], ["profile", "--place", "92007"]])
def test_an_output_never_replaces_an_input_even_one_that_has_moved(demo, tmp_path, command, capsys):
    moved = shutil.copy(DEMO / "controls" / "regional_plan.csv", tmp_path / "plan.csv")
    assert main([*command, str(demo.path), "--out", str(moved)]) == 1
    assert "is an input of" in capsys.readouterr().err
    assert moved.read_bytes() == (DEMO / "controls" / "regional_plan.csv").read_bytes()


def test_a_warehouse_that_is_damaged_in_the_middle_says_so(demo, tmp_path, capsys):
    content = bytearray(demo.path.read_bytes())
    content[len(content) // 4 : len(content) // 2] = bytes(len(content) // 2 - len(content) // 4)
    path = write(tmp_path / "damaged.duckdb", bytes(content))
    assert main(["report", str(path), "--out", str(tmp_path / "report.html")]) == 1
    assert "damaged.duckdb: is damaged" in capsys.readouterr().err


def test_a_truncated_warehouse_is_built_again_in_place_and_kept_aside(demo, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(dbt_run, "run", lambda _, to, *__: bool(shutil.copy(demo.path, to / "countycast.duckdb")))
    out = write(tmp_path / "own.duckdb", cut := demo.path.read_bytes()[: 2**22])
    assert main(["export", str(out), "--format", "csv", "--out", str(tmp_path / "out")]) == 1
    assert "is damaged or cut short" in capsys.readouterr().err
    build({}, out)
    assert out.read_bytes() == demo.path.read_bytes()
    assert [path.read_bytes() for path in tmp_path.glob("own.duckdb.damaged-*")] == [cut]


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_a_disk_that_takes_no_more_gives_one_line(demo, tmp_path, kind):
    flags = ["--table", "counties" if kind == "xlsx" else "outlook", "--format", kind, "--out", tmp_path / "out"]
    limited = ["bash", "-c", 'trap "" XFSZ; ulimit -f 2; exec "$@"', "-", *COUNTYCAST, "export", demo.path, *flags]
    result = subprocess.run(limited, capture_output=True, text=True)
    assert (result.returncode, result.stderr.count("\n"), list(tmp_path.iterdir())) == (1, 1, [])


def test_the_cache_removes_only_its_own_files(tmp_path):
    others = [write(tmp_path / f"manifest-{number}.json", "") for number in range(20)]
    for number in range(20):
        manifest_cache._store(tmp_path / f"manifest-{number:064x}.msgpack", b"")
    assert len(set(tmp_path.iterdir()) - set(others)) == manifest_cache.MOST_KEPT
    assert all(path.exists() for path in others)
