"""Runs the commands and queries of the manual, in a copy of the project whose `data` is the demo."""

import csv
import re
import shlex
import shutil
import sys

import pytest
import released
from support import ROOT, Warehouse, blocks, command_in, make_checkout, shell

from benchmarks import against, scale, speed
from benchmarks.measuring import Measurement, measure_build
from countycast.cli import make_parser
from countycast.project import code_checksum

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]
# The README's first command makes the fixture `demo`. test_real_path.py runs the commands for real data, and
# test_install.py the commands that install.
RUN_ELSEWHERE = (ROOT / "README.md", DOCS / "one-state.md", DOCS / "nation.md", DOCS / "install.md")
MANUAL = [page for page in PAGES if page not in RUN_ELSEWHERE]
NOT_RUN = (
    "countycast fetch",  # needs the internet
    "make check",
    "make test",  # is running now
    "make accuracy",
    "countycast build --data data --population",  # in test_compact.py
    "countycast build --data data --backtest-years",  # in test_accuracy.py
    "uv pip compile",  # would change the pins
    ". .venv/bin/activate",  # `shell` puts the environment on the PATH
    # These have tests of their own, below and in test_plain_dbt.py.
    "dbt deps",
    "dbt build --",
    "dbt docs generate",
    "dbt ls --selector",
    "python -m benchmarks.against",
    "python -m benchmarks.scale",
    "python -m benchmarks.speed",
)
SMALLER = {" backtests.duckdb": " countycast.duckdb", "--columns 2000 19800": "--columns 200 200"}


def shell_lines(page):
    return [line for line in "".join(blocks(page, "sh")).splitlines() if line.strip()]


def commands_to_run(page):
    """The page's shell commands, made small and without those in NOT_RUN, and then its Python programs."""
    lines = [line for line in shell_lines(page) if not line.startswith(NOT_RUN)]
    for full_size, small in SMALLER.items():
        lines = [line.replace(full_size, small) for line in lines]
    return lines + [shlex.join(["python", "-c", program]) for program in blocks(page, "python")]


def parse_build(*flags):
    """What `countycast build` makes of these flags. It exits if it would refuse them."""
    return make_parser().parse_args(["build", *map(str, flags)])


def table_rows(printed):
    """The cells of each row of a Markdown table, without its header."""
    return [[cell.strip() for cell in line.strip("|").split("|")] for line in printed.strip().splitlines()[2:]]


@pytest.mark.parametrize(
    "page", [page for page in MANUAL if commands_to_run(page) or blocks(page, "output")], ids=lambda page: page.stem
)
def test_the_commands_write_the_files_that_they_name_and_print_what_the_page_shows(page, demo, tmp_path):
    shutil.copy(demo.path, make_checkout(tmp_path, "benchmarks", "demo") / "countycast.duckdb")
    script = "\n".join(commands_to_run(page))
    printed = shell(script, tmp_path)
    for name in re.findall(r"--out (\S+)", script):
        assert (tmp_path / name).stat().st_size > 0, name

    printed += "".join(demo.frame(query).to_csv(index=False) for query in blocks(page, "sql"))
    shown = "".join(blocks(page, "output")).splitlines()
    assert [line for line in shown if line not in printed.splitlines()] == []
    if page.name == "tutorial.md":
        [quoted] = re.findall("^> (.*)", page.read_text("utf-8"), re.MULTILINE)
        assert quoted in (tmp_path / "plant.html").read_text("utf-8")
    if page.name == "accuracy.md":
        drawn = {f"charts/{path.name}" for path in (tmp_path / "docs" / "charts").iterdir()}
        assert drawn == set(re.findall(r"charts/[\w.-]+", page.read_text()))


def test_the_readmes_commands_for_a_real_state_are_those_of_its_page():
    commands = {line for line in shell_lines(ROOT / "README.md") if line.startswith("countycast")}
    assert set() < commands <= set(shell_lines(DOCS / "one-state.md"))


def test_only_the_pages_about_plain_dbt_have_no_command_that_runs_here():
    """test_plain_dbt.py runs those two. Any other page would go untested if NOT_RUN came to cover all of it."""
    left_out = {page.name for page in MANUAL if shell_lines(page) and not commands_to_run(page)}
    assert left_out == {"own-project.md", "settings.md"}


