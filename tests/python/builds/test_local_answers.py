"""A planner's own figures come back out, and a state's answer is its own. Each made-up state stands for one thing."""

import pandas as pd
import pytest
from support import ROOT, build, plain_history, write

from countycast.cli import main

pytestmark = pytest.mark.xdist_group("local_answers")
TOWN, COLLEGE, PRISON, SEAM, STEADY, YOUNG, BOOM = "91001", "91003", "91005", "92001", "93001", "94001", "95"
OTHERS = ["92003", "93003", "94003", *(f"{BOOM}00{digit}" for digit in "135")]
FLAGS = ["--methods", "ensemble,blend", "--horizon-year", 2052, "--rebase-controls"]
ADJUSTMENTS = f"""scenario,county_fips,year,people,age,sex,to,group_quarters
Pupils,{COLLEGE},2032,1000,5-17,,,
Pupils,{TOWN},2030,700,18,,,
Move,{COLLEGE},2027,-5000,,,{TOWN},
Closed,{PRISON},2028,-900,25-39,Male,,yes
Closed,{TOWN},2030,600,18-21,,,yes
"""
ADOPTED = {2027: 14000, 2032: 14000, 2038: 17000, 2051: 28000}


def people(year, county, sex, age):
    usual = 400 if age < 65 else 400 - 12 * (age - 60)
    if county.startswith(BOOM):
        return round(usual * 1.03 ** max(year - 2019, 0))
    more = {
        (COLLEGE, 15): 900, (COLLEGE, 20): 2600, (SEAM, 15): 500, (SEAM, 20): 1500, (YOUNG, 0): 500, (YOUNG, 5): 500,
    }.get((county, age), 0)  # fmt: skip
    prisoners = 300 * ((county, sex) == (PRISON, "Male") and 25 <= age < 40)
    return usual + more + prisoners + 5 * (year - 1994) * (county == STEADY)


@pytest.fixture(scope="module")
def data(tmp_path_factory):
    folder = tmp_path_factory.mktemp("local_answers")
    history = plain_history(range(1994, 2025), [TOWN, COLLEGE, PRISON, SEAM, STEADY, YOUNG, *OTHERS], people)
    is_recounted = history.county.str.startswith("92") & (history.year >= 2020)
    write(folder / "population" / "old.csv", history[~is_recounted | (history.year == 2020)])
    history.loc[(history.county == SEAM) & (history.age == "15-19"), "population"] += 1100
    write(folder / "population" / "new.csv", history[is_recounted])
    prisoners = "".join(f"{PRISON},Male,{age}-{age + 4},300\n" for age in (25, 30, 35))
    write(folder / "group_quarters" / "prison.csv", f"county_fips,sex,age,population\n{prisoners}")
    write(folder / "adjustments" / "own.csv", ADJUSTMENTS)
    counts = "".join(f"{county},2024,4500\n" for county in history.county.unique() if county not in (STEADY, YOUNG))
    write(folder / "households" / "own.csv", f"county_fips,year,households\n{counts}{STEADY},2014,5000\n")
    plan = pd.DataFrame({"county_fips": PRISON, "year": list(ADOPTED), "population": ADOPTED.values()})
    write(folder / "controls" / "plan.csv", plan)
    write(folder / "controls" / "plan.csv.yml", "rebase: no")
    write(folder / "controls" / "draft.csv", f"county_fips,2025,2030,2035\n{TOWN},15000,15000,15000")
    return folder


@pytest.fixture(scope="module")
def built(data):
    return build(data / "out.duckdb", "--data", data, *FLAGS, "--variants")


@pytest.fixture
def exported(built, tmp_path):
    def export(table, *flags):
        flags = ["--format", "parquet", "--table", table, "--method", "ensemble", *map(str, flags)]
        assert main(["export", str(built.path), "--out", str(tmp_path / "out"), *flags]) == 0
        return pd.read_parquet(tmp_path / "out")

    return export


def cells(built, scenario, county, year, method="ensemble"):
    return built.frame(f"""
        select sex, age_start, population from marts.projections
        where method = '{method}' and scenario = '{scenario}' and county_fips = '{county}' and year = {year}
    """).pivot(index="age_start", columns="sex", values="population")


def added(built, scenario, county, year, method="ensemble"):
    return cells(built, scenario, county, year, method) - cells(built, "uncontrolled", county, year, method)


@pytest.mark.parametrize("method", ["ensemble", "blend"])
def test_a_move_from_a_college_town_makes_nobody(built, method):
    arrived = added(built, "Move", TOWN, 2050, method)
    assert arrived.to_numpy() == pytest.approx(-added(built, "Move", COLLEGE, 2050, method).to_numpy())
    assert arrived.to_numpy().sum() > 2000


