"""The profile of the demo's places: its figures, its safety and its two pages."""

import re
import shutil

import claims
import duckdb
import pytest
import released
from pages import assert_shown, needs_chromium, table, words
from support import NAME, Warehouse, exported

from countycast.cli import main

USUAL = "method = 'ensemble' and scenario = 'uncontrolled'"


@pytest.fixture
def profile(tmp_path):
    def write(warehouse, place, *flags):
        out = tmp_path / "profile.html"
        assert main(["profile", str(warehouse.path), "--place", place, "--out", str(out), *flags]) == 0
        return out.read_text("utf-8")

    return write


@pytest.mark.parametrize(
    ("level", "place", "year"), [("county", "92007", 2045), ("area", "Made-up Metro", 2033), ("state", "92", 2060)]
)
def test_the_figures_are_those_of_export(demo, profile, tmp_path, level, place, year):
    rows = table(profile(demo, place, "--year", str(year)), "ages")
    flags = ["--table", f"{level}_projections", f"--{level}", place, "--year", f"2020,{year}"]
    flags += ["--method", "ensemble", "--scenario", "uncontrolled"]
    start, end = exported(demo, tmp_path, *flags).sort_values("year").itertuples()
    people = start.population, end.population, end.lower_80, end.upper_80, end.growth_since_launch_pct
    assert_shown(rows.pop("All people"), *people)
    homes = start.households, end.households, end.households_lower_80, end.households_upper_80
    assert_shown(rows.pop("Households")[:3], *homes)
    bands = exported(demo, tmp_path, *flags, "--ages", "0-4,5-17,18-64,65-84,85+").sort_values("year")
    for cells, (_, band) in zip(rows.values(), bands.groupby("age_start"), strict=True):
        start, end = band.itertuples()
        assert_shown(cells[:3], start.population, end.population, end.lower_80, end.upper_80)


def test_a_state_has_the_marts_counties_backtests_and_migration(demo, profile):
    page = profile(demo, "92")
    assert "Population outlook to 2045, based on past trends Made-up data" in words(page)
    counties = demo.rows(f"""
        select county_name, population, growth_since_launch_pct from marts.county_projections
        where {USUAL} and year = 2045 and state_fips = '92'
    """)
    listed = table(page, "counties")
    assert len(listed) == len(counties) > 0
    for name, *figures in counties:
        assert_shown(listed[name][1:], *figures)
    [tested] = demo.rows("""
        select sum(projected), sum(actual) from marts.backtest_counties
        where method = 'ensemble' and launch_year = 2010 and year = 2020 and county_fips like '92%'
    """)
    assert_shown(table(page, "backtests")["From 2010 to 2020"][:2], *tested)
    migration = demo.value(f"""
        select abs(sum(net_migration)) / 25 from marts.county_components
        where {USUAL} and year <= 2045 and county_fips like '92%'
    """)
    assert_shown(re.findall(r"about ([0-9,]+) more people move", page), migration)
    assert not re.search("uncontrolled|launch|None|nan\\b", words(page))


@pytest.mark.parametrize(("scenario", "base"), [("Factory", "SSP2"), ("Regional plan", "uncontrolled")])
def test_a_what_if_or_a_plan_shows_its_difference_from_its_base(demo, profile, scenario, base):
    county = demo.value(f"select min(county_fips) from marts.scenario_counties where scenario = '{scenario}'")
    difference = demo.value(f"""
        select sum(if(scenario = '{base}', -population, population)) from marts.county_projections
        where method = 'ensemble' and scenario in ('{scenario}', '{base}') and year = 2045 and county_fips = '{county}'
    """)
    page = profile(demo, county, "--scenario", scenario.lower())
    assert_shown(table(page, "ages")["All people"][-1:], difference)
    assert "This profile does not say how likely" in page
    assert "That is the same as without the what-if." in profile(demo, "93023", "--scenario", "Factory")


def test_only_the_cautions_that_bear_are_given(demo, profile):
    assert "Do not rely on the projected number of children" in profile(demo, "93023", "--method", "blend")
    assert "Do not rely on the projected number of children" not in profile(demo, "92007", "--method", "blend")
    assert "Do not rely on the projected number of children" not in profile(demo, "93023")
    assert "untested" not in words(profile(demo, "92007", "--year", "2030"))
    assert "range for 2060 is untested" in profile(demo, "92007", "--year", "2060")
    assert "implausibly old" in profile(demo, "92007", "--method", "blend", "--year", "2100")
    assert "borders changed" in profile(
        demo, demo.value("select min(county_fips) from marts.counties where shared_out_until is not null")
    )


@pytest.mark.parametrize("method", ["growth_share", "cohort_component", "local_level"])
def test_what_a_method_lacks_is_left_out(demo, profile, method):
    page = profile(demo, "92007", "--method", method)
    assert ('id="pyramid"' in page) == ("5 to 17" in table(page, "ages")) == (method == "local_level")
    assert not re.search(r"Likely range|None|nan\b", words(page))


