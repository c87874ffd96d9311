"""The package, installed away from the checkout. It borrows this environment's dependencies, to need no network."""

import os
import shutil
import subprocess
import sys

import pytest
from support import QUICK, ROOT

PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
OFFLINE = ["--no-deps", "--no-index", "--no-build-isolation"]


def wheel(folder):
    subprocess.check_call([*PIP, "wheel", *OFFLINE, "--wheel-dir", folder, ROOT])
    return next(folder.glob("*.whl"))


def git_url(folder):
    if not (shutil.which("git") and (ROOT / ".git").exists()):
        pytest.skip("this is not a git checkout")
    return f"git+{ROOT.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_the_commands_run_in_an_empty_folder_and_leave_the_package_alone(tmp_path, source):
    site, empty = tmp_path / "site", tmp_path / "empty"
    empty.mkdir()
    subprocess.check_call([*PIP, "install", *OFFLINE, "--target", site, source(tmp_path)])
    before = {path: path.stat().st_mtime_ns for path in site.rglob("*")}
    for arguments in (
        ["build", *QUICK],
        ["report", "countycast.duckdb", "--out", "report.html"],
        ["export", "countycast.duckdb", "--format", "hauer", "--out", "ssp.csv"],
    ):
        subprocess.check_call(
            [site / "bin" / "countycast", *arguments], cwd=empty, env=os.environ | {"PYTHONPATH": str(site)}
        )
    assert sorted(path.name for path in empty.iterdir()) == ["countycast.duckdb", "report.html", "ssp.csv"]
    assert str(site).encode() in (empty / "countycast.duckdb").read_bytes()  # the demo's path, in build_info
    assert {path: path.stat().st_mtime_ns for path in site.rglob("*")} == before
