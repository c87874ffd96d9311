"""What a build prints at its end, and what it records of itself."""

import re
import shutil

import pandas as pd
import pytest
from support import DEMO, ROOT, SHARED, build, needs_real_data, plain_history, shell, write

from countycast import git_commit
from countycast.building.summary import warnings_to_show
from countycast.query.findings import Finding

pytestmark = pytest.mark.xdist_group("summary")


def table_rows(printed):
    """The cells of each row of the table of scenarios, by the first."""
    lines = re.search(r"^  Scenario .*?(?=^Backtests)", printed, re.MULTILINE | re.DOTALL)[0].splitlines()
    return {first: others for first, *others in (re.split(" {2,}", line.strip()) for line in lines)}


def warnings_in(printed):
    return [" ".join(text.split()) for text in re.findall(r"^Warning: (.*(?:\n  .*)*)", printed, re.MULTILINE)]


def cells(warehouse, scenario, year):
    [(people, lower, upper)] = warehouse.rows(f"""
        select population, lower_80, upper_80 from marts.national_projections
        where method = 'ensemble' and scenario = '{scenario}' and year = {year}
    """)
    return [f"{people:,.0f}", f"{lower:,.0f} to {upper:,.0f}"]


@pytest.fixture
def printed(demo, common):
    return (common / "readme" / "printed.txt").read_text()


def test_the_demo_ends_with_a_short_answer(demo, printed):
    assert len(printed.splitlines()) <= 25
    assert "\nFictionland, Makebelieve and Pretendia, 36 counties (made-up data): " in printed
    rows = table_rows(printed)
    assert list(rows)[:2] == ["Scenario", "past trends"]
    assert list(rows)[-5:] == ["SSP1", "SSP2", "SSP3", "SSP4", "SSP5"]
    assert rows["Scenario"] == ["2020", "2050", "80% range", "2100", "80% range"]
    assert rows["Factory"] == ["5,651,610", *cells(demo, "Factory", 2050), *cells(demo, "Factory", 2100)]
    assert rows["Regional plan"] == ["5,651,610", *cells(demo, "Regional plan", 2050), "ends in 2050"]
    error = demo.value("""
        select avg(median_ape_pct) from marts.backtest_errors
        where method = 'ensemble' and level = 'county' and year - launch_year = 15
    """)
    assert f"the median county was off by {error:.1f}% after 15 years." in printed


def test_every_finding_is_shown_or_counted_and_the_suggested_commands_run(demo, printed, common):
    shown = warnings_in(printed)
    assert [text.partition(":")[0] for text in shown] == ["regional_plan.csv", "households.csv"]
    warnings, notes, command = re.search(r"To read (\d+) more warnings and (\d+) notes, run: (.*)", printed).groups()
    assert dict(demo.rows("select severity, count(*) from marts.data_checks group by 1")) == {
        "warning": len(shown) + int(warnings),
        "info": int(notes),
    }
    assert "blend method gives every county" in " ".join(shell(command, common / "readme").split())
    first_query = re.search(r"projected population, run:\n(.*)", printed)[1]
    assert "from marts.outlook" in first_query
    assert "7104358" in shell(first_query, common / "readme")


def test_three_series_to_2060_are_shown_from_low_to_high(tmp_path):
    for folder in ("population", "geography"):
        shutil.copytree(DEMO / folder, tmp_path / folder)
    series = "scenario,year,total_fertility_rate\nHigh,2030,2.2\nLow,2030,1.2\nMiddle,2030,1.7\n"
    write(tmp_path / "assumptions" / "series.csv", series)
    write(tmp_path / "controls" / "plan.csv", "scenario,year,population\nPlan,2030,2100000\nPlan,2040,2200000\n")
    flags = ["--data", str(tmp_path), "--states", "92", "--methods", "ensemble", "--horizon-year", "2060"]
    result = build(tmp_path / "out.duckdb", *flags, "--backtest-years", "none")
    rows = table_rows(result.printed)
    assert "\nPretendia, 12 counties: population by the ensemble method\n" in result.printed
    assert [name for name in rows if name != "Plan"] == ["Scenario", "past trends", "Low", "Middle", "High"]
    assert rows["Low"][1:] == [*cells(result, "Low", 2050), *cells(result, "Low", 2060)]
    assert rows["Plan"][1:] == ["ends in 2040 at 2,200,000"]
    assert "Backtests: none were run" in result.printed

    info = dict(result.rows("from marts.build_info"))
    assert info["command"] == f"countycast build --out {result.path} {' '.join(flags)} --backtest-years none"
    assert info["git_commit"] == git_commit.of_checkout(ROOT)
    assert re.fullmatch(
        rf"countycast [0-9.]+(, commit {info['git_commit']})?\. Population projections from 2020: Pretendia, "
        rf"12 counties\. Built on {info['built_at'][:10]} \(build {info['build_id'][:8]}\)\.",
        info["citation"],
    )


def test_every_problem_in_the_users_own_files_is_shown_even_beyond_five(tmp_path):
    def people(year, county, sex, age):
        is_mistyped = (county, year, sex) == ("10001", 2015, "Male")
        return (2000 - 15 * age) * (10 if is_mistyped else 1)

    history = plain_history(range(2005, 2021), ["10001", "10003"], people)
    write(tmp_path / "population" / "ours.csv", history.iloc[1:])
    for name, last_year in (("a", 2025), ("b", 2030), ("c", 2035)):
        plan = pd.DataFrame({"scenario": name, "year": [last_year], "population": 98000})
        write(tmp_path / "controls" / f"{name}.csv", plan)
    result = build(tmp_path / "out.duckdb", "--data", tmp_path, "--methods", "ensemble", "--horizon-year", "2040")
    shown = warnings_in(result.printed)
    assert sorted(text[: text.index(".csv")] for text in shown) == ["a", "b", "c", "ours", "ours", "ours"]
    assert result.value("select priority from marts.data_checks where check_name = 'group_quarters'") > 1
    assert "group quarters" not in " ".join(shown)


def finding(name, priority, methods=()):
    return Finding(name, "Subject", True, f"{name} {methods}", priority == 1, priority, list(methods), [])


def test_general_cautions_fill_what_room_is_left_if_the_user_can_act_on_them():
    own, of_blend, hurricane = finding("own", 1, ["blend"]), finding("leap", 2, ["blend"]), finding("jump", None)
    alike, others = [finding("alike", 3)] * 4, [finding("quarters", 5), finding("races", 5)]
    assert warnings_to_show([own, of_blend, *alike, *others], ["ensemble"]) == [own, *alike[:3], others[0]]
    assert warnings_to_show([own, of_blend, hurricane], ["ensemble", "blend"]) == [own, of_blend]


@needs_real_data
def test_minnesota_from_2024_has_a_short_summary_and_nothing_on_publishers_files(tmp_path):
    histories = [SHARED / "us" / "population", SHARED / "us_2024" / "population"]
    result = build(
        tmp_path / "mn.duckdb",
        *("--data", SHARED / "us_2024", "--population", *histories, "--states", "MN"),
        *("--variants", "--measures", "labor_force,public_school_pupils"),
    )
    assert len(result.printed.splitlines()) <= 25
    assert "\nMinnesota, 87 counties: " in result.printed
    assert table_rows(result.printed)["steady_migration"][0] == "5,793,151"
    remedies = ["in group_quarters/", "--keep-races", "in measures/", "in measures/"]
    assert all(remedy in text for remedy, text in zip(remedies, warnings_in(result.printed), strict=True))
