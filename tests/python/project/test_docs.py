"""Runs the commands and queries of the manual, in a copy of the project whose `data` is the demo."""

import json
import re
import shlex
import shutil
import sys

import pytest
import released
import yaml
from support import DEMO, ROOT, Warehouse, blocks, command_in, make_checkout, shell, write

from benchmarks import against, scale, speed
from benchmarks.measuring import Measurement, measure_build
from countycast.project import code_checksum

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
TUTORIAL = ROOT / "docs" / "tutorial.md"
# The README's commands make the fixture `demo`, or run in test_real_path.py.
MANUAL = [page for page in PAGES[1:] if page != TUTORIAL]
NOT_RUN = (
    "countycast fetch",  # needs the internet
    "make test",  # is running now
    "make accuracy",
    "countycast build --data data --population",  # in test_compact.py
    "countycast build --data data --backtest-years",  # in test_accuracy.py
    # These have tests of their own below.
    "dbt build --vars",
    "dbt docs generate",
    "python -m benchmarks.against",
    "python -m benchmarks.scale",
    "python -m benchmarks.speed",
)
SMALLER = {"accuracy backtests.duckdb": "accuracy countycast.duckdb", "--columns 2000 19800": "--columns 200 200"}
PROJECT = ("demo", "macros", "models", "python_models", "seeds", "tests")
LAYERS = [
    ["settings"],
    ["readers", "staging"],
    ["core"],
    ["methods"],
    ["validation"],
    ["summaries", "checks"],
    ["marts", "rates", "any_year"],
]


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
        if re.search(r"\bas problem\b", manifest["nodes"][name]["raw_code"]):
            # Unit tests prove the messages, and this that a build stops on them.
            stoppers = manifest["child_map"][name] if "rules" in manifest["nodes"][name]["fqn"] else [name]
            hooks = [manifest["nodes"][each]["config"]["post-hook"] for each in stoppers if each in layer_of]
            assert "stop_on_problem" in str(hooks), name


@pytest.mark.parametrize("page", [page for page in MANUAL if blocks(page, "(?:sh|python)")], ids=lambda page: page.stem)
def test_the_commands_run(page, demo, tmp_path):
    shutil.copy(demo.path, make_checkout(tmp_path, "benchmarks", "demo") / "countycast.duckdb")
    script = "".join(blocks(page, "sh"))
    for full_size, small in SMALLER.items():
        script = script.replace(full_size, small)
    lines = [line for line in script.splitlines() if not line.startswith(NOT_RUN)]
    shell("\n".join([*lines, *(shlex.join(["python", "-c", program]) for program in blocks(page, "python"))]), tmp_path)


@pytest.mark.accuracy
def test_the_tutorial_prints_what_it_shows(tmp_path):
    printed = shell("".join(blocks(TUTORIAL, "sh")), tmp_path)
    assert set("".join(blocks(TUTORIAL, "text")).splitlines()) <= set(printed.splitlines())
    [quoted] = re.findall("^> (.*)", TUTORIAL.read_text("utf-8"), re.MULTILINE)
    assert quoted in (tmp_path / "plant.html").read_text("utf-8")


def test_the_models_of_one_cohort_exist():
    rows = re.findall(r"^\| [a-z ]+ \| (`.*?`) \|", (ROOT / "docs" / "one-cohort.md").read_text(), re.MULTILINE)
    named = set(re.findall(r"\w+", " ".join(rows)))
    assert set() < named <= {path.stem for path in (ROOT / "models").rglob("*.sql")}


def test_a_build_leads_with_its_answer_and_counts_the_findings_of_other_methods(demo, common):
    printed = " ".join((common / "readme" / "printed.txt").read_text().split())
    people = demo.value("select population from marts.outlook where level = 'nation' and year = 2050")
    assert re.search(rf"tests passed\. Outlook All 36 counties: .* {people:,.0f} in 2050", printed)
    assert "Before you use blend, cohort_component, growth_share, local_level, read their 5 warning(s)" in printed
    assert "blend gives every county" not in printed
    assert "households.csv: there are under 1.7 people" in printed


def test_the_checksum_of_the_code_changes_with_a_model(demo, tmp_path):
    checkout = make_checkout(tmp_path, "macros", "models", "python_models", "seeds")
    assert code_checksum(checkout) == demo.value("select value from marts.build_info where key = 'code_sha256'")
    (checkout / "models" / "marts" / "outlook.sql").write_text("select 1")
    assert code_checksum(checkout) != code_checksum()


