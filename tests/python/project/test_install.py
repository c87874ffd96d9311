"""The package, installed away from the checkout. It borrows this environment's dependencies, to need no network."""

import os
import shutil
import subprocess
import sys
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from support import QUICK, ROOT, Warehouse, write

PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
OFFLINE = ["--no-deps", "--no-index", "--no-build-isolation"]
OF_THE_SOURCE = ("RECORD", "direct_url.json")
SOURCES = "folder,file_name,layout,url,page\npopulation,history.csv,population,{0}/population.csv,{0}\n"


@pytest.fixture
def publisher():
    with ThreadingHTTPServer(
        ("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=ROOT / "templates")
    ) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}"
        server.shutdown()


def wheel(folder):
    subprocess.check_call([*PIP, "wheel", *OFFLINE, "--wheel-dir", folder, ROOT])
    return next(folder.glob("*.whl"))


def git_url(folder):
    if not (shutil.which("git") and (ROOT / ".git").exists()):
        pytest.skip("this is not a git checkout")
    return f"git+{ROOT.as_uri()}"


@pytest.fixture(scope="module")
def proven():
    """The installations whose commands have run. Git gives the wheel's very files, unless some are not committed."""
    return []


@pytest.mark.xdist_group("install")
@pytest.mark.accuracy
@pytest.mark.parametrize("source", [wheel, git_url])
def test_the_commands_run_in_an_empty_folder_and_leave_the_package_alone(tmp_path, source, publisher, proven):
    site, empty = tmp_path / "site", tmp_path / "empty"
    empty.mkdir()
    subprocess.check_call([*PIP, "install", *OFFLINE, "--target", site, source(tmp_path)])
    files = [path for path in site.rglob("*") if path.is_file() and path.suffix != ".pyc"]
    installed = {path.relative_to(site): path.read_bytes() for path in files if path.name not in OF_THE_SOURCE}
    if installed in proven:
        return
    before = {path: path.stat().st_mtime_ns for path in site.rglob("*")}
    for arguments in (
        ["build", *QUICK],
        ["report", "countycast.duckdb", "--out", "report.html"],
        ["export", "countycast.duckdb", "--format", "hauer", "--out", "ssp.csv"],
        ["export", "countycast.duckdb", "--format", "csv", "--year", "2027", "--ages", "5-17", "--out", "ssp.csv"],
        ["inspect", site / "countycast" / "dbt_project" / "demo"],
        ["fetch", tmp_path / "data", "--sources", write(tmp_path / "sources.csv", SOURCES.format(publisher))],
    ):
        subprocess.check_call(
            [site / "bin" / "countycast", *arguments],
            cwd=empty,
            env=os.environ | {"PYTHONPATH": str(site), "no_proxy": "127.0.0.1"},
        )
    assert sorted(path.name for path in empty.iterdir()) == ["countycast.duckdb", "report.html", "ssp.csv"]
    assert (tmp_path / "data" / "population" / "history.csv").exists()
    inputs = "select bool_and(contains(value, '{}')) from marts.build_info where key like 'input_file:%'"
    assert Warehouse(empty / "countycast.duckdb").value(inputs.format(site))
    assert {path: path.stat().st_mtime_ns for path in site.rglob("*")} == before
    proven.append(installed)


def test_python_3_14_is_refused_with_the_reason(tmp_path):
    pretending = f"""if True:
        import sys, hatchling.build
        hatchling.build.build_wheel({str(tmp_path)!r})  # its imports must see the true version
        sys.version_info = (3, 14, 0)
        hatchling.build.build_wheel({str(tmp_path)!r})
    """
    result = subprocess.run([sys.executable, "-c", pretending], cwd=ROOT, capture_output=True, text=True)
    assert result.returncode == 1
    assert "mashumaro that crashes on 3.14" in result.stderr


@pytest.mark.parametrize("has_older", [True, False])
def test_make_looks_past_an_unsupported_python(tmp_path, has_older):
    for name in ("Makefile", "pyproject.toml", "constraints.txt"):
        shutil.copy(ROOT / name, tmp_path)
    programs = {"python3": "exit 1", "python3.12": '[ "$1" = -c ] || echo "chosen $*"' if has_older else "exit 1"}
    for name, script in programs.items():
        write(tmp_path / "bin" / name, f"#!/bin/sh\n{script}\n").chmod(0o755)
    command = [shutil.which("make"), "install"]
    result = subprocess.run(command, cwd=tmp_path, env={"PATH": str(tmp_path / "bin")}, capture_output=True, text=True)
    assert ("chosen -m venv" in result.stdout) == has_older
    assert ("dbt-core 1.11 crashes on 3.14" in result.stderr) != has_older


def test_a_checkout_needs_no_symlinks():
    git_url(None)
    modes = {line.split()[0] for line in subprocess.check_output(["git", "ls-files", "-s"], cwd=ROOT).splitlines()}
    assert modes == {b"100644", b"100755"}
