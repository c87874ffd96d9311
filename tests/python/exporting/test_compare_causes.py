"""What `compare` says of births, deaths, migration, households and assumptions. The data are the made-up demo's."""

import shutil

import duckdb
import pandas as pd
import pytest
import released

from countycast.cli import main

PAST_TRENDS = ["--method", "ensemble", "--scenario", "uncontrolled"]
FEWER_BIRTHS = ["--scenario", "Fewer births"]
CAUSES = ["births", "deaths", "migration"]
CHANGES = ["difference", "revision", "surprise", "outlook"]


@pytest.fixture
def edited(demo, tmp_path):
    """Returns a function that copies the demo and runs SQL on the copy."""

    def edit(statements, name="edited"):
        path = shutil.copy(demo.path, tmp_path / f"{name}.duckdb")
        with duckdb.connect(path) as connection:
            connection.execute(statements)
        return path

    return edit


@pytest.fixture
def compared(tmp_path):
    """Returns a function that runs the command, and returns its two files: the differences and the assumptions."""

    def compare(*arguments):
        assert main(["compare", *map(str, arguments), "--out", str(tmp_path / "out.parquet")]) == 0
        return pd.read_parquet(tmp_path / "out.parquet"), pd.read_parquet(tmp_path / "out.assumptions.parquet")

    return compare


def listed(assumptions, kind, *columns):
    rows = assumptions[assumptions.kind == kind][list(columns)].astype(object)
    return [tuple(row) for row in rows.where(rows.notna(), None).to_numpy()]


def words_of_lines(printed):
    return [" ".join(line.split()) for line in printed.splitlines()]


def test_the_outlook_is_split_into_what_births_deaths_and_migration_add(demo, edited, compared, capsys):
    # In each of six periods, a county gains 15 more people, with 10 more births and 4 more deaths. So 9 more move in.
    new = edited("""
        update marts.county_projections
        set population = population + 3 * (year - 2020), households = households + (year - 2020)
        where county_fips = '92007';
        update marts.county_components set births = births + 10, deaths = deaths + 4 where county_fips = '92007'
    """)
    rows = compared(demo.path, new, *PAST_TRENDS)[0].set_index("area")
    columns = ["outlook", *CAUSES, "households_difference"]
    for area in ("92007", "92", "All"):
        assert rows.loc[area, columns].tolist() == pytest.approx([90, 60, -24, 54, 30], abs=1e-5)
    assert rows.loc["93", columns].tolist() == [0] * 5
    printed = capsys.readouterr().out
    assert "Pretendia +90 +60 -24 +54" in words_of_lines(printed)
    assert "has 60 more births, 24 more deaths and 54 more net migrants" in printed


@pytest.fixture(scope="module")
def yearly_components(demo):
    query = "from marts.components_in({}) where method = 'ensemble'"
    return pd.concat(demo.frame(query.format(year)) for year in range(2021, 2038))


@pytest.mark.parametrize(("launch_year", "scenario"), [(2020, "Retreat"), (2023, "Fewer births")])
def test_the_causes_are_sums_of_the_yearly_components(demo, edited, compared, yearly_components, launch_year, scenario):
    new = edited(f"update marts.build_info set value = '{launch_year}' where key = 'launch_year'")
    flags = ["--method", "ensemble", "--scenario", scenario, "--against", "SSP1", "--year", "2023,2030,2037"]
    rows = compared(demo.path, new, *flags)[0]
    parts = rows[["revision", "surprise", *CAUSES]]
    assert parts.sum(axis=1).tolist() == pytest.approx((rows.new - rows.old).tolist(), abs=1e-5)
    assert rows[CAUSES].abs().max().min() > 1000

    for row in rows.itertuples():
        of_place = yearly_components[yearly_components.area == row.area]
        in_years = of_place[of_place.year.between(launch_year + 1, row.year)]
        old_sums, new_sums = (
            in_years[in_years.scenario == name][["births", "deaths", "net_migration"]].sum()
            for name in ("SSP1", scenario)
        )
        assert [row.births, -row.deaths, row.migration] == pytest.approx((new_sums - old_sums).tolist(), abs=1e-5)


