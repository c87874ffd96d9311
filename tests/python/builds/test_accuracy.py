"""Large builds on real inputs, which are not part of the repository. `make accuracy` runs them."""

import re
import shutil

import claims
import pandas as pd
import pytest
from filelock import FileLock
from pages import words
from support import QUICK, ROOT, SHARED, Warehouse, build, needs_real_data, seer_line, write

from benchmarks import (
    accuracy,
    age_split,
    backtest_figures,
    estimate_errors,
    group_quarters,
    group_quarters_seeds,
    households,
    life_expectancy,
    measures,
    national_widths,
    state_death_ratios,
)
from countycast import warehouse
from countycast.inputs import recognition
from countycast.profile.page import write_profile

pytestmark = [needs_real_data, pytest.mark.accuracy]
US, HISTORIES, SAMPLES = SHARED / "us", SHARED / "histories", SHARED / "samples"
US_2024 = SHARED / "us_2024"


@pytest.mark.xdist_group("nation")
def test_the_main_job_meets_the_five_ssps(tmp_path):
    nation = build(
        tmp_path / "us.duckdb",
        "--data",
        US,
        "--methods",
        "blend",
        "--launch-year",
        2015,
        "--backtest-years",
        "none",
        "--compact",
    )
    assert nation.value("select count(*) from marts.projections") == 3143 * 18 * 2 * 4 * 18 * 6
    millions = nation.rows(
        "select population / 1e6 from marts.national_projections "
        "where year = 2100 and scenario like 'SSP_' order by scenario"
    )
    assert [row[0] for row in millions] == pytest.approx([466.507, 458.560, 261.774, 364.584, 713.172], abs=0.001)
    assert nation.value("select count(distinct commuting_zone) from marts.counties") == 741
    with warehouse.opened(nation.path) as connection:
        [errors] = households.births_and_deaths(connection).itertuples()
    assert (errors.deaths <= 7, abs(errors.sum_of_deaths) <= 8, abs(errors.sum_of_births) <= 8) == (True,) * 3
    nation.path.unlink()


@pytest.fixture(scope="module")
def backtests(tmp_path_factory):
    folder = tmp_path_factory.mktemp("backtests")
    shutil.copytree(US / "geography", folder / "geography", copy_function=shutil.copyfile)
    (folder / "geography").chmod(0o755)
    zones = recognition.read(US / "geography" / "PopProj_GeoXwalk.xlsx", "zones")
    write(folder / "geography" / "areas.csv", zones[["county_fips"]].assign(area_name=zones.commuting_zone))
    shutil.copyfile(SHARED / "households" / "census_2000_2010_2020.csv", write(folder / "households" / "all.csv", ""))
    history = HISTORIES / "us.1980_2020.19ages.assembled.txt.gz"
    flags = ["--backtest-years", "1995,2000,2005", "--horizon-year", 2035, "--compact"]
    return build(folder / "us.duckdb", "--data", folder, "--population", history, *flags)


