"""`countycast checks`."""

import re

import pytest
import released
from support import ROOT

from countycast.cli import main
from countycast.inputs.values.place_names import seed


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
    assert "and 35 more. Applies to Made-up Suburb County 111, " in printed


@pytest.mark.parametrize("flag", ["--place", "--method", "--scenario"])
def test_a_filter_that_names_nothing_is_refused(demo, capsys, flag):
    assert main(["checks", str(demo.path), flag, "nowhere"]) == 1
    assert capsys.readouterr().err.startswith(f"error: {flag}: 'nowhere' is not in ")


def test_the_manual_lists_exactly_the_kinds_of_finding_that_have_a_subject():
    page = (ROOT / "docs" / "checks.md").read_text()
    first_cells = re.findall(r"^\| (`.*?) \|", page[page.index("## Expectations") :], re.MULTILINE)
    listed = set(re.findall(r"`(\w+)`", " ".join(first_cells))) - {"check_name"}
    assert listed == {row["check_name"] for row in seed("check_kinds")}