def test_a_state_is_still_split_when_one_of_its_counties_changes_its_code(demo, edited, compared):
    tables = ("counties", "county_projections", "county_components", "population_history")
    new = edited(";".join(f"update marts.{t} set county_fips = '91999' where county_fips = '91015'" for t in tables))
    rows = compared(demo.path, new, *PAST_TRENDS, "--state", "91", "--year", "2033")[0].set_index("area")
    assert not {"91015", "91999"} & set(rows.index)
    assert rows.loc["91", CHANGES + CAUSES].tolist() == [0] * 7
    rows = compared(demo.path, new, *PAST_TRENDS, "--state", "91", "--ages", "5-17")[0].set_index("area")
    assert rows.loc["91", "revision"] == 0


@pytest.mark.parametrize("ages", [[], ["--ages", "3,5-17,83+"]])
def test_builds_of_the_same_files_differ_by_exactly_zero(demo, compact, compared, ages):
    rows, assumptions = compared(demo.path, compact.path, "--method", "ensemble", "--year", "2020,2037", *ages)
    parts = CHANGES if ages else [*CHANGES, *CAUSES, "households_difference"]
    assert rows.scenario.nunique() == 10
    assert (rows[parts] == 0).all(axis=None)
    assert set(assumptions.kind) == {"setting"}


def with_split(shares):
    """Returns SQL that makes a warehouse divide every observed group under 85 in these five shares."""
    return f"""
        create or replace macro marts.observed_ages_between(in_year, first_age, last_age) as table
        select
            year, county_fips, race, sex, age_start + fifth as age,
            population * if(age_start = 85, 1, {shares}[fifth + 1]) as population
        from marts.population_history, range(5) as fifths (fifth)
        where year = in_year and age between first_age and last_age;
    """


def test_a_revision_is_a_change_in_the_history_and_not_in_how_its_ages_are_split(edited, compared):
    # One county gains 50 people aged 15 to 19. The old warehouse has 40% of that group under 18, and the new one 90%.
    old = edited(with_split([0.1, 0.1, 0.2, 0.3, 0.3]), "old")
    new = edited(f"""
        {with_split([0.3, 0.3, 0.3, 0.05, 0.05])}
        update marts.build_info set value = '2025' where key = 'launch_year';
        update marts.population_history set population = population + 50
        where (county_fips, year, race, sex, age_start) = ('92007', 2020, 'Hispanic', 'Male', 15)
    """)
    rows = compared(old, new, *PAST_TRENDS, "--ages", "5-17,18+")[0]
    revised = rows[rows.area.isin(["92007", "92", "All"])]
    assert revised.revision.tolist() == pytest.approx([20, 30] * 3, abs=1e-5)
    assert (rows[(rows.level == "county") & (rows.area != "92007")].revision == 0).all()
    assert rows[CHANGES[1:]].sum(axis=1).tolist() == pytest.approx(rows.difference.tolist(), abs=1e-5)


def test_age_bands_have_no_causes_and_say_so(demo, compared, capsys):
    rows, assumptions = compared(demo.path, *FEWER_BIRTHS, "--against", "past trends", "--ages", "5-17")
    assert not set(CAUSES) & set(rows.columns)
    assert (rows[["revision", "surprise"]] == 0).all(axis=None)
    assert len(listed(assumptions, "target", "area")) == 3
    assert "Leave out --ages to see them" in capsys.readouterr().out


def test_a_method_without_components_keeps_its_outlook(demo, compared, capsys):
    rows = compared(demo.path, "--method", "growth_share,blend", "--scenario", "SSP5", "--against", "SSP2")[0]
    assert rows.outlook.tolist() == pytest.approx(rows.difference.tolist())
    assert rows[rows.method == "growth_share"][CAUSES].isna().all(axis=None)
    assert rows[rows.method == "blend"][CAUSES].notna().all(axis=None)
    assert "not split into births, deaths and migration for growth_share" in capsys.readouterr().out


def test_two_scenarios_of_one_warehouse_are_those_of_the_marts(demo, compared, capsys):
    rows, assumptions = compared(demo.path, "--scenario", "factory", "--against", "ssp2", "--method", "ensemble")
    [row] = rows[rows.area == "91005"].itertuples()
    figures = demo.rows("""
        select population, households from marts.county_projections
        where (method, year, county_fips) = ('ensemble', 2050, '91005') and scenario in ('Factory', 'SSP2')
        order by scenario
    """)
    assert [(row.new, row.new_households), (row.old, row.old_households)] == figures
    assert (row.scenario, row.against) == ("Factory", "SSP2")
    # The two share SSP2's control totals, so only the what-if's people differ.
    assert set(assumptions.kind) == {"what_if", "projected"}
    assert listed(assumptions, "what_if", "area", "assumption", "year", "old", "new") == [
        ("91005", "people_arriving", 2030, None, 4000)
    ]
    assert "people arriving in 2030 (not set) 4,000" in " ".join(capsys.readouterr().out.split())