@pytest.mark.parametrize(
    ("county", "year", "ages", "right"),
    [(COLLEGE, 2031, (0, 85), 0), (COLLEGE, 2032, (5, 17), 1000), (TOWN, 2029, (0, 85), 0), (TOWN, 2030, (5, 17), 0),
     (TOWN, 2030, (18, 18), 700), (TOWN, 2035, (23, 23), 697.9)],
)  # fmt: skip
def test_arrivals_show_in_full_at_their_ages_from_their_year(built, exported, county, year, ages, right):
    by_macro = built.value(f"""
        select sum(if(scenario = 'Pupils', population, -population)) from marts.age_band({year}, {ages[0]}, {ages[1]})
        where method = 'ensemble' and scenario in ('Pupils', 'uncontrolled') and county_fips = '{county}'
    """)
    band = [] if ages[1] == 85 else ["--ages", "{}-{}".format(*ages)]
    rows = exported("county_projections", "--county", county, "--year", year, *band).set_index("scenario").population
    assert (by_macro, rows["Pupils"] - rows["uncontrolled"]) == pytest.approx(
        (right, right), abs=0.05 if year == 2035 else 1e-6
    )


@pytest.mark.parametrize(
    "table", ["projections", "county_age_projections", "county_race_projections", "state_projections"]
)
def test_every_export_has_an_adjustment_in_its_own_year(exported, table):
    sums = exported(table, "--year", "2031,2032").groupby(["scenario", "year"]).population.sum()
    assert (sums["Pupils"] - sums["uncontrolled"]).diff()[2032] == pytest.approx(1000, abs=25)  # and some births


def test_the_year_before_an_adjustment_has_the_bases_measures(exported):
    rows = exported("county_projections", "--county", COLLEGE, "--year", 2031).set_index("scenario")
    measures = rows.select_dtypes(float).drop(columns="households_upper_80")  # it curves too fast for a line here
    assert measures.loc["Pupils"].tolist() == pytest.approx(measures.loc["uncontrolled"].tolist(), rel=5e-3)


def test_adopted_totals_come_back_in_their_own_years(built, exported):
    flags = ["--county", PRISON, "--scenario", "plan", "--year", "2027,2029,2032,2035,2038,2051"]
    right = ADOPTED | {2029: 14000, 2035: 15500}
    for bands in ([], ["--ages", "0-17,18+"]):
        rows = exported("county_projections", *flags, *bands)
        assert rows.groupby("year").population.sum().to_dict() == pytest.approx(right)
    off_the_fives = "select distinct scenario, year from marts.county_projections where year % 5 > 0 and year > 2024"
    assert set(built.rows(off_the_fives)) == {("plan", year) for year in ADOPTED}


def test_a_plans_other_counties_are_uncontrolled_in_its_own_years_too(exported):
    rows = exported("county_projections", "--county", STEADY, "--year", "2027,2033,2038").set_index("scenario")
    assert rows.population["plan"].tolist() == pytest.approx(rows.population["uncontrolled"].tolist())


def test_rebasing_says_whose_figures_it_changes(built):
    warning = built.findings("own_controls_rebased")
    assert warning.startswith("draft.csv: --rebase-controls changed your control totals")
    assert 'The largest change is to "draft" for County 91001 in 2025, from 15,000' in warning
    assert "plan.csv" not in warning


def test_the_ensemble_meets_a_total_by_migration_and_the_blend_by_raking(built):
    ratios = {
        method: cells(built, "plan", PRISON, 2050, method) / cells(built, "uncontrolled", PRISON, 2050, method)
        for method in ("ensemble", "blend")
    }
    assert ratios["blend"].to_numpy().ravel().tolist() == pytest.approx([ratios["blend"].Male[0]] * 36)
    assert 1 < ratios["ensemble"].Female[85] < 1.33 < 2 < ratios["ensemble"].Female[25]
    more = added(built, "plan", PRISON, 2050)
    assert more.Male[30] == pytest.approx(more.Female[30], rel=0.02)


@pytest.mark.parametrize("year", [2030, 2050])
def test_a_closed_prison_stays_closed_and_a_dormitory_stays_young(built, year):
    assert added(built, "Closed", PRISON, year).stack().loc[lambda each: each != 0].to_dict() == pytest.approx(
        {(age, "Male"): -300 for age in (25, 30, 35)}
    )
    assert added(built, "Closed", TOWN, year).sum(axis=1)[[15, 20]].sum() == pytest.approx(600)


def test_a_states_totals_are_the_same_alone(built, data, tmp_path):
    alone = build(tmp_path / "out.duckdb", "--population", data / "population", "--states", 93, *FLAGS)
    query = "select population from marts.county_projections where state_fips = '93' and scenario = 'uncontrolled'"
    assert alone.frame(f"{query} order by method, county_fips, year").population.tolist() == pytest.approx(
        built.frame(f"{query} order by method, county_fips, year").population.tolist()
    )


