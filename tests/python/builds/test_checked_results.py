"""Assumptions, controls and measures are checked against their places. One build of the demo holds every case."""

import shutil
import warnings

import pytest
from support import DEMO, ROOT, build, run, write

import countycast

pytestmark = pytest.mark.xdist_group("checked_results")
FLAGS = ["--methods", "ensemble", "--backtest-years", "none", "--horizon-year", 2045]
COLLEGE, CITY, TINY = "92011", "92007", "91007"
ASSUMPTIONS = f"""scenario,state,county_fips,year,total_fertility_rate,life_expectancy,net_migration
Agree,,,2031,1.5,82,10000
Agree,91,,2031,1.5,82,3300
Agree,92,,2031,1.5,82,3300
Agree,93,,2031,1.5,82,3300
Nested,92,,2023,1.7,81,9000
Nested,92,,2037,1.6,83,12000
Nested,,{COLLEGE},2027,1.4,82,300
Nested,,{TINY},2020,1.9,80,1
Zero,92,,2020,,,0
Before,,,2020,,,average 2011-2019
Open door,United States,,2030,,,950000
Partly,United States,,2030,,,950000
Partly,91,,2030,1.5,,
Flood,,,2030,,,500000
Thousands,92,,2030,,,3
Rates,91,,2030,3.5,60,
Rest,92,,2025,,,10000
Rest,,{CITY},2025,,,20000
Rest,,{COLLEGE},2025,,,2000
Rest,,92005,2025,,,2000
Late,,,2025,,,9000
Late,91,,2035,,,3000
Late,92,,2035,,,3000
Late,93,,2035,,,3000
Emptied,,{TINY},2025,,,-8
Two children,,,2020,2.0,,
One child,,,2020,1.0,,
"""
RATES = """measure,age,sex,race,year,rate,per
asthma,18+,,White NH,,0.1,
asthma,18+,,Black NH,,0.1,
asthma,18+,,Hispanic,,0.1,
mothers,15-44,Female,,,0.05,
workers,16+,,,,0.6,
visits,,,,,4,1
insured,,,,2020,0.7,
insured,,,,2040,0.95,
"""
COUNTS = f"""measure,county_fips,year,count
workers,91001,2025,5000
workers,{TINY},2019,500
workers,92000,2019,1100
visits,91003,2019,43000
insured,{CITY},2020,900000
"""


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    data = shutil.copytree(DEMO, tmp_path_factory.mktemp("checked") / "data")
    write(data / "assumptions" / "own.csv", ASSUMPTIONS)
    shutil.copy(ROOT / "templates" / "assumptions.csv", data / "assumptions")
    write(data / "measures" / "own_rates.csv", RATES)
    write(data / "measures" / "own_counts.csv", COUNTS)
    write(data / "measures" / "published.csv", "county_fips,year,Mothers,Fathers\n92007,2019,9000,8000\n")
    write(data / "controls" / "slip.csv", "year,population\n2025,5900000\n2030,610000\n2045,6400000\n")
    return build(data.parent / "out.duckdb", "--data", data, *FLAGS, "--variants")


def warned_scenarios(built, check_name):
    return {row[0] for row in built.rows(f"select scenario from marts.cautions where check_name = '{check_name}'")}


def description(built, scenario):
    return built.value(f"select description from marts.scenarios where scenario = '{scenario}'")


def test_the_nations_figure_is_skipped_and_not_described(built):
    assert warned_scenarios(built, "assumption_skipped") == {"Open door", "Partly"}
    assert "they are for the United States" in built.findings("assumption_skipped")
    assert "950,000" not in description(built, "Open door") + description(built, "Partly")
    assert built.value("select count(*) from marts.national_projections where scenario = 'Open door'") == 0


def test_only_the_unusual_figures_draw_a_warning(built):
    assert warned_scenarios(built, "assumption_unusual") == {"Flood", "Thousands", "Rates", "Rest"}
    assert "leave -14,000 people a year for the other 9 counties" in built.findings("assumption_unusual")


def test_a_missed_target_has_a_warning_and_its_description_says_so(built):
    assert warned_scenarios(built, "target_missed") == {"Late", "Emptied"}
    assert "does not meet all of these targets" in description(built, "Late")
    assert "does not meet" not in description(built, "Agree")


def test_a_control_with_a_dropped_digit_draws_a_warning(built):
    assert warned_scenarios(built, "control_jump") == {"slip"}
    assert "from 5,900,000 people in 2025 to 610,000 in 2030" in built.findings("control_jump")


