import pandas as pd
import pytest
from support import write

from countycast.errors import UserError
from countycast.inputs import recognition
from countycast.inputs.formats.measures import refuse_overlaps


def read(tmp_path, text, name="own.csv"):
    path = write(tmp_path / name, text)
    return recognition.read(path, recognition.recognise(path, "measures"))


@pytest.mark.parametrize(
    "text",
    [
        "measure,rate\nA,0.05",
        "measure,rate\nA,5%",
        "measure;rate\nA;5,0 %",
        "measure,Rate (%)\nA,5",
        "measure,percent\nA,5",
        'measure,"Rate per 1,000"\nA,50',
        "measure,rate_per_100000\nA,5000",
        "measure,rate,per\nA,50,1000",
        'measure,rate,per\nA,5000,"100,000"',
    ],
)
def test_a_rate_is_read_in_the_unit_that_the_table_states(tmp_path, text):
    assert read(tmp_path, text).rate.tolist() == pytest.approx([0.05])


def test_a_rate_above_one_may_be_meant(tmp_path):
    rows = read(tmp_path, "measure,rate,of,per\nHomes,1.08,Households,\nVisits,3.5,,1")
    assert rows[["rate", "rate_of"]].to_numpy().tolist() == [[1.08, "households"], [3.5, "people"]]


def test_ages_are_any_bands_and_a_bare_age_follows_its_measure(tmp_path):
    rows = read(tmp_path, "measure,age,rate\nA,0,0\nA,5-17,1\nA,65+,1\nB,5,1\nB,6,1\nB,85,1\nC,,1\nD,0-0,1\nD,60-120,1")
    assert rows[["first_age", "last_age"]].to_numpy().tolist() == [
        [0, 4], [5, 17], [65, 85], [5, 5], [6, 6], [85, 85], [0, 85], [0, 0], [60, 85],
    ]  # fmt: skip


def test_a_narrower_place_may_have_rates_and_counts_of_its_own(tmp_path):
    rates = read(tmp_path, "measure,state,county,rate\nA,KS,Riley,0.1\nA,KS,,0.2\nA,,,0.3")
    assert rates.area.tolist() == ["20161", "20", "All"]
    counts = read(tmp_path, "In thousands\nmeasure,county_fips,year,count\nA,20161,2020,35\nA,20000,2020,1500")
    assert counts[["area", "counted"]].to_numpy().tolist() == [["20161", 35_000], ["20", 1_500_000]]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("measure,rate\nA,62.5", "line 2: rate '62.5' looks like a percentage, or a rate per 1,000"),
        ("measure,rate,of\nA,65,households", "line 2: .* looks like a percentage"),
        ("Cases per 1000\nmeasure,rate\nA,0.4", "may be the unit of its rates"),
        ("measure,rate,per\nA,5%,1000", "line 2: gives its rate two different units"),
        ("measure,rate\nA,-0.1", "line 2: .* is negative"),
        ("measure,age,rate\nA,5-17,1\nA,15-19,1", "line 3: overlaps line 2: both give A a rate at age 15"),
        ("measure,age,rate\nA,0-64,1\na,20-24,1", "line 3: overlaps line 2"),
        ("measure,sex,rate\nA,Total,0.5\nA,F,0.4", "overlaps"),
        ("measure,year,rate\nA,,0.5\nA,2030,0.4", "overlaps"),
        ("measure,age,rate\nA,85-89,0.3", "line 2: .* divides the open group"),
        ("measure,race,rate\nA,Asian NH,0.3", "is only a part of Other NH"),
        ("measure,sex,rate,of\nA,F,0.3,households", "by the householder's age alone"),
        ("measure,rate,of\nA,0.3,families", "is not one of people, people_in_households, households"),
        ("measure,rate,tenure\nA,0.3,own", "'tenure' is not understood"),
        ("measure,county_fips,year,count\nA,20161,2020,1\nA,20161,2020,2", "both give A a count for 20161 in 2020"),
        ("measure,county_fips,year,count\nA,,2020,1", "line 2: names no county or state"),
        ("measure,age,rate\nCases,0-4,1\nCases.,5-9,1", "line 3: measure 'Cases.' differs from 'Cases' only in"),
        ("measure,year,count\nA,2020,1", "names no place"),
    ],
)
def test_a_doubtful_row_is_refused_by_its_line(tmp_path, text, message):
    with pytest.raises(UserError, match=message):
        read(tmp_path, text)


def test_two_files_may_not_overlap_either(tmp_path):
    both = [read(tmp_path, f"measure,age,rate\nA,{age},1", name) for age, name in (("5-17", "a.csv"), ("17+", "b.csv"))]
    with pytest.raises(UserError, match=r"b\.csv, line 2: overlaps .*a\.csv, line 2"):
        refuse_overlaps(pd.concat(both))