@pytest.mark.accuracy
def test_a_fresh_clone_builds_one_mart_and_dbts_own_materializations_are_whole(tmp_path):
    checkout = make_checkout(tmp_path, *PROJECT)
    shell("dbt build --select +county_projections --vars '{methods: [ensemble], horizon_year: 2030}'", checkout)
    hook = "post_hook='create table work.main.hooked_{0} as select 1'"
    for kind in ("view", "step_view", "table", "step"):
        model = f"{{{{ config(materialized='{kind}', {hook.format(kind)}) }}}} select 1 as one -- a closing comment"
        write(checkout / "models" / f"own_{kind}.sql", model)
    shell("dbt run --select 'own_view own_step_view own_table own_step'", checkout)
    hooked = "select count(*) from duckdb_tables() where table_name like 'hooked%'"
    assert Warehouse(checkout / "target" / "work.duckdb").value(hooked) == 4
    broken = {"config": {"contract": {"enforced": True}}, "columns": [{"name": "other", "data_type": "int"}]}
    write(
        checkout / "models" / "own.yml",
        yaml.safe_dump({"models": [{"name": f"own_{kind}", **broken} for kind in ("table", "step")]}),
    )
    assert "ERROR=2" in shell("! dbt run --select 'own_table own_step'", checkout)


def test_the_readmes_python_answers(demo, common):
    [program] = blocks(PAGES[0], "python")
    assert "5-17" in shell(
        shlex.join(["python", "-c", f"import pandas; pandas.options.display.max_columns = 99\n{program}"]),
        common / "readme",
    )


def test_the_first_query_that_a_build_prints_answers(demo, common):
    first_query = re.search(r"A first query:\n(.*)", (common / "readme" / "printed.txt").read_text())[1]
    assert "SSP2" in shell(first_query, common / "readme")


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
    names = (
        "select table_name from duckdb_tables() union select function_name from duckdb_functions() where not internal"
    )
    assert [name for (name,) in demo.rows(names) if not re.search(f"`{name}[`(]", manual)] == []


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


@pytest.mark.xdist_group("bare_dbt")
def test_the_example_workflow_builds_with_bare_dbt_and_the_lineage_flows_one_way(tmp_path, monkeypatch):
    monkeypatch.delenv("DBT_EXCLUDE_RESOURCE_TYPES", raising=False)  # this is the one run of the unit tests
    checkout = make_checkout(tmp_path / "countycast", *PROJECT)
    shutil.copytree(DEMO, tmp_path / "data")
    shutil.copytree(ROOT / "examples" / "own_models", tmp_path / "own_models")
    for step in yaml.safe_load((ROOT / "examples" / "workflow.yml").read_text())["jobs"]["build"]["steps"]:
        if "run" in step and step["name"] != "Install":
            shell(step["run"], tmp_path / step.get("working-directory", ""))
    assert Warehouse(tmp_path / "own_models" / "own_models.duckdb").rows(
        "select count(*), min(places) >= 0, max(places) > 1000 from care_places"
    ) == [(36 * 17, True, True)]

    # The manual's own build differs only in its vars, so it stops at the model that judges them.
    shell(f"{command_in('docs/settings.md', 'dbt build')} --select +settings", checkout)
    shell(f"{command_in('docs/settings.md', 'dbt docs generate')} --no-compile", checkout)  # the build compiled all
    check_lineage(json.loads((checkout / "target" / "manifest.json").read_text()))
    assert "model.countycast.projections" in json.loads((checkout / "target" / "catalog.json").read_text())["nodes"]


@pytest.mark.accuracy
def test_the_benchmarks_of_scale_and_speed_print_their_tables_from_one_build(tmp_path, monkeypatch, capsys):
    built, measured = tmp_path / "out.duckdb", []

    def measure_once(out, *flags):
        if not measured:
            measured.append(measure_build(built, *flags, *speed.MAIN_JOB))
        shutil.copy(built, out)
        return measured[0]

    monkeypatch.setattr(speed, "SAMPLE", 10)
    for benchmark, flags in ((scale, ["--sizes", "0.004"]), (speed, ["--data", "data"])):
        assert f"python -m {benchmark.__name__} {flags[0]} " in (ROOT / "docs" / "performance.md").read_text()
        monkeypatch.setattr(benchmark, "measure_build", measure_once)
        monkeypatch.setattr(sys, "argv", ["benchmark", *flags])
        benchmark.main()
    printed = capsys.readouterr().out
    assert f"| 13 | {measured[0].seconds:.0f} s" in printed
    assert "times the kernel" in printed


def test_the_benchmark_prints_a_row_for_each_mix_of_methods(monkeypatch, capsys):
    monkeypatch.setattr(speed, "measure_build", lambda *_: Measurement(seconds=12, peak_gb=3))
    monkeypatch.setattr(sys, "argv", ["speed", "--mixes"])
    speed.main()
    assert capsys.readouterr().out.count("| 12 | 3.0 |") == 5
