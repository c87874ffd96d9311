"""Runs the commands and queries of the manual, in a copy of the project whose `data` is the demo."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import released
import yaml
from support import DEMO, ROOT, Warehouse

from benchmarks import against, speed
from benchmarks.measuring import Measurement

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
# One needs the internet, one is running now, and the others take many builds and have tests of their own.
NOT_RUN = (
    "countycast fetch",
    "make test",
    "python -m benchmarks.against",
    "python -m benchmarks.speed --data data --mixes",
)
SMALLER = {"--sizes 0.1 1 10": "--sizes 0.004", "--columns 2000 19800": "--columns 200 200"}
# `make test ARGS=...` must not reach the README's `make build`.
ENVIRONMENT = {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}", "MAKEFLAGS": "", "ARGS": ""}
PROJECT = "benchmarks demo macros models python_models seeds tests"
LAYERS = [
    ["settings"],
    ["readers", "staging"],
    ["core"],
    ["methods"],
    ["validation"],
    ["summaries", "checks"],
    ["marts", "rates"],
]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.DOTALL | re.MULTILINE)


def make_checkout(folder, demo):
    for name in PROJECT.split():
        shutil.copytree(ROOT / name, folder / name)
    for name in ("Makefile", "constraints.txt", "dbt_project.yml", "profiles.yml", "pyproject.toml"):
        shutil.copy(ROOT / name, folder / name)
    shutil.copytree(DEMO, folder / "data")
    shutil.copy(demo.path, folder / "countycast.duckdb")
    (folder / ".venv").mkdir()
    (folder / ".venv" / "bin").symlink_to(Path(sys.executable).parent)
    (folder / ".venv" / "installed").touch()


def check_lineage(manifest):
    layer_of = {
        name: next(rank for rank, folders in enumerate(LAYERS) if node["fqn"][1] in folders)
        for name, node in manifest["nodes"].items()
        if node["resource_type"] == "model"
    }
    for name, layer in layer_of.items():
        parents = {layer_of[parent] for parent in manifest["parent_map"][name] if parent in layer_of}
        assert all(parent <= layer for parent in parents), name
        assert not (LAYERS[layer] == ["methods"] and 1 in parents), f"{name} reads staging"
        assert manifest["nodes"][name]["description"], name
        assert manifest["child_map"][name] or layer == len(LAYERS) - 1, f"{name} is not used"


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "(?:sh|python)")], ids=lambda page: page.stem)
def test_the_commands_run(page, demo, tmp_path):
    make_checkout(tmp_path, demo)
    script = "".join(blocks(page, "sh"))
    for full_size, small in SMALLER.items():
        script = script.replace(full_size, small)
    lines = [line for line in script.splitlines() if not line.startswith(NOT_RUN)]
    environment = os.environ | ENVIRONMENT
    programs = [[sys.executable, "-c", program] for program in blocks(page, "python")]
    for command in [["bash", "-ec", "\n".join(lines)], *programs]:
        result = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
        assert result.returncode == 0, result.stdout[-3000:] + result.stderr[-3000:]
        if "make build" in command[-1]:
            first_query = re.search(r"A first query:\n(.*)", result.stdout)[1]
            assert "SSP2" in subprocess.check_output(first_query, shell=True, cwd=tmp_path, text=True)
    if "dbt docs generate" in script:
        check_lineage(json.loads((tmp_path / "target" / "manifest.json").read_text()))
        assert "model.countycast.projections" in json.loads((tmp_path / "target" / "catalog.json").read_text())["nodes"]


@pytest.mark.parametrize("query", [query for page in PAGES for query in blocks(page, "sql")], ids=lambda _: "")
def test_each_query_gives_rows(query, demo):
    rows = demo.rows(query)
    assert rows
    assert None not in rows[0]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!https:)([^)#]+)#?([^)]*)\)", page.read_text()):
        assert (page.parent / target).exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", (page.parent / target).read_text(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings], anchor


def test_every_published_table_is_in_the_manual(demo):
    manual = (ROOT / "docs" / "marts.md").read_text()
    assert [name for (name,) in demo.rows("select table_name from duckdb_tables()") if f"`{name}`" not in manual] == []


def test_the_benchmark_prints_ratios_against_a_commit(tmp_path, monkeypatch, capsys):
    released.check_out(tmp_path)
    runs = []

    def measure(out, *flags, checkout=None):
        runs.append(bool(checkout and (checkout / "src" / "countycast").is_dir()))
        out.touch()
        return Measurement(seconds=30 if checkout else 10 if "--compact" in flags else 20)

    monkeypatch.chdir(ROOT)
    monkeypatch.setattr(against, "measure_build", measure)
    monkeypatch.setattr(sys, "argv", ["against", released.COMMIT])
    against.main()
    assert re.findall(r"\| (\d\.\d) \|", capsys.readouterr().out) == ["1.5", "3.0"]
    assert runs.count(True) == 1


def test_the_example_workflow_builds_the_warehouse_and_a_users_model(demo, tmp_path):
    make_checkout(tmp_path / "countycast", demo)
    shutil.copytree(DEMO, tmp_path / "data")
    shutil.copytree(ROOT / "examples" / "own_models", tmp_path / "own_models")
    steps = yaml.safe_load((ROOT / "examples" / "workflow.yml").read_text())["jobs"]["build"]["steps"]
    environment = os.environ | ENVIRONMENT
    for step in [step for step in steps if "run" in step and step["name"] != "Install"]:
        folder = tmp_path / step.get("working-directory", "")
        # The commands of docs/settings.md run countycast's own tests.
        environment["DBT_EXCLUDE_RESOURCE_TYPES"] = "unit_test test" if folder.name == "countycast" else "snapshot"
        result = subprocess.run(step["run"], shell=True, cwd=folder, env=environment, capture_output=True, text=True)
        assert result.returncode == 0, result.stdout[-3000:]
    assert Warehouse(tmp_path / "own_models" / "own_models.duckdb").rows(
        "select count(*), min(places) >= 0, max(places) > 1000 from care_places"
    ) == [(36 * 17, True, True)]


def test_the_benchmark_prints_a_row_for_each_mix_of_methods(monkeypatch, capsys):
    monkeypatch.setattr(speed, "measure_build", lambda *_: Measurement(seconds=12, peak_gb=3))
    monkeypatch.setattr(sys, "argv", ["speed", "--mixes"])
    speed.main()
    assert capsys.readouterr().out.count("| 12 | 3.0 |") == 5