def test_steady_growth_goes_on(built):
    gained = cells(built, "uncontrolled", STEADY, 2035) - cells(built, "uncontrolled", STEADY, 2024)
    assert gained.to_numpy().sum() / 11 > 0.75 * 180


@pytest.mark.parametrize("method", ["ensemble", "blend"])
def test_students_whom_a_census_found_stay_students(built, method):
    later = cells(built, "uncontrolled", SEAM, 2035, method).Male
    assert later[[15, 20, 25]].tolist() == pytest.approx([2000, 1900, 400], rel=0.05)


def test_the_blends_leaping_children_are_named(built):
    assert f"County {YOUNG}" in built.findings("children_leap")
    change = built.value(f"select value from marts.cautions where check_name = 'children_leap' and area = '{YOUNG}'")
    assert 1800 * (1 + change / 100) == pytest.approx(1300, abs=0.5)
    assert STEADY not in built.findings("children_leap")


def test_a_backtest_that_missed_on_one_side_is_told_of(built):
    assert "State 95" in built.findings("backtest_one_sided")
    assert "3 of 3 counties ended" in built.findings("backtest_one_sided")
    above = f"select max(value) from marts.cautions where check_name = 'backtest_one_sided' and area = '{BOOM}'"
    assert built.value(above) == 100


def households(built, county, year, scenario="uncontrolled"):
    return built.value(f"""
        select households from marts.county_projections
        where method = 'ensemble' and scenario = '{scenario}' and county_fips = '{county}' and year = {year}
    """)


def test_a_count_of_households_comes_back_in_its_own_year(built):
    assert households(built, COLLEGE, 2024) == pytest.approx(4500)
    # Each of its ages has gained 50 since 2014, which the national rates weigh, less 1.6% for the decade.
    rates = pd.read_csv(ROOT / "seeds" / "headship.csv")
    then, now = (sum(rates.rate * [people(year, STEADY, "", age) for age in rates.age_start]) for year in (2014, 2024))
    assert households(built, STEADY, 2024) == pytest.approx(5000 * now / then * 0.984)
    assert f"from 2014 in County {STEADY}" in built.findings("households_counted")


def test_a_county_without_a_count_is_named_and_no_sum_passes_over_it(built):
    assert f"missing for County {YOUNG}" in built.findings("households_missing")
    assert built.rows("select distinct state_fips from marts.state_projections where households is null") == [("94",)]
    assert built.value("select count(households) from marts.national_projections") == 0


def test_prisoners_and_students_in_dormitories_head_no_household(built):
    for county in (PRISON, TOWN):
        assert households(built, county, 2035, "Closed") == pytest.approx(households(built, county, 2035), rel=0.002)


def test_movers_bring_their_households_in_their_own_year(exported):
    rows = exported("county_projections", "--county", TOWN, "--year", "2026,2027").set_index(["scenario", "year"])
    more = rows.households["Move"] - rows.households["uncontrolled"]
    assert more[2026] == pytest.approx(0, abs=1e-6)
    assert 1000 < more[2027] < 2500
    ages = exported("county_household_ages", "--county", TOWN, "--year", "2026,2027").groupby(["scenario", "year"])
    assert ages.households.sum().tolist() == pytest.approx(rows.households.sort_index().tolist())
    assert (rows.people_per_household * rows.households).tolist() == pytest.approx(rows.population.tolist(), rel=0.05)
    assert rows.households.between(rows.households_lower_80, rows.households_upper_80).all()


def test_those_who_arrive_are_migrants_and_not_births(built):
    rows = built.frame(f"""
        select scenario, births, deaths, net_migration from marts.county_components
        where method = 'ensemble' and county_fips = '{TOWN}' and year = 2030
    """).set_index("scenario")
    assert (rows.loc["Pupils"] - rows.loc["uncontrolled"]).tolist() == pytest.approx([0, 0, 700], abs=1e-6)
    assert "start from the US rates of 2019" in built.findings("components_assumed")


def test_without_the_bureaus_file_past_migration_is_the_remainder_of_the_history(built):
    assert "It was estimated as the population change" in built.findings("migration_as_remainder")
    assert built.rows("select scenario from marts.scenarios where kind = 'assumptions' order by 1") == [
        ("steady_migration",),
        ("zero_migration",),
    ]
    # State 91 has stood still for thirty years, so its migration has made up for its births and deaths.
    first = "from marts.components where scenario = 'steady_migration' and area = '91' and year = 2030"
    assert built.value(f"select end_population / start_population {first}") == pytest.approx(1, abs=0.01)
