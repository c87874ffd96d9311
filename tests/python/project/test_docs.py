"""Runs the commands and queries of the manual, in a copy of the project whose `data` is the demo."""

import re
import shlex
import shutil
import sys

import pytest
import released
from support import ROOT, blocks, make_checkout, shell

from benchmarks import against, scale, speed
from benchmarks.measuring import Measurement, measure_build
from countycast.project import code_checksum

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
TUTORIAL = ROOT / "docs" / "tutorial.md"
# The README's commands make the fixture `demo`, or run in test_real_path.py. Installing is in test_install.py.
MANUAL = [page for page in PAGES[1:] if page not in (TUTORIAL, ROOT / "docs" / "install.md")]
NOT_RUN = (
    "countycast fetch",  # needs the internet
    "make check",
    "make test",  # is running now
    "make accuracy",
    "countycast build --data data --population",  # in test_compact.py
    "countycast build --data data --backtest-years",  # in test_accuracy.py
    # These have tests of their own, below and in test_plain_dbt.py.
    "uv pip compile",  # would change the pins
    "dbt deps",
    "dbt build --",
    "dbt docs generate",
    "python -m benchmarks.against",
    "python -m benchmarks.scale",
    "python -m benchmarks.speed",
)
SMALLER = {"accuracy backtests.duckdb": "accuracy countycast.duckdb", "--columns 2000 19800": "--columns 200 200"}


@pytest.mark.parametrize("page", [page for page in MANUAL if blocks(page, "(?:sh|python)")], ids=lambda page: page.stem)
def test_the_commands_run(page, demo, tmp_path):
    shutil.copy(demo.path, make_checkout(tmp_path, "benchmarks", "demo") / "countycast.duckdb")
    script = "".join(blocks(page, "sh"))
    for full_size, small in SMALLER.items():
        script = script.replace(full_size, small)
    lines = [line for line in script.splitlines() if not line.startswith(NOT_RUN)]
    shell("\n".join([*lines, *(shlex.join(["python", "-c", program]) for program in blocks(page, "python"))]), tmp_path)


@pytest.mark.slow
def test_the_tutorial_prints_what_it_shows(tmp_path):
    printed = shell("".join(blocks(TUTORIAL, "sh")), tmp_path)
    assert set("".join(blocks(TUTORIAL, "text")).splitlines()) <= set(printed.splitlines())
    [quoted] = re.findall("^> (.*)", TUTORIAL.read_text("utf-8"), re.MULTILINE)
    assert quoted in (tmp_path / "plant.html").read_text("utf-8")


def test_the_models_of_one_cohort_exist():
    rows = re.findall(r"^\| [a-z ]+ \| (`.*?`) \|", (ROOT / "docs" / "one-cohort.md").read_text(), re.MULTILINE)
    named = set(re.findall(r"\w+", " ".join(rows)))
    assert set() < named <= {path.stem for path in (ROOT / "models").rglob("*.sql")}


def test_the_checksum_of_the_code_changes_with_a_model(demo, tmp_path):
    checkout = make_checkout(tmp_path, "macros", "models", "python_models", "seeds")
    assert code_checksum(checkout) == demo.value("select value from marts.build_info where key = 'code_sha256'")
    (checkout / "models" / "marts" / "outlook.sql").write_text("select 1")
    assert code_checksum(checkout) != code_checksum()


def test_the_readmes_python_answers(demo, common):
    [program] = blocks(PAGES[0], "python")
    assert "5-17" in shell(
        shlex.join(["python", "-c", f"import pandas; pandas.options.display.max_columns = 99\n{program}"]),
        common / "readme",
    )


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
    monkeypatch.setattr(sys, "argv", ["against", released.COMMIT, "--state-history", "state.txt", "--runs", "2"])
    against.main()
    assert re.findall(r"\| (\d\.\d\d) \|", capsys.readouterr().out) == ["1.50", "3.00"]
    assert runs == [True, False] * 6


@pytest.mark.slow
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
