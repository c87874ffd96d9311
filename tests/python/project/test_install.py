"""The package, installed as a user would: into a new environment, with no constraints, from a package index."""

import os
import shutil
import subprocess
import sys
import threading
import zipfile
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest
from packaging.version import Version
from support import ROOT, Warehouse, assert_same_rows, command_in, shell, write

from countycast import git_commit

pytestmark = pytest.mark.xdist_group("install")

PIP = ["-m", "pip", "--quiet", "--disable-pip-version-check"]
SOURCES = "folder,file_name,layout,url,page\npopulation,history.csv,population,{0}/population.csv,{0}\n"

needs_git = pytest.mark.skipif(not git_commit.of_checkout(ROOT), reason="this is not a git checkout")


@pytest.fixture
def publisher():
    with ThreadingHTTPServer(
        ("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=ROOT / "templates")
    ) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}"
        server.shutdown()


def wheel_of(source, folder):
    offline = ["--no-deps", "--no-index", "--no-build-isolation"]
    subprocess.check_call([sys.executable, *PIP, "wheel", *offline, "--wheel-dir", folder, source])
    return next(folder.glob("*.whl"))


def build_info(path):
    return dict(Warehouse(path).rows("from marts.build_info"))


@pytest.fixture(scope="module")
def environment(tmp_path_factory):
    """A new virtual environment after `pip install` of the wheel."""
    folder = tmp_path_factory.mktemp("installed")
    subprocess.check_call([sys.executable, "-m", "venv", folder / ".venv"])
    subprocess.check_call([folder / ".venv" / "bin" / "python", *PIP, "install", wheel_of(ROOT, folder)])
    return folder / ".venv"


@pytest.mark.slow
def test_the_commands_run_in_an_empty_folder_and_leave_the_package_alone(environment, tmp_path, publisher):
    (empty := tmp_path / "empty").mkdir()
    [package] = environment.glob("lib/*/site-packages/countycast")
    before = {path: path.stat().st_mtime_ns for path in package.rglob("*")}
    for arguments in (
        ["build"],
        ["checks", "countycast.duckdb"],
        ["report", "countycast.duckdb", "--out", "report.html"],
        ["export", "countycast.duckdb", "--format", "hauer", "--out", "ssp.csv"],
        ["export", "countycast.duckdb", "--county", "92007", "--year", "2027", "--ages", "5-17", "--out", "ssp.csv"],
        ["publish", "countycast.duckdb", "--scenario", "SSP2", "--year", "2032", "--out", tmp_path / "release"],
        ["inspect", package / "dbt_project" / "demo"],
        ["fetch", tmp_path / "data", "--sources", write(tmp_path / "sources.csv", SOURCES.format(publisher))],
    ):
        command = [environment / "bin" / "countycast", *arguments]
        subprocess.check_call(command, cwd=empty, env=os.environ | {"no_proxy": "127.0.0.1"})
    assert sorted(path.name for path in empty.iterdir()) == ["countycast.duckdb", "report.html", "ssp.csv"]
    assert (tmp_path / "data" / "population" / "history.csv").exists()
    assert {path: path.stat().st_mtime_ns for path in package.rglob("*")} == before

    info = build_info(empty / "countycast.duckdb")
    input_files = [value for key, value in info.items() if key.startswith("input_file:")]
    assert input_files
    assert all(str(package) in value for value in input_files)
    assert info["dbt_core_version"].startswith("1.11." if sys.version_info < (3, 14) else "1.12.")
    assert info["git_commit"] == git_commit.of_checkout(ROOT)


@pytest.mark.slow
def test_the_manuals_upgrade_to_dbt_1_12_gives_the_same_figures(environment, tmp_path, demo):
    """It changes the environment, so it comes after the test above."""
    upgrade = command_in("docs/install.md", "dbt-core-experimental-parser")
    shell(
        f". {environment}/bin/activate\n{upgrade}\ncountycast build --methods ensemble --backtest-years none", tmp_path
    )
    assert build_info(tmp_path / "countycast.duckdb")["dbt_core_version"].startswith("1.12.")
    of_ensemble = "method = 'ensemble'"
    assert_same_rows(Warehouse(tmp_path / "countycast.duckdb"), demo, "marts.projections", of_ensemble)


@pytest.mark.slow
@needs_git
def test_a_git_url_gives_the_committed_project_and_names_its_commit(tmp_path):
    head = subprocess.check_output(["git", "rev-parse", "HEAD"], cwd=ROOT, text=True).strip()
    with zipfile.ZipFile(wheel_of(f"git+{ROOT.as_uri()}", tmp_path)) as files:
        assert files.read("countycast/dbt_project/git_commit.txt").decode() == head
        assert "countycast/dbt_project/models/marts/outlook.sql" in files.namelist()


@pytest.mark.slow
@pytest.mark.parametrize("pins", [[], ["--extra", "dev", "--constraint", "constraints.txt"]], ids=["bare", "pinned"])
@pytest.mark.parametrize("python", ["3.11", "3.14"])
@pytest.mark.parametrize("platform", ["x86_64-apple-darwin", "aarch64-apple-darwin", "x86_64-pc-windows-msvc"])
def test_every_dependency_has_a_wheel_on_other_platforms(platform, python, pins):
    command = [Path(sys.executable).with_name("uv"), "pip", "compile", "pyproject.toml", "--only-binary", ":all:"]
    target = ["--python-platform", platform, "--python-version", python]
    resolved = subprocess.check_output([*command, *target, *pins], cwd=ROOT, text=True)
    versions = dict(line.split("==") for line in resolved.splitlines() if "==" in line)
    assert versions["dbt-core"].startswith("1.11." if python == "3.11" else "1.12.")
    if python == "3.14":
        assert Version(versions["mashumaro"]) >= Version("3.17"), "dbt crashes on Python 3.14 with an earlier one"


def test_a_folder_inside_another_repository_has_no_commit(tmp_path):
    assert git_commit.of_checkout(ROOT / "docs") == git_commit.of_checkout(tmp_path) == ""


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
    assert ("needs Python 3.11, 3.12, 3.13 or 3.14" in result.stderr) != has_older


@needs_git
def test_a_checkout_needs_no_symlinks():
    modes = {line.split()[0] for line in subprocess.check_output(["git", "ls-files", "-s"], cwd=ROOT).splitlines()}
    assert modes == {b"100644", b"100755"}