@pytest.mark.parametrize("place", ["91015", "91", NAME + "&"])
def test_names_stay_text_and_nothing_is_run_or_fetched(hostile, profile, place):
    page = profile(hostile, place, "--title", f"Title {NAME}")
    assert f"Title {NAME}" in words(page)
    assert NAME in words(page).replace(f"Title {NAME}", "")
    assert not re.search(r"<(script|img|b|link|iframe)\b|https?:|url\(|@import", page)
    assert len(page.encode()) < 100_000


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--place", "Atlantis"], "--place: 'Atlantis' is not in this warehouse"),
        (["--place", "91001,91003"], "It looks like a list of places"),
        (["--year", "2200"], "runs from 2020 to 2100"),
        (["--year", "2020"], "Choose a later year"),
        (["--scenario", "Regional plan", "--year", "2060"], "runs from 2020 to 2050"),
        (["--method", "guess"], "--method: 'guess' is not in"),
        (["--scenario", "SSP9"], "--scenario: 'SSP9' is not in"),
        (["--method", "local_level", "--scenario", "SSP2"], "was not built with the method"),
    ],
)
def test_what_is_not_there_is_a_short_error(demo, tmp_path, capsys, flags, message):
    assert main(["profile", str(demo.path), "--place", "92007", "--out", str(tmp_path / "out"), *flags]) == 1
    assert message in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("commit", released.COMMITS)
def test_a_released_warehouse_has_profiles(profile, tmp_path, commit):
    stored = released.warehouse(commit, tmp_path)
    for place in ("92007", "92"):
        page = profile(stored, place)
        assert list(table(page, "ages"))[::5] == ["All people", "85 and over"]
        assert bool(re.search("Households|net migration", words(page))) == (commit in released.COMMITS[2:])
    if commit != released.COMMIT:
        assert "Everything else follows \u201cSSP2\u201d" in profile(stored, "Made-up Coast", "--scenario", "Retreat")


@needs_chromium
def test_it_prints_on_two_letter_pages(browser, demo, profile, tmp_path):
    path = shutil.copy(demo.path, tmp_path / "fullest.duckdb")
    with duckdb.connect(path) as connection:  # the longest list that shares its page with the table of years
        connection.execute("""
            delete from marts.areas where area_name = 'Made-up Coast';
            insert into marts.areas select 'Made-up Coast', county_fips from marts.counties order by 2 limit 30
        """)
    pages = [
        profile(demo, "92007"),
        profile(demo, "92", "--method", "blend", "--year", "2100"),
        profile(Warehouse(path), "Made-up Coast", "--scenario", "Retreat", "--title", "A long title " * 6),
    ]
    with browser.new_page(offline=True, java_script_enabled=False) as tab:
        for page in pages:
            tab.set_content(page)
            printed = tab.pdf(prefer_css_page_size=True)
            assert len(re.findall(rb"/Type\s*/Page\b", printed)) == 2
            assert b"/MediaBox [0 0 612 792]" in printed


def test_a_year_between_published_ones_names_the_span_of_its_births_and_deaths(demo, profile):
    assert "an average year through 2030, " in profile(demo, "92007", "--year", "2032")


@pytest.mark.parametrize("year", [2033, 2050, 2100])
def test_every_sentence_of_every_county_and_scenario_follows_from_the_marts(demo, tmp_path, year):
    built = demo.frame(f"from marts.scenarios where method = 'ensemble' and last_year >= {year}")
    met = claims.check_every_county(demo, tmp_path, year, scenarios := list(built.scenario))
    assert met["had"] == met["range"] == 36 * len(scenarios) >= 36 * 9
    assert min(met[form] for form in ("changes", "stays", "differs", "events", "ages", "causes")) > 0


def test_a_what_if_is_told_once_it_has_happened_and_by_county(demo, profile):
    after, before = (
        words(profile(demo, "93007", "--scenario", "Retreat", "--year", year)) for year in ("2045", "2033")
    )
    assert "46,700 people leave in 2035." in after
    assert "drive" not in after
    assert "Migration drives the growth: in an average year through 2030" in before
    assert not re.search("leave in 2035|\u201335|move out", before)
    differences = demo.rows("""
        select county_name, sum(if(scenario = 'SSP2', -population, population)) from marts.county_projections
        where method = 'ensemble' and scenario in ('Retreat', 'SSP2') and year = 2045 and state_fips = '93' group by all
    """)
    listed = table(profile(demo, "93", "--scenario", "Retreat"), "counties")
    assert len(listed) == len(differences) > 0
    for name, difference in differences:
        assert_shown(listed[name][-1:], difference)


def test_a_state_says_whether_its_own_total_was_in_range_and_past_trends_go_by_that_name(demo, profile):
    inside = demo.value("""
        select actual between lower_80 and upper_80 from marts.backtest_by_state
        where (method, launch_year, year, area) = ('ensemble', 2010, 2020, '92')
    """)
    page = profile(demo, "92", "--scenario", "Past trends")
    assert table(page, "backtests")["From 2010 to 2020"][-1] == {True: "yes", False: "no"}[inside]


def test_a_list_of_scenarios_gets_a_warning_that_names_the_one_shown(demo, profile, capsys):
    profile(demo, "92007", "--scenario", "SSP1,SSP2")
    assert "a handout shows one scenario, so this one shows only 'SSP1'" in capsys.readouterr().err


def test_the_sources_leave_out_the_national_deaths_that_only_cohort_component_reads(demo, profile):
    assert "Births and deaths: county_births.csv; deaths.csv." in words(profile(demo, "92007"))