def test_a_race_without_a_rate_is_a_warning_and_one_sex_a_note(built):
    [warning, note] = built.rows("select severity, detail from marts.data_checks where check_name like '%incomplete'")
    assert (warning[0], note[0]) == ("warning", "info")
    assert warning[1].startswith("own_rates.csv: The measure asthma has no rate for Other NH people aged 18 and over.")
    assert "mothers has rates for females only" in note[1]


def test_counts_are_checked_against_their_people_and_their_rates(built):
    warned = "select area from marts.cautions where check_name = 'measure_counted' and severity = 'warning' order by 1"
    assert built.rows(warned) == [("91001",), (TINY,), ("92",)]
    findings = built.findings("measure_counted")
    assert f"({TINY}) in 2019 is 500, which is larger than the population (118)" in findings
    assert "may be in thousands" in findings
    farm = "Made-up Farm County 101, Makebelieve (91001)"
    assert f"count from 2025 for {farm} is not used, because the projection starts in 2020" in findings
    assert f"workers lacks a usable count in {farm}" in built.findings("measure_level")


def test_of_a_publishers_columns_of_counts_those_with_rates_are_used(built):
    assert built.rows("select county_fips from rates.measure_counties where measure = 'mothers' and scale != 1") == [
        (CITY,)
    ]
    city = "Made-up City County 204, Pretendia (92007)"
    assert f"The Fathers count from 2019 for {city} is not used" in built.findings("measure_counted")


def test_a_profile_cautions_of_an_unusual_assumption(built, tmp_path):
    flags = ["--place", "92", "--scenario", "Thousands", "--out", tmp_path / "page.html"]
    assert run("profile", built.path, *flags).returncode == 0
    assert "is far outside past experience there" in (tmp_path / "page.html").read_text()


def test_a_share_that_grows_past_everyone_draws_a_warning(built):
    assert built.rows("select area from marts.cautions where check_name = 'measure_exceeds_people'") == [(CITY,)]
    assert "By 2045, insured reaches" in built.findings("measure_exceeds_people")


@pytest.mark.parametrize(
    ("path", "content", "message"),
    [
        ("assumptions/own.csv", "scenario,year,tfr\nRegional_plan,2030,1.5\n", '"Regional plan" in '),
        ("measures/own.csv", "measure,state,year,count\nmade_up_workers,92,2019,1100000000\n", "is not possible"),
    ],
    ids=["name", "count"],
)
def test_a_refusal_comes_before_anything_is_projected(tmp_path, path, content, message):
    data = shutil.copytree(DEMO, tmp_path / "data")
    write(data / path, content)
    result = run("build", "--data", data, "--out", tmp_path / "out.duckdb", *FLAGS, "--verbose")
    assert f"{data / path}, line 2: " in result.stderr.splitlines()[-1]
    assert message in result.stderr.splitlines()[-1]
    assert "model work.steps.ensemble_" not in result.stdout + result.stderr


@pytest.mark.parametrize("year", [2021, 2022, 2024, 2025, 2028, 2036, 2039, 2043])
def test_fertility_changes_no_single_age_of_those_already_born(built, year):
    ages = built.frame(f"""
        select age, sum(population) filter (scenario = 'One child') as one,
            sum(population) filter (scenario = 'Two children') as two
        from marts.single_ages({year}) where scenario in ('One child', 'Two children')
        group by county_fips, sex, age
    """)
    already_born = ages[ages.age >= year - 2020]
    assert already_born.one.tolist() == pytest.approx(already_born.two.tolist(), rel=1e-3)
    infants = ages[ages.age == 0]
    assert infants.one.sum() / infants.two.sum() == pytest.approx(0.5, abs=0.1)


def test_a_college_county_without_single_ages_is_cautioned_and_so_is_an_export_that_splits_its_students(built):
    assert (COLLEGE,) in built.rows("select area from marts.cautions where check_name = 'college_ages_not_split'")
    assert "countycast fetch --states" in built.findings("college_ages_not_split")
    with countycast.connect(built.path) as warehouse:
        with warnings.catch_warnings(record=True, action="always") as warned:
            warehouse.table("county_projections", county=COLLEGE, year=2030, ages="18-21")
        [on_ages] = [str(each.message) for each in warned if "Ages 15 to 24 cannot be split well" in str(each.message)]
        assert f"({COLLEGE})" in on_ages
        with warnings.catch_warnings(action="ignore"):  # this county has impossible figures too
            warnings.filterwarnings("error", "Ages 15 to 24")
            warehouse.table("county_projections", county=COLLEGE, year=2030, ages="5-17,18-24")
            warehouse.table("county_projections", county=CITY, year=2030, ages="18-21")
