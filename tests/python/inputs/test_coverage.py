"""A figure is applied only to the people and the places that its table speaks of. All the figures are made up."""

import pytest
from support import inspected, write


def report_on(tmp_path, text, role="measures", name="own.csv", accept=False):
    return inspected(write(tmp_path / name, text.replace(" / ", "\n")), role, accept=accept)


@pytest.mark.parametrize(
    ("text", "column", "once_described"),
    [
        ("Share of adults aged 18 and over / measure,rate / A,14%", "age", "14% of people aged 18 and over"),
        ("Prevalence among people 65+ / measure,rate / A,14%", "age", "14% of people aged 65 and over"),
        ("Children under 5 / measure,rate / A,14%", "age", "14% of people aged 0 to 4"),
        ("Adult smoking / measure,age,rate / A,,14%", "age", None),
        ("measure,Rate per 1000 adults / A,14", "age", None),
        ("Share of households with a car / measure,rate / A,90%", "of", "90% of households"),
        ("measure,Rate per 100 households / A,90", "of", "90% of households"),
        ("Unemployment rate / measure,age,rate / A,16+,4%", "of", None),
        ("county_fips,Child poverty rate / 20161,0.19", "age", None),
        ("Disability among veterans / measure,age,rate / A,18+,20%", "of", None),
        ("Kidney disease among adults with diabetes / measure,age,rate / A,18+,20%", "of", None),
        ("Screening among women / measure,age,rate / A,40+,70%", "sex", None),
        ("measure,rate,per / A,50,1000 women", "sex", None),
        ("Asthma among Hispanic residents / measure,rate / A,9%", "race", None),
    ],
)
def test_a_title_or_header_that_speaks_of_some_people_needs_their_column(tmp_path, text, column, once_described):
    report = report_on(tmp_path, text)
    assert f"column `{column}`" in report["refusal"]
    if once_described:
        assert report_on(tmp_path, text, accept=True)["understood"][0]["examples"] == [once_described]
    else:
        assert report["proposal"] is None


@pytest.mark.parametrize(
    ("name", "text", "said"),
    [
        ("own.csv", "measure,rate / adult_obesity,0.3", "'adult_obesity' mentions 'adult'"),
        ("adults.csv", "measure,rate / obesity,0.3", "'adults' mentions 'adults'"),
        ("own.csv", "measure,rate,notes / obesity,0.3,ages 18+", "mentions '18+'"),
        ("own.csv", "measure,rate / obesity,0.3 / Note: Adults only.", "mentions 'adults'"),
        ("own.csv", "Adults / measure,age,rate / A,Under 35,0.3 / A,35+,0.4", "'Under 35' on line 3 starts at birth"),
        ("own.csv", "Diabetes in White County / measure,rate / A,9%", "names a county"),
        ("own.csv", "measure,county,rate / A,20161,0.3 / A,Total,0.3", "the rate for every place that has no rate"),
    ],
)
def test_a_name_or_a_note_that_speaks_of_some_people_draws_a_warning(tmp_path, name, text, said):
    assert said in " ".join(report_on(tmp_path, text, name=name)["warnings"])


@pytest.mark.parametrize(
    "text",
    [
        "Share of adults / measure,age,rate / A,18+,14%",
        "Rates for men and women of all ages / measure,rate / A,14%",
        "Household survey of 2020-24 / measure,rate / A,14%",
        "Share of households with children / measure,rate,of / A,14%,households",
        "Mothers / measure,sex,rate / A,all,14%",
    ],
)
def test_a_table_whose_columns_answer_its_title_is_read_without_a_warning(tmp_path, text):
    report = report_on(tmp_path, text)
    assert report["refusal"] is None
    assert "mentions" not in " ".join(report["notes"])


@pytest.mark.parametrize(
    ("title", "said"),
    [
        ("Net migration at ages 20 to 64", "applied to everyone"),
        ("Plan for Riley County", "names a place"),
        ("Net out-migration", "Write a loss as a negative number"),
        ("Net domestic migration", "name them domestic_migration"),
    ],
)
def test_assumptions_under_a_narrower_title_draw_a_warning(tmp_path, title, said):
    report = report_on(tmp_path, f"{title} / scenario,year,net_migration / A,2030,900", "assumptions")
    assert said in " ".join(report["notes"])


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("population_in_zone", "4000"),
        ("flooded_pop", "4000"),
        ("Homes at risk", "400"),
        ("acres in watershed", "400"),
        ("place_fips", "2044250"),
        ("GEOID", "20161000200"),
        ("tract", "000200"),
        ("Township", "Ashland"),
    ],
)
def test_rows_for_parts_of_counties_make_no_area(tmp_path, header, cell):
    report = report_on(tmp_path, f"area_name,county_fips,{header} / Valley,20161,{cell}", "geography")
    assert "parts of counties" in report["refusal"]


@pytest.mark.parametrize(
    ("header", "cell", "said"),
    [
        ("County seat", "Manhattan", "a label"),
        ("County population", "72000", "not needed"),
        ("Population 2020", "72000", "includes all the people of each county"),
    ],
)
def test_a_fact_about_a_whole_county_does_not_stop_an_area(tmp_path, header, cell, said):
    report = report_on(tmp_path, f"area_name,county_fips,{header} / Valley,20161,{cell}", "geography")
    assert report["counties"] == ["20161"]
    assert said in " ".join(report["notes"])


def test_cities_are_not_proposed_as_areas(tmp_path):
    report = report_on(tmp_path, "City,County,State / Manhattan,Riley,KS / Wichita,Sedgwick,KS", "geography")
    assert report["refusal"]
    assert report["proposal"] is None


def test_a_count_of_some_households_is_refused(tmp_path):
    text = "Owner-occupied households by county / county_fips,year,households / 20161,2020,12000"
    assert "does not count all households" in report_on(tmp_path, text, "households")["refusal"]