def test_without_a_scenario_every_other_one_is_compared(demo, compared):
    rows = compared(demo.path, "--against", "SSP2", "--method", "ensemble", "--county", "92007")[0]
    assert len(rows) == 9
    assert "SSP2" not in set(rows.scenario)


def test_changed_targets_are_listed_before_and_after(demo, edited, compared, capsys):
    new = edited("""
        update marts.assumptions set target = 1.6 where assumption = 'total_fertility_rate';
        update marts.assumptions set year = 2050 where assumption = 'life_expectancy';
        update marts.assumptions set county_shares = 'average 2011-2020' where assumption = 'net_migration'
    """)
    assumptions = compared(demo.path, new, *FEWER_BIRTHS)[1]
    assert listed(assumptions, "target", "area", "assumption", "year", "old", "new") == [
        ("All", "total_fertility_rate", 2035, 1.4, 1.6),
        ("92", "county_shares", None, None, None),
        ("92", "life_expectancy", 2040, 84, None),
        ("92", "life_expectancy", 2050, None, 84),
    ]
    printed = words_of_lines(capsys.readouterr().out)
    assert "All 36 counties: total fertility rate by 2035 (children per woman) 1.40 1.60" in printed
    assert "Pretendia: counties' shares of migration (not set) average 2011-2020" in printed


@pytest.mark.parametrize(
    ("county", "targets"),
    [
        ("91005", [("All", "total_fertility_rate")]),
        # Its own migration takes the place of its state's.
        ("92005", [("All", "total_fertility_rate"), ("92", "life_expectancy"), ("92005", "net_migration")]),
        # It makes up the rest of its state's migration, so the other county's figure bears on it.
        (
            "92007",
            [
                ("All", "total_fertility_rate"),
                ("92", "life_expectancy"),
                ("92", "net_migration"),
                ("92005", "net_migration"),
            ],
        ),
    ],
)
def test_only_the_targets_that_bear_on_the_places_are_listed(edited, compared, county, targets):
    path = edited("""
        insert into marts.assumptions
        select * replace ('county' as level, '92005' as area) from marts.assumptions where assumption = 'net_migration'
    """)
    assumptions = compared(path, *FEWER_BIRTHS, "--against", "uncontrolled", "--county", county)[1]
    assert listed(assumptions, "target", "area", "assumption") == targets


def test_a_what_if_has_the_targets_of_its_base(edited, compared):
    path = edited("update marts.scenarios set base_scenario = 'Fewer births' where scenario = 'Factory'")
    flags = ["--scenario", "Factory", "--method", "ensemble", "--county", "93007", "--against"]
    assert listed(compared(path, *flags, "uncontrolled")[1], "target", "new") == [(1.4,)]
    assert listed(compared(path, *flags, "Fewer births")[1], "target", "new") == []


def test_control_totals_and_the_rates_that_result_are_listed(demo, compared):
    flags = ["--scenario", "Regional plan", "--against", "SSP2", "--method", "ensemble", "--county", "92005"]
    assumptions = compared(demo.path, *flags, "--year", "2032")[1]
    controls = listed(assumptions, "control", "assumption", "area", "year", "new", "old_text")
    assert controls[0] == ("control_totals", None, None, None, "SSP2")
    assert ("population", "92005", 2030, pytest.approx(404500), None) in controls
    assert controls[-1][2] == 2035  # the year 2032 lies on the line toward it

    old, new = demo.rows("""
        select total_fertility_rate, life_expectancy, net_migration_a_year from marts.components
        where (method, area, year) = ('ensemble', '92005', 2035) and scenario in ('SSP2', 'Regional plan')
        order by scenario desc
    """)
    assert listed(assumptions, "projected", "old", "new") == list(zip(old, new, strict=True))


def test_a_starting_value_that_differs_is_listed(demo, edited, compared, capsys):
    new = edited("update marts.assumptions set launch_value = 1000 where assumption = 'net_migration'")
    assumptions = compared(demo.path, new, *FEWER_BIRTHS, "--state", "92")[1]
    assert listed(assumptions, "starting_value", "assumption", "area", "new") == [("net_migration", "92", 1000)]
    assert "Pretendia: starting value of net migration (people a year)" in capsys.readouterr().out


