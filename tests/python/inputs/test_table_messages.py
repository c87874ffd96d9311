"""Messages about a table name the worst case, have real plurals, and give a line that works. All is made up."""

import re

import pytest
from support import inspected, write

from countycast.inputs.tables.table import listed

BY_SEX = "year,sex,pop / 2030,M,500 / 2030,F,500 / 2030,Total,{} / 2040,M,500 / 2040,F,500 / 2040,Total,{}"
COUNTS = "county_fips,year,count / 20161,2010,900 / 20000,2010,{} / 20161,2020,900 / 20000,2020,{}"


@pytest.fixture
def report_on(tmp_path):
    return lambda text, role="controls": inspected(write(tmp_path / "plan.csv", text.replace(" / ", "\n")), role)


def told(report):
    return " ".join([report["refusal"] or "", *report["notes"]])


@pytest.mark.parametrize(
    ("role", "text", "said"),
    [
        ("controls", BY_SEX.format(1100, 1900), "line 7: the total across sexes is 1,900, .* 1 other total also"),
        ("controls", BY_SEX.format(1004, 1008), "On line 7, the total across sexes is 1,008, .* 1 other total also"),
        ("measures", COUNTS.format(800, 100), "line 5: this row's count is 100, .* 1 other total also differs"),
        ("measures", COUNTS.format(898, 895), "On line 5, the count is 895, .* 1 other total also differs"),
        ("measures", "measure,age,rate / A,0-64,12 / A,65+,62", "line 3: rate '62' looks like a percentage"),
        (
            "controls",
            "county,year,pop / 20161,2030,8000 / Total,2030,8010 / 20161,2040,8000 / Total,2040,8090",
            "On line 5, the row 'Total' has a population of 8,090, .* 1 other total also differs",
        ),
    ],
)  # fmt: skip
def test_the_worst_case_is_named_and_the_others_are_counted(report_on, role, text, said):
    assert re.search(said, told(report_on(text, role)))


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("year,sex,pop / 2030,M,5 / 2030,F,5 / 2030,Total,10", "1 row is left out."),
        (BY_SEX.format(1000, 1000), "2 rows are left out, because they are totals across sexes."),
        ("Plan / year,pop / 2030,500", "1 line above the header is read as a title"),
        ("Plan / Draft / year,pop / 2030,500", "2 lines above the header are read as titles"),
        ("year,pop,Jobs,Homes / 2030,500,200,210", "Column 'Homes' is left out for the same reason."),
        ("year,pop,Jobs,Homes,Acres / 2030,500,200,210,9", "Columns 'Homes' and 'Acres' are left out for the same"),
    ],
)
def test_nouns_and_verbs_agree_with_their_count(report_on, text, said):
    assert said in told(report_on(text))


def test_a_list_counts_what_it_leaves_out():
    assert [listed(list("abcd"), most) for most in (2, 3)] == ["'a', 'b' and 2 others", "'a', 'b', 'c' and 1 other"]


@pytest.mark.parametrize("header", ["Urban", "Urban, total: all", "Urban [est]"])
def test_the_line_that_a_warning_gives_can_be_pasted_into_the_file_that_it_names(report_on, tmp_path, header):
    text = f'year,population,"{header}",Jobs / 2030,5000,900,200'
    [warning] = report_on(text)["warnings"]
    assert "a text file named plan.csv.yml, saved beside the table" in warning

    write(tmp_path / "plan.csv.yml", "ignore: [Jobs]")
    [warning] = report_on(text)["warnings"]
    line, name = re.search(r"write `(ignore: \[Jobs, .*?)` in the description file (\S+)\.", warning).groups()
    write(tmp_path / name, line)
    assert (report_on(text)["refusal"], report_on(text)["warnings"]) == (None, [])


def test_a_column_that_the_user_must_decide_on_is_named_before_one_that_has_a_proposal(report_on):
    refusal = report_on("year,population,Revised,weight / 2030,5000,5100,3 / 2040,5200,5400,4")["refusal"]
    assert "column 'weight' may contain weights" in refusal
    assert "1 other column also cannot be read: 'Revised'." in refusal


def test_a_code_that_contradicts_its_name_is_named(report_on):
    refusal = report_on("fips,county name,year,population / 20003,Riley,2030,80000")["refusal"]
    assert "is read as Anderson County, Kansas (20003)" in refusal
