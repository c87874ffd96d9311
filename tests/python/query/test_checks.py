"""`countycast checks`."""

import re

import pandas as pd
import pytest
import released
from support import ROOT

from countycast.cli import main
from countycast.inputs.values.place_names import seed
from countycast.quality import findings_and_offenders


def checks(capsys, warehouse, *flags):
    assert main(["checks", str(warehouse.path), *flags]) == 0
    return capsys.readouterr().out


def names_in(printed):
    return set(re.findall(r"\[(\w+)\]", printed))


def assert_all_are_printed_once(warehouse, printed):
    details = [" ".join(detail.split()) for (detail,) in warehouse.rows("select detail from marts.data_checks")]
    assert [detail for detail in details if detail not in " ".join(printed.split())] == []
    assert len(re.findall("^  (Warning|Note) ", printed, re.MULTILINE)) == len(details) > 0
    assert "\nOther\n" not in printed


def test_every_finding_is_printed_under_its_subject_with_warnings_first(demo, capsys):
    printed = checks(capsys, demo)
    assert_all_are_printed_once(demo, printed)
    households = re.search(r"\nHouseholds\n(.*?)\n\n", printed, re.DOTALL)[1]
    assert re.findall(r"^  (\w+) |\[(\w+)\]", households, re.MULTILINE) == [
        ("Warning", ""), ("", "households_doubtful"), ("Note", ""), ("", "households_counted"),
    ]  # fmt: skip


@pytest.mark.parametrize("commit", released.COMMITS)
def test_a_released_warehouse_has_its_findings_printed(commit, tmp_path, capsys):
    stored = released.warehouse(commit, tmp_path)
    assert_all_are_printed_once(stored, checks(capsys, stored))
    assert "made_up_data" in names_in(checks(capsys, stored, "--place", "92007", "--method", "blend"))


@pytest.mark.parametrize(
    ("flags", "kept", "left_out"),
    [
        (["--place", "91021"], {"households_doubtful", "made_up_data"}, {"county_without_zone"}),
        (["--place", "91"], {"households_doubtful", "county_without_zone"}, set()),
        (["--place", "Pretendia"], {"made_up_data"}, {"households_doubtful"}),
        (["--method", "ensemble"], {"households_doubtful", "national_outlook"}, {"children_leap"}),
        (["--method", "ensemble,blend"], {"children_leap"}, {"paths_are_not_intervals"}),
        (["--scenario", "past trends"], {"national_outlook", "made_up_data"}, {"control_ends_early"}),
        (["--scenario", "regional plan"], {"control_ends_early"}, {"adjusted_scenario"}),
    ],
)
def test_a_filter_keeps_what_applies(demo, capsys, flags, kept, left_out):
    names = names_in(checks(capsys, demo, *flags))
    assert (kept - names, left_out & names) == (set(), set())


def test_with_a_place_a_finding_says_where_it_applies(demo, capsys):
    printed = " ".join(checks(capsys, demo, "--place", "91021").split())
    assert "in all 36 counties. This applies to Made-up Suburb County 111, " in printed


@pytest.mark.parametrize("flag", ["--place", "--method", "--scenario"])
def test_a_filter_that_names_nothing_is_refused(demo, capsys, flag):
    assert main(["checks", str(demo.path), flag, "nowhere"]) == 1
    assert capsys.readouterr().err.startswith(f"error: {flag}: 'nowhere' is not in ")


def test_a_failed_expectation_names_each_place_once_in_its_worst_year():
    ratios = [("A", 2019, 210), ("B", 2019, 280), ("B", 2020, 270), ("C", 2019, 50), ("D", 2019, 205)]
    figures = pd.DataFrame(ratios, columns=["area", "year", "value"]).assign(
        check_name="sex_ratio",
        scenario=None,
        subject=lambda rows: rows.area + " in " + rows.year.astype(str),
        own_file=["a.csv", "b.csv", "b.csv", "a.csv", "a.csv"],
    )
    [detail] = set(findings_and_offenders(figures, None).detail)
    assert detail.startswith("b.csv and a.csv: ")
    assert "affects B in 2019 (280 males), C in 2019 (50 males), A in 2019 (210 males) and 1 other county." in detail


def test_the_manual_has_one_row_for_each_kind_of_finding_under_its_subject():
    page = (ROOT / "docs" / "checks.md").read_text()
    expectations, *sections = page[page.index("## Expectations") :].split("\n### ")
    subjects = {row["check_name"]: row["subject"] for row in seed("check_kinds")}

    def rows_of(text):
        return [name for name in re.findall(r"^\| `(\w+)` \|", text, re.MULTILINE) if name != "check_name"]

    listed = [(name, section.partition("\n")[0]) for section in sections for name in rows_of(section)]
    listed += [(name, subjects.get(name)) for name in rows_of(expectations)]
    assert sorted(listed) == sorted(subjects.items())