@pytest.mark.parametrize("words", [*NOT_RUN, *SMALLER])
def test_each_exception_is_for_a_command_of_the_manual(words):
    assert any(words in line for page in MANUAL for line in shell_lines(page))


@pytest.mark.parametrize(
    "command", [line for page in PAGES for line in shell_lines(page) if line.startswith("countycast ")]
)
def test_the_command_line_accepts_each_command_even_if_it_is_not_run(command):
    _, subcommand, *flags = shlex.split(command)
    assert make_parser().parse_args([subcommand, *flags]).run.__name__ == f"_{subcommand}"


def test_the_models_of_one_cohort_exist():
    steps = re.findall(r"^\d+\. \*\*.*?\*\* \((.*?)\)", (DOCS / "one-cohort.md").read_text(), re.MULTILINE | re.DOTALL)
    named = set(re.findall(r"\w+", " ".join(steps)))
    assert set() < named <= {path.stem for path in (ROOT / "models").rglob("*.sql")}


def test_the_checksum_of_the_code_changes_with_a_model(demo, tmp_path):
    checkout = make_checkout(tmp_path, "macros", "models", "python_models", "seeds")
    assert code_checksum(checkout) == demo.value("select value from marts.build_info where key = 'code_sha256'")
    (checkout / "models" / "marts" / "outlook.sql").write_text("select 1")
    assert code_checksum(checkout) != code_checksum()


@pytest.mark.parametrize("query", [query for page in PAGES for query in blocks(page, "sql")], ids=lambda _: "")
def test_each_query_gives_rows(query, demo):
    rows = demo.rows(query)
    assert rows
    assert None not in rows[0]


def links(page):
    """The file and the anchor of each link within the project. A link to a heading of the same page has no file."""
    return re.findall(r"""(?:\]\(|src=")(?!https:)([^)#"]*)#?([^)"]*)""", page.read_text())


@pytest.mark.parametrize("page", [page for page in PAGES if links(page)], ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    for file_name, anchor in links(page):
        target = page.parent / file_name if file_name else page
        assert target.exists(), file_name
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings], anchor


def test_the_index_leads_to_every_page():
    indexes = (DOCS / "README.md", DOCS / "methods" / "README.md")
    listed = {(index.parent / file_name).resolve() for index in indexes for file_name, _ in links(index)}
    assert [page.name for page in PAGES[1:] if page not in (*listed, indexes[0])] == []


def test_the_pages_that_the_code_names_exist():
    folders = ("benchmarks", "macros", "models", "python_models", "src", "templates")
    files = [
        path for folder in folders for path in (ROOT / folder).rglob("*") if path.suffix in (".py", ".sql", ".yml")
    ]
    named = {name for path in files for name in re.findall(r"docs/[\w/-]+\.md", path.read_text())}
    assert set() < named <= {str(page.relative_to(ROOT)) for page in PAGES}


@pytest.mark.parametrize("commit", released.COMMITS)
def test_the_pages_of_each_release_still_exist(commit, tmp_path):
    pages = [page.relative_to(tmp_path) for page in (released.check_out(tmp_path, commit) / "docs").rglob("*.md")]
    assert set() < set(pages) <= {page.relative_to(ROOT) for page in PAGES}


def test_every_published_table_is_in_the_manual(demo):
    manual = (DOCS / "marts.md").read_text()
    names = (
        "select table_name from duckdb_tables() union select function_name from duckdb_functions() where not internal"
    )
    assert {("county_projections",), ("totals_in",)} <= set(demo.rows(names))
    assert [name for (name,) in demo.rows(names) if not re.search(f"`{name}[`(]", manual)] == []