@pytest.mark.xdist_group("nation")
class TestBacktestsFrom1980:
    def test_the_papers_errors_are_reproduced(self, backtests):
        rows = backtests.frame("""
            from marts.paper_comparison where metric != 'median_alpe_pct' and (method = 'blend' or level = 'county')
        """)
        tolerance = (
            rows.method.map({"local_level": 0.6})
            .fillna(0.5)
            .mask(rows.level == "cell", 0.8)
            .mask(rows.metric == "coverage_80_pct", 4)
        )
        assert len(rows) == 24
        assert (rows.difference_pct.abs() <= tolerance).all()

    def test_the_ensemble_beats_the_blend(self, backtests):
        errors = (
            backtests.frame("""
            select method, level, year - launch_year as horizon, launch_year, mean_ape_pct as mean,
                if(level = 'cell', median_sape_pct, median_ape_pct) as median
            from marts.backtest_errors where level in ('county', 'county_age', 'cell')
        """)
            .set_index(["method", "horizon", "level", "launch_year"])
            .sort_index()
        )
        assert (errors.loc["ensemble", 15] < errors.loc["blend", 15]).all().all()
        averages = errors.groupby(["method", "horizon", "level"]).mean()
        ratios = averages.loc["ensemble"] / averages.loc["blend"]
        # Holding cells to their races costs a little in the first step: docs/accuracy.md, "Where we lose".
        assert (ratios.drop(index=(5, "cell")) <= 1).all().all()
        assert (ratios.loc[5, "cell"] <= 1.06).all()
        ours, theirs = averages["median"].loc["ensemble", 15], averages["median"].loc["blend", 15]
        assert (ours["county"] <= 5.2, ours["county_age"] <= 8.2, ours["cell"] <= 0.88 * theirs["cell"]) == (True,) * 3
        assert (
            backtests.value(
                "select max(mean_ape_pct) from marts.backtest_errors where method = 'ensemble' and level = 'nation'"
            )
            < 2.5
        )

    def test_the_intervals_cover_about_80_percent(self, backtests):
        coverage = backtests.frame(
            "from marts.backtest_errors where method = 'ensemble' and level = 'county' and launch_year >= 2000"
        ).coverage_80_pct
        assert len(coverage) == 6
        assert coverage.between(72, 88).all()
        assert 76 <= coverage.mean() <= 84

    def test_the_ensemble_is_fair_to_small_races(self, backtests):
        races = (
            backtests.frame("""
            select method, group_name, avg(median_ape_pct) as error, avg(median_alpe_pct) as bias
            from marts.backtest_errors_by_group where dimension = 'race' and year = launch_year + 15 group by all
        """)
            .set_index(["method", "group_name"])
            .sort_index()
        )
        assert (races.error["ensemble"] < races.error["blend"]).all()
        assert (races.bias["ensemble"].abs() <= 13).all()
        errors = dict(
            backtests.rows("""
            select level, avg(if(level = 'cell', median_sape_pct, median_ape_pct)) from marts.backtest_errors
            where method = 'ensemble' and year = launch_year + 15 group by all
        """)
        )
        most = {"county_race": 12, "county": 4.9, "county_age": 7.75, "cell": 8.9}
        assert [level for level in most if errors[level] > most[level]] == []

    def test_the_intervals_hold_every_kind_of_county_and_states(self, backtests):
        scored = "where method = 'ensemble' and launch_year >= 2000 and year = launch_year + 15"
        coverage = (
            backtests.frame(
                f"select dimension, group_name, avg(coverage_80_pct) as held "
                f"from marts.backtest_errors_by_group {scored} group by all"
            )
            .set_index("dimension")
            .held
        )
        assert len(coverage["past_growth"]) == 10
        assert coverage["past_growth"].between(70, 88).all()
        assert coverage["race"].between(72, 88).all()
        groups = dict(
            backtests.rows(f"select level, avg(coverage_80_pct) from marts.backtest_errors {scored} group by 1")
        )
        assert 72 <= groups["state"] <= 90
        assert 70 <= groups["area"] <= 90

    def test_the_intervals_of_bands_hold(self, backtests):
        coverage = backtests.frame("""
            select avg(coverage_80_pct) as held from marts.backtest_errors_by_group
            where method = 'ensemble' and launch_year >= 2000 and dimension in ('county_age_band', 'state_age_band')
            group by dimension, group_name
        """).held
        assert len(coverage) == 6
        assert coverage.between(75, 92).all()

    def test_households_from_2000_are_near_the_census_of_2010_and_2020s_count_comes_back(self, backtests):
        [(error, coverage)] = backtests.rows("""
            select median_ape_pct, coverage_80_pct from marts.backtest_errors
            where level = 'households' and method = 'ensemble' and launch_year = 2000
        """)
        assert (error <= 4, 75 <= coverage <= 92) == (True, True)
        counted = backtests.value("select min(households) from marts.national_projections where year = 2020")
        assert counted == pytest.approx(126_817_580)

    def test_the_seeds_are_the_measured_ones(self, backtests, today):
        with warehouse.opened(backtests.path) as connection:
            measured = {
                "estimate_errors": estimate_errors.measure(connection, US / "components" / "co-est2009-alldata.csv"),
                "age_estimate_errors": estimate_errors.measure_ages(connection, today.path),
                "national_widths": national_widths.measure(connection),
                "national_age_widths": national_widths.measure_ages(connection),
            }
        for name, rows in measured.items():
            pd.testing.assert_frame_equal(
                rows, pd.read_csv(ROOT / "seeds" / f"{name}.csv"), atol=0.0011, check_dtype=False
            )

    def test_the_intervals_of_ages_from_2020_hold_the_estimates_of_2024(self, backtests, today):
        with warehouse.opened(backtests.path) as connection:
            held = pd.Series(accuracy.ages_against_later_estimates(connection, today.path))
        assert 75 <= held[accuracy.GROUPS_OF_AGES].mean() <= 87
        assert held.drop("85+").min() >= 68
        assert held["85+"] >= 60  # a projection from 2020 knows nothing of the pandemic
        assert held[accuracy.BANDS].between(73, 89).all()

    def test_the_trees_fit_their_decade_and_are_validated_forward(self, backtests):
        fit = dict(
            backtests.rows(
                "select evaluation, min(r_squared) from marts.age_tree_fit where model = 'age_trees' group by 1"
            )
        )
        assert fit["training"] >= 0.85
        assert fit["forward"] < fit["training"]


