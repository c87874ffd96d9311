"""Names that could be taken for one another are refused, whichever sources they come from."""

import json
from itertools import combinations

import pytest
from support import write

from countycast.errors import UserError
from countycast.inputs.near_names import BUILT_IN, Name, refuse_near_matches
from countycast.inspection import inspect
from countycast.query.arguments import spellings


def check(kind, one, one_source, other, other_source):
    refuse_near_matches([Name(kind, one, one_source, "a.csv"), Name(kind, other, other_source, "b.csv")])


@pytest.mark.parametrize(
    "case",
    [
        ("scenario", "Regional plan", "controls", "Regional_plan", "assumptions"),
        ("scenario", "Low", "controls", "Low", "assumptions"),
        ("scenario", "Low", "assumptions", "Low", "adjustments"),
        ("scenario", "Board plan", "controls", "board-plan.", "controls"),
        ("scenario", "Plan 2", "controls", "Plan \N{FULLWIDTH DIGIT TWO}", "controls"),
        ("scenario", "SSP4", "controls", "ssp4d", "assumptions"),
        ("scenario", "Past trends", BUILT_IN, "Past trends", "controls"),
        ("scenario", "SSP2", "controls", "SSP 2", "base_projection"),
        ("measure", "labor_force", BUILT_IN, "Labor-force", "measures"),
        ("area", "St. Mary's Bay", "geography", "Saint Marys Bay", "geography"),
    ],
    ids=lambda case: case[3],
)
def test_a_near_match_is_refused_with_both_origins(case):
    with pytest.raises(UserError, match=r"^b\.csv: .*a\.csv"):
        check(*case)


@pytest.mark.parametrize(
    "case",
    [
        ("scenario", "Low", "assumptions", "Low", "assumptions"),
        ("scenario", "TFR 1.5", "assumptions", "TFR 15", "assumptions"),
        ("scenario", "Growth -1", "controls", "Growth 1", "controls"),
        ("scenario", "SSP2", "controls", "ssp2", "base_projection"),
        ("scenario", "zero_migration", BUILT_IN, "Zero migration", BUILT_IN),
        ("measure", "labor_force", BUILT_IN, "Labor force", "measures"),
        ("area", "北区 1", "geography", "南区 1", "geography"),
    ],
    ids=lambda case: case[3],
)
def test_names_that_differ_or_mean_one_thing_pass(case):
    check(*case)


def test_whatever_a_query_takes_for_one_scenario_is_refused():
    names = ["Low, 2", "low,2", "LOW ,2,", "low_,_2", "Low 2", "low_2", " low 2"]
    alike = [(one, other) for one, other in combinations(names, 2) if spellings([one])(other)]
    assert len(alike) >= 9
    for one, other in alike:
        with pytest.raises(UserError):
            check("scenario", one, "controls", other, "controls")


def test_inspect_compares_the_names_in_a_data_directory(tmp_path, capsys):
    write(tmp_path / "controls" / "plan.csv", "scenario,year,population\nRegional plan,2030,9000")
    write(tmp_path / "assumptions" / "series.csv", "scenario,year,tfr\nRegional_plan,2030,1.5")
    assert not inspect([tmp_path], as_json=True)
    refusals = [report["refusal"] for report in json.loads(capsys.readouterr().out) if report["refusal"]]
    assert len(refusals) == 1
    assert "series.csv" in refusals[0]
    assert "plan.csv" in refusals[0]