def test_the_benchmark_against_a_commit_takes_turns_and_compares_medians(tmp_path, monkeypatch, capsys):
    [released_cli] = released.check_out(tmp_path).glob("src/countycast/cli.py")
    # For each job: a pair of builds to fill the cache, which must not count, and then three pairs in turns.
    seconds = iter([900, 900, 80, 10, 30, 20, 10, 90] * 2)
    builds, versions = [], []

    def record_build(out, *flags, checkout=None):
        builds.append(parse_build(*flags))
        versions.append(checkout and (checkout / "src" / "countycast" / "cli.py").read_text())
        out.touch()
        return Measurement(seconds=next(seconds))

    command = command_in("docs/performance.md", "benchmarks.against").replace("HEAD", released.COMMIT)
    monkeypatch.chdir(ROOT)
    monkeypatch.setattr(against, "measure_build", record_build)
    monkeypatch.setattr(sys, "argv", shlex.split(command)[2:])
    against.main()

    assert versions == [released_cli.read_text(), None] * 8
    one_state, main_job = builds[2:8], builds[10:]
    assert [(each.data, each.population) for each in one_state] == [("data", ["florida.txt.gz"])] * 6
    assert [(each.data, each.launch_year, each.compact) for each in main_job] == [("data", 2015, True)] * 6
    # The medians are 30 and 20. The means, or any single pair, would give another ratio.
    assert [times_faster for *_, times_faster, _ in table_rows(capsys.readouterr().out)] == ["1.50", "1.50"]


@pytest.mark.slow
def test_the_benchmarks_of_scale_and_speed_measure_a_real_build(tmp_path, monkeypatch, capsys):
    """To save time, one build serves both: the made-up nation of `scale`, with the flags of `speed` added."""
    built, measured = tmp_path / "out.duckdb", []

    def measure_once(out, *flags):
        parse_build(*flags)
        if not measured:
            measured.append(measure_build(built, *flags, *speed.MAIN_JOB))
        shutil.copy(built, out)
        return measured[0]

    def table_of(benchmark, *flags):
        assert f"python -m {benchmark.__name__} {flags[0]} " in (DOCS / "performance.md").read_text()
        monkeypatch.setattr(benchmark, "measure_build", measure_once)
        monkeypatch.setattr(sys, "argv", ["benchmark", *flags])
        benchmark.main()
        return table_rows(capsys.readouterr().out)

    [[counties, *_]] = table_of(scale, "--sizes", "0.004")
    assert int(counties) == Warehouse(built).value("select count(*) from marts.counties") == 13
    # The stages are read from dbt's log, and would silently take no time if its lines changed their form.
    [build] = measured
    timed_stages = {stage for stage, seconds in build.stage_seconds.items() if seconds > 0}
    assert timed_stages == {"inputs", "preparation", "methods", "validation", "checks", "marts", "tests"}
    assert 0 < max(build.stage_peak_gb.values()) <= build.peak_gb

    monkeypatch.setattr(speed, "SAMPLE", 10)
    labels = " ".join(label for label, _ in table_of(speed, "--data", "data"))
    of_all_launches, of_main_launch = (int(count.replace(",", "")) for count in re.findall(r"[\d,]*\d", labels))
    # Each cell has a series of ratios and one of differences. The main launch is one of four.
    cells = Warehouse(built).value(
        "select count(distinct (county_fips, race, sex, age_start)) from rates.cohort_change_history"
    )
    assert 0 < of_main_launch <= 2 * cells
    assert of_main_launch < of_all_launches <= 4 * of_main_launch


def test_the_benchmark_of_mixes_builds_the_methods_that_each_row_names(monkeypatch, capsys):
    builds = []

    def record_build(out, *flags):
        builds.append(parse_build(*flags))
        return Measurement()

    monkeypatch.setattr(speed, "measure_build", record_build)
    monkeypatch.setattr(sys, "argv", shlex.split(command_in("docs/performance.md", "--mixes"))[2:])
    speed.main()

    *mixes, every_method = builds
    labels = [label for label, *_ in table_rows(capsys.readouterr().out)]
    assert labels == [*(f"`{','.join(mix.methods)}`" for mix in mixes), "every method"]
    assert every_method.methods is None
    assert {each.data for each in builds} == {"data"}
    known = {row["method"] for row in csv.DictReader((ROOT / "seeds" / "method_traits.csv").read_text().splitlines())}
    assert set() < {method for mix in mixes for method in mix.methods} <= known