def test_two_states_build_and_national_controls_are_not_forced_on_them(tmp_path):
    histories = [HISTORIES / "ma.1969_2018.19ages.txt", HISTORIES / "fl.1990_2016.19ages.txt.gz"]
    flags = [*QUICK, "--methods", "ensemble,cohort_component"]
    state = build(tmp_path / "states.duckdb", "--data", US, "--population", *histories, *flags)
    assert state.rows("select distinct state_fips from marts.county_projections order by 1") == [("12",), ("25",)]
    assert state.rows("select distinct scenario from marts.county_projections") == [("uncontrolled",)]
    assert "SSP2" in state.findings("control_skipped")
    assert "not calibrated" in state.findings("calibration")


def test_every_county_code_that_seer_has_used_is_handled(tmp_path):
    codes = pd.read_csv(SHARED / "checks" / "seer_county_codes.csv", dtype={"county_fips": str})
    today = {"02270": "02158", "46113": "46102", "51917": "51019"}
    lines = [
        seer_line(year, row.county_fips, sex=sex, age=6, people=row.last_population // 2 + 1)
        for row in codes.itertuples()
        for year in range(row.first_year, row.last_year + 1)
        for sex in (1, 2)
    ]
    history = write(tmp_path / "codes.txt", "".join(lines))
    flags = [*QUICK, "--methods", "ccd", "--horizon-year", 2020, "--compact"]
    result = build(tmp_path / "out.duckdb", "--population", history, *flags)
    expected = {today.get(code, code) for code in codes.query("last_year == 2016").county_fips}
    assert {code for (code,) in result.rows("select county_fips from marts.counties")} == expected
    assert result.findings("unknown_county") == ""
    totals = result.frame("select sum(population) as people from marts.population_history group by year, county_fips")
    assert len(totals) == 48 * len(expected)
    assert (totals.people > 0).all()


def test_newer_census_files_splice_onto_the_national_history_and_north_carolinas_own_totals_are_met(tmp_path):
    published = shutil.copyfile(SAMPLES / "nc_countytotals_2020_2029.xls", write(tmp_path / "controls" / "nc.xls", ""))
    write(tmp_path / "controls" / "nc.xls.yml", "set: {state: NC}")  # its counties have namesakes in the other states
    shutil.copyfile(SAMPLES / "group_quarters_chicago_2010.csv", write(tmp_path / "group_quarters" / "chicago.csv", ""))
    shutil.copyfile(SAMPLES / "czlma903.xls", write(tmp_path / "geography" / "zones.xls", ""))
    newer = [SAMPLES / "cc-est2023-agesex-10.csv", SAMPLES / "cc-est2024-syasex-09.csv"]
    flags = [
        "--data",
        tmp_path,
        "--states",
        "CT,DE,IL,IN,NC,WI",
        "--launch-year",
        2018,
        *QUICK,
        "--methods",
        "blend,ensemble",
    ]
    result = build(tmp_path / "out.duckdb", "--population", US / "population", *newer, *flags)
    own_total = pd.read_csv(newer[1]).query("YEAR == 2").TOT_POP.sum()
    assert (
        result.value(
            "select sum(population) from marts.population_history where county_fips like '09%' and year = 2020"
        )
        == own_total
    )
    assert result.rows(
        "select count(*), min(county_name), min(commuting_zone) from marts.counties where state_fips = '09'"
    ) == [(9, "Capitol Planning Region", "20901")]
    assert result.rows("select distinct race from marts.projections") == [("All",)]
    assert "192,378 people in 21 counties" in result.findings("group_quarters")

    totals = result.frame("from marts.county_projections where method = 'ensemble' and scenario = 'nc'").merge(
        recognition.read(published, "controls"), on=["county_fips", "year"]
    )
    assert len(totals) == 1000
    assert totals.population_x.tolist() == pytest.approx(totals.population_y.tolist())
    assert totals.query("year == 2025").population_x.sum() == pytest.approx(11_233_133)


def births_and_deaths_of_2024():
    totals = pd.read_csv(US_2024 / "components" / "co-est2024-alldata.csv", encoding="latin-1").query("SUMLEV == 40")
    return totals.BIRTHS2024.sum(), totals.DEATHS2024.sum()


@pytest.fixture(scope="module")
def today(common):
    with FileLock(common / "today.lock"):
        path = common / "today" / "us.duckdb"
        return Warehouse(path) if path.exists() else build_today(path.parent)


def build_today(folder):
    for name in ("controls", "geography", "components"):
        shutil.copytree(US_2024 / name, folder / name, copy_function=shutil.copyfile)
    (folder / "components").chmod(0o755)
    for name in ("wonder_natality_2020_2024.csv", "wonder_deaths_2023_by_state.csv"):
        shutil.copyfile(SAMPLES / name, folder / "components" / name)
    flags = ["--keep-races", "--rebase-controls", "--methods", "ccd,cohort_component", "--backtest-years", "none"]
    history = [US / "population", US_2024 / "population"]
    return build(
        folder / "us.duckdb", "--data", folder, "--population", *history, *flags, "--horizon-year", 2030, "--compact"
    )


@pytest.mark.xdist_group("today")
class TestALaunchFrom2024:
    def test_every_county_has_four_races_and_everyone(self, today):
        assert today.rows("""
            select count(distinct county_fips), count(distinct race), round(sum(population)) from marts.projections
            where year = 2024 and scenario = 'SSP4'
        """) == [(3144, 4, 340_110_988)]
        assert today.value("select count(*) from marts.data_checks where check_name like 'source_%'") == 4

    def test_the_launch_year_has_the_files_own_single_ages(self, today):
        own = pd.read_csv(next((US_2024 / "population").glob("*syasex-10*"))).query("YEAR == 6 and COUNTY == 3")
        ours = today.frame("""
            select sum(population) as people from marts.single_ages(2024)
            where scenario = 'SSP2' and county_fips = '10003' and sex = 'Male' group by age order by age
        """)
        assert ours.people.tolist() == pytest.approx(own.TOT_MALE.tolist())

    def test_single_ages_are_split_well_by_what_earlier_years_show(self, today):
        observed = age_split.read_single_ages(US_2024 / "population")
        errors = {}
        with warehouse.opened(today.path) as connection:
            for last_year in (2022, 2020, 2019):
                age_split.learn_from(connection, observed, range(2020, last_year + 1))
                errors[last_year] = age_split.errors(connection, observed)
        assert errors[2022]["14-17"] < 1.6
        assert errors[2022]["30-84"] < 1.4
        assert errors[2020]["the band 5-17"] <= 0.7
        assert errors[2019]["the band 5-17"] <= 2.1
        assert errors[2019]["the band 5-17 in college counties"] <= 2.1

    def test_the_census_bureaus_middle_series_is_a_scenario(self, today):
        assert today.rows(
            "select distinct scenario from marts.county_projections where scenario not like 'SSP_' order by 1"
        ) == [("np2023_d1_mid",), ("uncontrolled",)]
        rebased = today.value("select max(population) from marts.national_projections where scenario like 'np%'")
        compared = f"np2023_d1_mid ({rebased / 1e6:.1f} million, adjusted from a published 345.1 million)"
        assert compared in today.findings("national_outlook")

    def test_a_profile_credits_the_scenarios_own_file_and_the_places_own(self, today, tmp_path):
        write_profile(today.path, tmp_path / "out", "Riley, KS", scenario="np2023_d1_mid")
        page = words((tmp_path / "out").read_text("utf-8"))
        assert "by the Census Bureau, by age and sex, shifted to start from" in page
        assert "Scenarios: np2023_d1_mid.csv (Census Bureau)." in page
        assert re.findall(r"syasex-(\d+)", page) == ["20"]

    def test_no_ssp_leaps(self, today):
        for ages, most in (("true", 0.015), ("age_start = 0", 0.05)):
            steps = today.frame(f"""
                select sum(population) filter (where year = 2025) / sum(population) filter (where year = 2024) as step
                from marts.county_age_projections where scenario like 'SSP_' and {ages} group by scenario
            """).step
            assert steps.tolist() == pytest.approx([1] * 5, abs=most)

    def test_wonders_rates_give_the_nations_births_and_deaths(self, today):
        [first_step] = today.rows("""
            select sum(births) / 5, sum(deaths) / 5 from marts.zone_components
            where year = 2029 and fertility = 'average' and mortality = 'average' and migration = 'average'
        """)
        assert first_step == pytest.approx(births_and_deaths_of_2024(), rel=0.1)

    def test_the_budget_offices_rates_give_them_too(self, today):
        people = today.frame(
            "select sex, age_start, sum(population) as people from marts.population_history "
            "where year = 2024 group by all"
        )
        births = recognition.read(SAMPLES / "fertilityRates_byYearAgePlace.csv", "cbo_birth_rates").assign(sex="Female")
        births = births.query("year == 2025").merge(people).eval("people * births_per_1000_women / 1000").sum()
        deaths = recognition.read(SAMPLES / "mortalityRates_byYearAgeSex.csv", "cbo_death_rates")
        deaths = deaths.query("year == 2024").merge(people).eval("people * deaths / population").sum()
        assert (births, deaths) == pytest.approx(births_and_deaths_of_2024(), rel=0.05)


def bureaus(name):
    """The nation's yearly totals in a file of the Census Bureau's projection of 2023."""
    rows = pd.read_csv(next(SHARED.glob(f"[ou]*/**/np2023_{name}.csv*")))
    rows = rows[(rows.filter(["SEX", "ORIGIN", "RACE", "RACE_HISP"]) == 0).all(axis=1)].set_index("YEAR")
    return rows.filter(regex="^(TOTAL|BIRTHS$)").iloc[:, 0]


@pytest.fixture(scope="module")
def outlook(tmp_path_factory):
    folder = tmp_path_factory.mktemp("outlook")
    for name in ("controls", "components"):
        (folder / name).symlink_to(US_2024 / name)
    series = [
        bureaus(f"d4_{name}").loc[2025:2060].rename("net_migration").reset_index().assign(scenario=name)
        for name in ("mid", "zero")
    ]
    write(
        folder / "assumptions" / "bureau.csv",
        pd.concat([*series, pd.DataFrame({"scenario": ["steady"], "YEAR": 2030})]),
    )
    flags = ["--data", folder, "--population", US / "population", US_2024 / "population", "--rebase-controls"]
    return build(folder / "us.duckdb", *flags, "--methods", "ensemble", "--backtest-years", "none", "--compact")


@pytest.mark.xdist_group("today")
class TestTheEnsembleFrom2024:
    def test_cohorts_are_steady_with_and_without_single_ages(self, outlook):
        with warehouse.opened(outlook.path) as connection:
            as_built = age_split.cohort_changes(connection, 2040)
            age_split.learn_from(connection, age_split.read_single_ages(US_2024 / "population"), range(0))
            without = age_split.cohort_changes(connection, 2040)
        assert as_built["14 to 15"] < 5
        assert as_built["14 to 15 in college counties"] < 10
        assert max(as_built["ages 1 to 14"], as_built["ages 30 to 66"]) < 5.5
        assert max(as_built["most growth in a state at 78 to 84"], without["most growth in a state at 78 to 84"]) < 1.5

    def test_only_texas_lacks_single_ages_and_its_colleges_are_cautioned(self, outlook):
        counties = [area for (area,) in outlook.rows(
            "select area from marts.cautions where check_name = 'college_ages_not_split'"
        )]  # fmt: skip
        assert "48041" in counties
        assert {county[:2] for county in counties} == {"48"}

    def test_the_summary_is_short_and_leaves_the_hurricane_in_seers_file_to_checks(self, outlook):
        assert len(outlook.printed.splitlines()) <= 30
        assert "\nUnited States, 3,144 counties: " in outlook.printed
        assert "St. Bernard Parish" not in outlook.printed
        assert "St. Bernard Parish" in outlook.findings("population_jump")

    @pytest.mark.parametrize("year", [2033, 2050, 2100])
    def test_every_sentence_of_every_countys_profile_follows_from_the_marts(self, outlook, tmp_path, year):
        met = claims.check_every_county(outlook, tmp_path, year, ["uncontrolled", "SSP2", "steady"])
        assert met["had"] == 3 * outlook.value("select count(*) from marts.counties") > 9000

    def test_the_oldest_are_about_as_many_as_the_census_bureaus_and_no_suburb_fills_with_them(self, outlook):
        shares = outlook.frame("""
            select scenario, year, county_fips, sum(population) filter (where age_start = 85) as oldest,
                sum(population) as people
            from marts.county_age_projections where year in (2050, 2100) group by all
        """)
        nation = shares.groupby(["scenario", "year"])[["oldest", "people"]].sum()
        assert 15.5e6 <= nation.oldest["uncontrolled", 2050] <= 19e6
        suburbs = shares.query(
            "year == 2100 and scenario != 'zero' "
            "and county_fips in ('13117', '48491', '51107', '08035', '48085', '47187')"
        )
        usual = nation.eval("oldest / people").xs(2100, level="year")
        assert (suburbs.oldest / suburbs.people / suburbs.scenario.map(usual)).max() <= 1.5

    def test_steady_migration_has_the_oldest_people_of_past_trends_in_every_state(self, outlook):
        """With the nation's pattern of deaths, and no migration from age 75, 22 states were over 4% apart."""
        oldest = outlook.frame("""
            select scenario, year, left(county_fips, 2) as state, sum(population) as people
            from marts.county_age_projections
            where age_start = 85 and year in (2030, 2050) and scenario in ('uncontrolled', 'steady') group by all
        """).pivot_table(index=["year", "state"], columns="scenario", values="people")
        assert len(oldest.loc[2030]) == 51
        assert (oldest.steady / oldest.uncontrolled)[2030].between(0.99, 1.01).all()
        assert 15.5e6 <= oldest.steady[2050].sum() <= 19e6

    def test_the_manual_has_each_states_life_expectancy_beside_the_published_one(self, outlook):
        with warehouse.opened(outlook.path) as connection:
            states = life_expectancy.measure(connection)
        _, section, *_ = re.split("### Life expectancy by state|## Steady", (ROOT / "docs" / "accuracy.md").read_text())
        shown = dict(re.findall(r"([A-Z][A-Za-z ]+) \| (\d\d\.\d) \|", section))
        assert shown == {name: f"{years:.1f}" for name, years in states.ours.items()}
        assert states.gap.abs().mean() <= 0.36
        assert (states.gap.abs() >= 1).sum() <= 2

    def test_the_states_death_ratios_are_those_of_the_deaths_of_2023(self, outlook):
        with warehouse.opened(outlook.path) as connection:
            measured = state_death_ratios.measure(connection, SAMPLES / "wonder_deaths_2023_by_state.csv")
        seed = pd.read_csv(ROOT / "seeds" / "state_death_ratios.csv", dtype={"state_fips": str})
        pd.testing.assert_frame_equal(measured, seed, check_dtype=False)

    def test_the_census_bureaus_series_has_about_its_own_deaths_and_migration(self, outlook):
        births, migrants = (bureaus(name).loc[2046:2050].mean() for name in ("d2_mid", "d4_mid"))
        people = bureaus("d1_mid")
        [(deaths, migration)] = outlook.rows("""
            select deaths_a_year, net_migration_a_year from marts.components
            where (scenario, level, year) = ('np2023_d1_mid', 'nation', 2050)
        """)
        assert deaths == pytest.approx(births + migrants - (people[2050] - people[2045]) / 5, rel=0.05)
        assert migration == pytest.approx(migrants, abs=250_000)

    def test_immigration_makes_about_the_difference_that_the_bureau_finds(self, outlook):
        ours = dict(outlook.rows("select scenario, population from marts.national_projections where year = 2050"))
        theirs = bureaus("d1_mid") - bureaus("d1_zero")
        assert 0.87 <= (ours["mid"] - ours["zero"]) / (theirs[2050] - theirs[2024]) <= 1.1
        assert 360e6 <= ours["steady"] <= 378e6

    def test_the_rates_of_2019_are_the_published_ones(self, outlook):
        [(fertility, life)] = outlook.rows("""
            select total_fertility_rate, life_expectancy from marts.observed_components
            where (level, year) = ('nation', 2019)
        """)
        assert (fertility, life) == (pytest.approx(1.71, abs=0.05), pytest.approx(78.8, abs=0.5))

    def test_a_tiny_volatile_county_has_a_range_that_can_be_quoted(self, outlook):
        assert outlook.value("select max(upper_80) from marts.outlook where area = '48301'") < 300


@pytest.mark.xdist_group("today")
def test_ages_from_1990_to_2005_are_better_for_taking_survival_apart(tmp_path):
    """With survival inside the ratios, the errors were 4.51, 8.53 and 16.0 by age, and 5.77, 13.77 and 32.8 by race."""
    flags = ["--methods", "ensemble", "--backtest-years", "1990,1995,2000,2005", "--backtest-horizon", 30, "--compact"]
    history = HISTORIES / "us.1980_2020.19ages.assembled.txt.gz"
    result = build(tmp_path / "us.duckdb", "--data", US, "--population", history, "--horizon-year", 2025, *flags)
    errors = (
        result.frame("""
        select level, avg(median_ape_pct) as error from marts.backtest_errors
        where year - launch_year in (5, 15, 30) group by level, year - launch_year order by year - launch_year
    """)
        .groupby("level")
        .error.agg(list)
    )
    assert errors["county"] == pytest.approx([2.672, 6.075, 12.680], abs=0.001)
    assert (pd.Series(errors["county_age"]) <= [4.51, 8.4, 15.5]).all()
    assert (pd.Series(errors["county_race"]) <= [5.87, 13.87, 32.9]).all()
    coverage = result.frame(
        "from marts.backtest_errors where level = 'county_age' and launch_year >= 2000"
    ).coverage_80_pct
    assert 75 <= coverage.mean() <= 87


@pytest.mark.xdist_group("today")
def test_the_manual_has_the_coverage_of_the_backtest_across_the_pandemic(tmp_path):
    flags = ["--keep-races", "--methods", "ensemble", "--backtest-years", 2019, "--horizon-year", 2025, "--compact"]
    history = [US / "population", US_2024 / "population"]
    result = build(tmp_path / "us.duckdb", "--data", US_2024, "--population", *history, *flags)
    with warehouse.opened(result.path) as connection:
        measured = backtest_figures.latest_coverage(connection)
    _, section, *_ = re.split("### Across the pandemic|### One state", (ROOT / "docs" / "accuracy.md").read_text())
    shown = re.findall(r"\| (\d+) \| ([+-][\d.]+) \|", section)
    assert shown == [(f"{row.coverage:.0f}", f"{row.bias:+.1f}") for row in measured.itertuples()]
    assert len(shown) == 5


def build_measures(folder, workers, students, *flags):
    measures.write_counts(SHARED / "measures", folder / "measures", workers, students)
    flags = ["--population", HISTORIES / "us.1980_2020.19ages.assembled.txt.gz", "--methods", "ensemble", *flags]
    flags += ["--measures", "labor_force,public_school_pupils", "--horizon-year", 2025, "--compact"]
    return warehouse.opened(build(folder / "us.duckdb", "--data", folder, *flags).path)


@pytest.mark.xdist_group("nation")
def test_workers_students_and_chances_of_growth_come_true(tmp_path):
    flags = ["--backtest-years", "1995,2000,2005,2010,2015"]
    with build_measures(tmp_path, [2010, 2019], [2015, 2019], *flags) as connection:
        [workers] = measures.scores(connection).query("launch_year == 2010 and level == 'county'").itertuples()
        students = measures.beside_the_centers_own(connection, SHARED / "measures")["median"]
        chances = measures.chances(connection)
    assert (workers.n > 3100, workers.error <= 5, 70 <= workers.coverage <= 90) == (True,) * 3
    assert (students["ensemble"] < 2, students["NCES"] < 2) == (True, True)
    assert chances.query("launch_year.isna()").iloc[0, 2:].tolist() == pytest.approx([20, 50, 80], abs=12)


@pytest.mark.xdist_group("today")
def test_the_errors_of_the_national_rates_are_the_measured_ones(tmp_path):
    with build_measures(
        tmp_path, [2000, 2010], [2010], "--launch-year", 2010, "--backtest-years", "none"
    ) as connection:
        measured = measures.errors(connection)
    pd.testing.assert_frame_equal(measured, pd.read_csv(ROOT / "seeds" / "measure_errors.csv"), atol=0.0011)


def test_races_estimated_across_a_seam_give_no_ratio_to_an_empty_cell(tmp_path):
    history = [US / "population", *US_2024.glob("population/*syasex-50*")]
    flags = ["--states", "VT", "--keep-races", "--methods", "ccr", "--backtest-years", "none"]
    result = build(tmp_path / "out.duckdb", "--population", *history, *flags)
    assert result.value("select max(population) from marts.state_projections") < 1e6


QUARTERS = SHARED / "group_quarters"
FOREST, MADISON = "42053", "16065"  # a prison county in Pennsylvania, and a college county in Idaho


def build_from_2020(folder, *flags):
    for name in ("co-est2020-alldata.csv", "co-est2024-alldata.csv"):
        shutil.copyfile(US_2024 / "components" / name, write(folder / "components" / name, ""))
    flags = [*flags, "--launch-year", 2020, "--methods", "ensemble", "--backtest-years", "none", "--horizon-year", 2050]
    history = [US / "population", US_2024 / "population"]
    return build(folder / "us.duckdb", "--data", folder, "--population", *history, *flags, "--compact")


@pytest.fixture(scope="module")
def with_p18(tmp_path_factory):
    folder = tmp_path_factory.mktemp("p18")
    shutil.copyfile(QUARTERS / "DECENNIALDHC2020.P18-Data.csv", write(folder / "group_quarters" / "p18.csv", ""))
    shutil.copyfile(SHARED / "measures" / "county_labor_force.csv", write(folder / "measures" / "counts.csv", ""))
    closing = f"scenario,county_fips,year,people,age,sex,group_quarters\nClosed,{FOREST},2028,-2500,18-64,Male,yes"
    write(folder / "adjustments" / "closing.csv", closing)
    return build_from_2020(folder, "--measures", "labor_force", "--variants")


@pytest.fixture(scope="module")
def without_p18(tmp_path_factory):
    return build_from_2020(tmp_path_factory.mktemp("no_p18"), "--variants")


@pytest.mark.xdist_group("quarters")
class TestGroupQuartersFromP18:
    def test_the_nation_has_the_censuss_people_of_each_type(self, with_p18):
        assert with_p18.value("select sum(population) from rates.group_quarters") == pytest.approx(8_239_016, rel=1e-4)
        types = dict(with_p18.rows("select quarters_type, sum(population) from rates.group_quarters_types group by 1"))
        assert [types["prison"], types["nursing"], types["college"]] == pytest.approx(
            [1_967_297, 1_627_046, 2_792_097], rel=1e-4
        )

    def test_few_are_at_the_wrong_age_around_chicago(self, with_p18):
        with warehouse.opened(with_p18.path) as connection:
            assert group_quarters.misplaced(connection, SAMPLES / "group_quarters_chicago_2010.csv") <= 13

    def test_closing_forest_countys_prison_leaves_its_labor_force(self, with_p18):
        query = f"select scenario, value from marts.measures where area = '{FOREST}' and year = 2030"
        workers = dict(with_p18.rows(query))
        assert workers["Closed"] == pytest.approx(workers["uncontrolled"], rel=0.01)
        assert 0.85 < with_p18.value(f"select scale from rates.measure_counties where county_fips = '{FOREST}'") < 1.15

    def test_well_known_prisons_campuses_and_bases_are_named_in_notes(self, with_p18):
        named = with_p18.rows("select area, check_name, severity from marts.cautions where check_name like 'has_%'")
        expected = [(FOREST, "has_prison"), (MADISON, "has_campus"), ("20161", "has_campus"), ("20161", "has_base")]
        assert {(*pair, "info") for pair in expected} <= set(named)
        assert "06037" not in {area for area, *_ in named}

    def test_a_county_whose_dormitories_are_new_to_the_census_keeps_its_children(self, with_p18):
        children = dict(
            with_p18.rows(f"""
            select year, population from marts.county_age_projections
            where (county_fips, scenario, age_start) = ('{MADISON}', 'uncontrolled', 0)
        """)
        )
        assert 0.8 < children[2050] / children[2020] < 1.4

    @pytest.mark.parametrize("scenario", ["uncontrolled", "steady_migration", "zero_migration"])
    def test_nursing_homes_do_not_thin_the_oldest_ages(self, with_p18, without_p18, scenario):
        oldest = f"""
            select sum(population) from marts.county_age_projections
            where (scenario, year, age_start) = ('{scenario}', 2030, 85)
        """
        assert with_p18.value(oldest) == pytest.approx(without_p18.value(oldest), rel=0.02)

    def test_the_manual_has_what_p18_does_to_the_errors_by_age(self, with_p18, without_p18):
        with warehouse.opened(with_p18.path) as one, warehouse.opened(without_p18.path) as other:
            measured = group_quarters.errors_by_age(one, other)
        _, section, *_ = re.split("## Group quarters|## Households", (ROOT / "docs" / "accuracy.md").read_text())
        shown = re.findall(r"\| ([\d.]+) \| ([\d.]+) \| ([\d.]+) \| ([\d.]+) \|", section)
        assert [float(figure) for row in shown for figure in row] == pytest.approx(
            measured.to_numpy().ravel(), abs=0.02
        )

    def test_the_seeds_are_those_of_the_survey(self):
        survey = group_quarters_seeds.read_table(QUARTERS / "acs1_2018_B26201_us.csv")
        ages, rates = (
            pd.read_csv(ROOT / "seeds" / f"{name}.csv") for name in ("group_quarters_ages", "national_measure_rates")
        )
        pd.testing.assert_frame_equal(group_quarters_seeds.age_shares(survey), ages)
        pd.testing.assert_frame_equal(group_quarters_seeds.with_rates_of_civilians(rates, survey), rates)
