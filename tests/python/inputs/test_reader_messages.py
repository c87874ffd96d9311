"""The readers' messages name the worst case and its place, and count the rest in real plurals. All data are made up."""

import pandas as pd
import pytest
from support import inspected, plain_history, write

from countycast.inputs import recognition
from countycast.inputs.values.place_names import place_in_words
from countycast.inspection import inspect

MOVES = "scenario,county_fips,year,people,to"
PARTS = "scenario,year,net_migration,domestic_migration,international_migration"


def refusal(tmp_path, text, role):
    return inspected(write(tmp_path / "own.csv", text.replace(" / ", "\n")), role)["refusal"]


def history(people_by_county):
    return plain_history([2020], people_by_county, lambda _year, county, _sex, _age: people_by_county[county])


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("20161", "Riley County, Kansas (20161)"),
        ("20", "Kansas"),
        ("20000", "Kansas"),
        ("91001", "county 91001"),
        ("91", "state 91"),
    ],
)
def test_a_place_is_named_if_its_name_is_known(code, words):
    assert place_in_words(code) == words


@pytest.mark.parametrize(
    ("row_count", "ending"),
    [(1, "leave `to` empty."), (2, " 1 other row has the same problem."), (3, " 2 other rows have the same problem.")],
)
def test_the_other_rows_are_counted(tmp_path, row_count, ending):
    rows = [f"Move,20161,{2030 + at},50,20061" for at in range(row_count)]
    assert refusal(tmp_path, " / ".join([MOVES, *rows]), "adjustments").endswith(ending)


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("scenario,year,tfr / A,2030,7 / A,2040,140 / A,2050,1.5", "line 3: total_fertility_rate 140 "),
        (f"{PARTS} / A,2030,410,100,300 / A,2040,900,100,300", "line 3: net_migration is 900,"),
    ],
)
def test_the_assumption_that_is_furthest_off_is_named(tmp_path, text, named):
    said = refusal(tmp_path, text, "assumptions")
    assert named in said
    assert said.endswith("figure has the same problem.")


def test_the_largest_county_that_would_be_counted_twice_is_named(tmp_path):
    table = history({"12025": 200, "12086": 200, "46113": 900, "46102": 900})
    said = inspected(write(tmp_path / "own.csv", table), "population")["refusal"]
    assert "both 46113 and its successor 46102 in 2020" in said
    assert "Shannon County, South Dakota (46113)" in said
    assert said.endswith("1 other old code has the same problem.")


def test_the_largest_county_that_one_sex_lacks_is_named(tmp_path, capsys):
    table = history({"10001": 200, "10003": 300, "10005": 900})
    men = write(tmp_path / "a.csv", table.query("sex == 'Male'"))
    women = write(tmp_path / "b.csv", table.query("sex == 'Female' and county == '10001'"))
    assert not inspect([men, women])
    printed = " ".join(capsys.readouterr().out.split())
    assert "lack Sussex County, Delaware (10005) in 2020" in printed
    assert "1 other county has the same problem." in printed


def test_the_county_that_lacks_the_most_ages_is_named(tmp_path):
    rows = [(10, county, 2020, age, 1, 2) for county, ages in ((1, 85), (3, 40), (5, 86)) for age in range(ages)]
    table = pd.DataFrame(rows, columns=["STATE", "COUNTY", "YEAR", "AGE", "TOT_MALE", "TOT_FEMALE"])
    said = inspected(write(tmp_path / "cc-est2021-syasex.csv", table), "population")["refusal"]
    assert "only 40 of the 86 age codes for New Castle County, Delaware (10003) in 2020" in said


@pytest.mark.parametrize(
    ("texts", "summary"),
    [
        (["year,pop\n2030,5"], "1 file was read, and none was refused."),
        (["", ""], "0 files were read, and 2 files were refused."),
    ],
)
def test_inspect_counts_its_files(tmp_path, capsys, texts, summary):
    inspect([write(tmp_path / f"{at}.csv", text) for at, text in enumerate(texts)], "controls")
    assert capsys.readouterr().out.splitlines()[-1] == summary


def test_inspect_keeps_the_whole_name_of_a_description_file_that_it_refuses(tmp_path, capsys):
    description = write(tmp_path / "plan.csv.yml", "units: people")
    assert not inspect([write(tmp_path / "plan.csv", "year,pop\n2030,5")], "controls")
    assert str(description) in "".join(capsys.readouterr().out.split())


@pytest.mark.parametrize("header", ["Neighbor GEOID", "neighbor", "neighbour", "neighbour_fips"])
def test_neighbors_are_read_in_either_spelling_into_the_released_column(tmp_path, header):
    path = write(tmp_path / "adjacency.csv", f"County GEOID,{header}\n10001,10003\n")
    assert recognition.read(path, recognition.recognize(path, "geography")).neighbour_fips.tolist() == ["10003"]


@pytest.mark.parametrize(("role", "is_told"), [(None, True), ("population", False)])
def test_inspect_says_when_it_only_took_a_refused_file_for_population_history(tmp_path, role, is_told):
    report = inspected(write(tmp_path / "own.csv", "county_fips,year,households\n91001,2020,500\n"), role)
    assert report["refusal"]
    assert any("--role households" in note for note in report["notes"]) == is_told


def test_a_scenario_whose_rows_are_all_empty_gets_a_note(tmp_path):
    table = "scenario,year,total_fertility_rate\nLow,2035,\nHigh,2035,2.1\nHigh,2045,\n"
    notes = " ".join(inspected(write(tmp_path / "own.csv", table), "assumptions")["notes"])
    assert "gives no figure for the scenario 'Low'" in notes
    assert "'High'" not in notes