def test_a_control_is_listed_before_its_first_published_year(demo, compared):
    flags = ["--scenario", "Regional plan", "--against", "uncontrolled", "--method", "ensemble", "--county", "92005"]
    assumptions = compared(demo.path, *flags, "--year", "2024")[1]
    assert listed(assumptions, "control", "area", "year") == [("92005", 2025)]


def test_another_countys_control_is_listed_only_within_a_wider_control(demo, edited, compared):
    flags = ["--scenario", "Regional plan", "--against", "uncontrolled", "--method", "ensemble", "--county", "92001"]
    assert listed(compared(demo.path, *flags)[1], "control", "area") == []
    wider = edited("update marts.scenarios set kind = 'control' where scenario = 'Regional plan'")
    assert ("92005",) in listed(compared(wider, *flags)[1], "control", "area")


def test_impossible_figures_draw_a_warning_only_if_they_are_printed_or_written(demo, compared, capsys):
    both = [str(demo.path), str(demo.path), "--county", "93023"]
    assert main(["compare", *both]) == 0
    assert "no real county" not in capsys.readouterr().err
    compared(*both)
    assert "Under the cohort_component method, some of these rows have" in capsys.readouterr().err


def test_a_band_that_divides_a_colleges_students_draws_one_warning(demo, compared, capsys):
    compared(demo.path, *FEWER_BIRTHS, "--against", "uncontrolled", "--state", "91", "--ages", "18-22")
    [warning] = [line for line in capsys.readouterr().err.splitlines() if "Ages 15 to 24" in line]
    assert "(91017)" in warning


def test_the_scenario_that_changed_is_the_one_printed(demo, edited, capsys):
    new = edited("""
        update marts.county_projections set population = population + 7
        where scenario in ('SSP3', 'SSP5') and year > 2020
    """)
    assert main(["compare", str(demo.path), "--county", "92007", str(new)]) == 0
    printed = capsys.readouterr().out
    assert "(ensemble, SSP3)" in printed
    assert "also differ under 'SSP5'" in printed


@pytest.mark.parametrize("commit", released.COMMITS)
def test_a_released_warehouse_is_split_as_far_as_it_can_be(commit, demo, compared, tmp_path, capsys):
    old = released.warehouse(commit, tmp_path).path
    rows = compared(old, demo.path, *PAST_TRENDS, "--year", "2033")[0]
    if commit in released.COMMITS[:2]:
        assert rows[[*CAUSES, "old_households"]].isna().all(axis=None)
        assert "because the old warehouse has none. Rebuild it." in capsys.readouterr().out
    else:
        assert rows[CAUSES].sum(axis=1).tolist() == pytest.approx(rows.difference.tolist(), abs=1e-5)
    rows = compared(old, demo.path, *PAST_TRENDS, "--ages", "5-17")[0]
    assert (rows[["revision", "surprise"]] == 0).all(axis=None)
    assert compared(old, "--scenario", "SSP5", "--against", "SSP3", "--method", "blend")[0].difference.max() > 0


def test_targets_that_an_older_warehouse_does_not_record_are_not_taken_for_new_ones(demo, edited, compared, capsys):
    assumptions = compared(edited("drop table marts.assumptions"), demo.path, *FEWER_BIRTHS)[1]
    assert assumptions.empty
    assert "had no marts.assumptions" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--scenario", "SSP1"], "Name a second warehouse"),
        (["--scenario", "SSP1", "--against", "ssp1"], "a different scenario to compare with it"),
        (["--against", "SSP1,SSP2"], "--against: give only one scenario"),
        (["--against", "Middle"], "--against: 'Middle' is not in"),
        (["--against", "Fewer births", "--method", "blend"], "'Fewer births' was built with ensemble"),
    ],
)
def test_scenarios_that_cannot_be_compared_are_refused(demo, flags, message, capsys):
    assert main(["compare", str(demo.path), *flags]) == 1
    assert message in capsys.readouterr().err


def test_the_file_of_assumptions_never_replaces_a_database(demo, tmp_path, capsys):
    shutil.copy(demo.path, tmp_path / "out.assumptions.csv")
    assert main(["compare", str(demo.path), "--against", "SSP2", "--out", str(tmp_path / "out.csv")]) == 1
    assert "out.assumptions.csv is a database" in capsys.readouterr().err
    assert not (tmp_path / "out.csv").exists()
