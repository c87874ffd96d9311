"""Idaho and Kansas from 2024, on real inputs that are not part of the repository."""

import shutil

import pandas as pd
import pytest
from pages import go_to, needs_chromium, opened
from support import SHARED, build, components, needs_real_data, observed, write

from countycast.profile.page import write_profile

pytestmark = [needs_real_data, pytest.mark.xdist_group("real_states")]
ASSUMED = """scenario,state,county_fips,year,total_fertility_rate,life_expectancy,net_migration,international_migration
Fewer,,,2033,1.3,,,
Mixed,KS,,2031,1.9,84,12000,
Mixed,,20045,2027,1.1,80,2500,
Mixed,ID,,2024,,75,,0
Mixed,NM,,2030,1.5,,,
Before,,,2024,,,average 2011-2019,
"""
OFFICE = """scenario,base_scenario,state,county_fips,area_name,year,sex,tfr,life_expectancy,life_expectancy_gain,\
net_migration,net_migration_rate,county_shares
Rates,,ID,,,2030,,1.5,,,,0.75%,
Rates,,KS,,,2032,,,,,,-2,
Rates,,,16065,,2027,,,,,,12,
Gains,,ID,,,2035,,,,2,,,
Gains,,KS,,,2035,Female,,84,,,,
Gains,,KS,,,2035,Male,,,4,,,
Multiple,,ID,,,2030,,,,,150% of average 2011-2019,,
Multiple,,KS,,,2024,,,,,average 2015-2024,,
Multiple,,,20091,,2024,,,,,9000,,
Shares,,KS,,,,,,,,,,average 2015-2024
Together,Rates,KS,,,2030,,,,,4000,,average 2015-2024
Together,Rates,,,Flint Hills,2030,,1.3,,,,5,
Together,Rates,,,Flint Hills,2030,Female,,85,,,,
Together,Rates,,20161,,2030,,,,,100,,
Typed,no_immigration,KS,,,2024,,,75,,,,
"""
FLINT_HILLS = ("20061", "20149", "20161")


@pytest.fixture(scope="module")
def states(tmp_path_factory):
    folder = tmp_path_factory.mktemp("states")
    moves = "Post,,20061,2030,-8000,20161\nCampus,,20161,2027,-8000,20061\nPlant,Mixed,20045,2037,4000,"
    write(folder / "adjustments" / "moves.csv", f"scenario,base_scenario,county_fips,year,people,to\n{moves}")
    write(folder / "assumptions" / "own.csv", ASSUMED)
    write(folder / "assumptions" / "office.csv", OFFICE)
    write(folder / "geography" / "areas.csv", pd.DataFrame({"area_name": "Flint Hills", "county_fips": FLINT_HILLS}))
    for path in (SHARED / "us_2024" / "components").glob("co-est*"):
        shutil.copyfile(path, write(folder / "components" / path.name, ""))
    newer = [path for code in (16, 20) for path in (SHARED / "us_2024").glob(f"population/*syasex-{code}*")]
    flags = ["--population", SHARED / "us" / "population", *newer, "--states", "ID,KS", "--horizon-year", 2050]
    return build(
        folder / "out.duckdb", "--data", folder, *flags, "--methods", "ensemble,blend", "--variants", "--compact"
    )


def test_real_college_and_army_counties_keep_their_ages_and_their_movers(states):
    both = states.frame("""
        select method, sum(population) as people from marts.county_projections
        where county_fips in ('20061', '20161') and year = 2050
            and scenario in ('uncontrolled', 'Post', 'Campus')
        group by method, scenario
    """)
    assert both.people.tolist() == pytest.approx(both.groupby("method").people.transform("first").tolist())
    madison = states.frame("""
        select population from marts.county_age_projections
        where county_fips = '16065' and age_start = 15 and year = 2030 and scenario = 'uncontrolled'
    """)
    assert madison.population.tolist() == pytest.approx([15922] * 2, rel=0.1)
    # The message names the largest change first. The college county is among its cautions.
    assert "by 2029 in Ada County, Idaho (16001), " in states.findings("children_leap")
    assert states.value("select value from marts.cautions where check_name = 'children_leap' and area = '20045'") > 25
    assert "of 44 counties ended above the 80% range" in states.findings("backtest_one_sided")
    assert "In Idaho, " in states.findings("backtest_one_sided")


@pytest.mark.parametrize(("area", "right"), [("20", (1.9, 84, 12000)), ("20045", (1.1, 80, 2500))])
def test_what_was_assumed_comes_back_for_a_state_and_for_a_county_within_it(states, area, right):
    for figures, figure, tolerance in zip(components(states, "Mixed", area), right, (1e-6, 0.1, 1), strict=True):
        assert figures == pytest.approx(figure, abs=tolerance)
    assert components(states, "Plant", area, "year = 2040")[:, 0] == pytest.approx(
        [*right[:2], right[2] + 800], rel=0.01
    )


def test_a_target_is_reached_in_a_straight_line_and_the_rest_is_steady(states):
    usual, latest = observed(states, "20"), observed(states, "20", 2024, 2024)
    [_, _, [migration]] = components(states, "Mixed", "20", "year = 2030")
    assert migration == pytest.approx(latest + (12000 - latest) * 4 / 7, abs=1)
    for scenario in ("steady_migration", "Fewer"):
        assert components(states, scenario, "20", "true")[2] == pytest.approx(usual, abs=1)
    assert components(states, "Mixed", "16", "true")[1] == pytest.approx(75, abs=0.1)
    domestic = observed(states, "16", column="domestic_migration")
    for scenario in ("Mixed", "no_immigration"):
        assert components(states, scenario, "16")[2] == pytest.approx(domestic, abs=50)
    assert components(states, "Before", "20161")[2] == pytest.approx(observed(states, "20161", 2011, 2019), abs=1)
    assert "because the history lacks their state" in states.findings("assumption_skipped")


def results(states, scenario, area, column):
    """One column of marts.components, in the periods after every target."""
    where = f"scenario = '{scenario}' and area = '{area}' and year > 2035"
    return states.frame(f"select {column} from marts.components where {where}")[column].tolist()


@pytest.mark.parametrize(
    ("scenario", "area", "column", "figure"),
    [
        ("Rates", "16", "net_migration_rate", 7.5),
        ("Rates", "16", "total_fertility_rate", 1.5),
        ("Rates", "20", "net_migration_rate", -2),
        ("Rates", "16065", "net_migration_rate", 12),
        ("Gains", "20", "female_life_expectancy", 84),
        ("Together", "16", "net_migration_rate", 7.5),
        ("Together", "16", "total_fertility_rate", 1.5),
        ("Together", "20", "net_migration_a_year", 4000),
        ("Together", "Flint Hills", "net_migration_rate", 5),
        ("Together", "Flint Hills", "total_fertility_rate", 1.3),
        ("Together", "Flint Hills", "female_life_expectancy", 85),
        ("Together", "20161", "net_migration_a_year", 100),
    ],
)
def test_each_kind_of_assumption_comes_back_alone_and_combined(states, scenario, area, column, figure):
    assert results(states, scenario, area, column) == pytest.approx([figure] * 3, rel=1e-3)


def test_a_gain_is_added_to_the_level_that_the_assumptions_list(states):
    listed = states.rows("""
        select area, sex, launch_value, target from marts.assumptions
        where scenario = 'Gains' and stated_as like '%above%' order by area
    """)
    for (area, sex, launch_value, target), gain, column in zip(
        listed, (2, 4), ("life_expectancy", "male_life_expectancy"), strict=True
    ):
        assert target == pytest.approx(launch_value + gain), sex
        assert results(states, "Gains", area, column) == pytest.approx([target] * 3, abs=0.1)
    assert listed[0][2] == pytest.approx(observed(states, "16", 2023, 2024, "life_expectancy"), abs=0.5)
    assert states.rows("select scenario, area from marts.cautions where check_name = 'life_expectancy_jumps'") == [
        ("Mixed", "16"),
        ("Typed", "20"),
    ]


def test_a_multiple_lifts_every_county_and_an_average_keeps_its_total_beside_a_county(states):
    multiple = 1.5 * observed(states, "16", 2011, 2019)
    assert results(states, "Multiple", "16", "net_migration_a_year") == pytest.approx([multiple] * 3, rel=1e-3)
    # Madison County lost migrants in those years, and a high series must not make it lose more.
    for county in ("16001", "16065"):
        assert min(results(states, "Multiple", county, "net_migration_a_year")) > observed(states, county, 2011, 2019)
    # A few out-migrants are lacking in the smallest counties, within the 1% that the manual allows.
    for area, figure in (("20", observed(states, "20")), ("20091", 9000)):
        assert results(states, "Multiple", area, "net_migration_a_year") == pytest.approx([figure] * 3, rel=0.01)


def test_county_shares_keep_each_countys_record_and_the_default_is_cautioned(states):
    for county in ("20173", "20161", "20209"):
        assert results(states, "Shares", county, "net_migration_a_year") == pytest.approx(
            [observed(states, county)] * 3
        )
    turned = "select area from marts.cautions where check_name = 'loss_becomes_gain' and area like '20%'"
    assert states.rows(f"{turned} and scenario = 'Shares'") == []
    counties = states.rows(f"{turned} and scenario = 'Mixed'")
    assert counties
    for (county,) in counties:
        assert observed(states, county) < 0 < components(states, "Mixed", county, "true")[2].max()


def test_a_profile_has_the_cautions_of_its_scenario_and_not_those_of_the_assumptions_it_starts_from(states, tmp_path):
    county = states.value("""
        select min(area) from marts.cautions
        where check_name = 'loss_becomes_gain' and scenario = 'Rates' and area like '20%' and from_year <= 2050
    """)
    for scenario, is_cautioned in (("Rates", True), ("Together", False), ("Typed", None)):
        write_profile(states.path, tmp_path / "page.html", county, scenario=scenario)
        page = (tmp_path / "page.html").read_text("utf-8")
        assert "adds up its assumed births, deaths and migration" in page
        assert is_cautioned in (None, "has steadily lost people to migration" in page)


def test_the_assumptions_are_listed_beside_the_launch_with_those_of_the_base(states):
    listed = states.rows("""
        select level, area, assumption, year, target, county_shares, inherited_from, source_file from marts.assumptions
        where scenario = 'Together' and assumption like '%migration%' order by area
    """)
    assert listed == [
        ("state", "16", "net_migration_rate", 2030, 7.5, "trends", "Rates", "office.csv"),
        ("county", "16065", "net_migration_rate", 2027, 12, None, "Rates", "office.csv"),
        ("state", "20", "net_migration", 2030, 4000, "average 2015-2024", None, "office.csv"),
        ("county", "20161", "net_migration", 2030, 100, None, None, "office.csv"),
        ("area", "Flint Hills", "net_migration_rate", 2030, 5, "average 2015-2024", None, "office.csv"),
    ]
    for area, column in (("20", "net_migration_a_year"), ("16", "net_migration_rate")):
        launch_value = states.value(f"""
            select launch_value from marts.assumptions
            where scenario = 'Together' and area = '{area}' and assumption like '%migration%'
        """)
        assert launch_value == pytest.approx(observed(states, area, 2024, 2024, column))


def test_lower_fertility_leaves_those_already_born_as_they_were(states):
    query = """
        select population from marts.county_age_projections
        where scenario = '{}' and age_start >= year - 2020 order by county_fips, year, age_start
    """
    assert states.frame(query.format("Fewer")).population.tolist() == pytest.approx(
        states.frame(query.format("steady_migration")).population.tolist()
    )


def test_a_college_county_stays_one_except_under_zero_migration(states):
    shares = dict(
        states.rows("""
        select scenario, sum(population * (age_start = 20)::int) / sum(population) from marts.county_age_projections
        where method = 'ensemble' and county_fips = '20161' and year = 2050 group by scenario
    """)
    )
    assert (
        shares.pop("zero_migration")
        < 0.07
        < 0.2
        < min(shares[name] for name in ("steady_migration", "Before", "Fewer"))
    )
    assert (
        states.value("select count(*) from marts.cautions where check_name = 'students_stay' and area = '20161'") == 1
    )
    assert abs(components(states, "zero_migration", "20161", "true")[2]).max() < 1e-6


def test_past_trends_are_set_against_the_average_of_ten_years(states):
    warning = states.findings("migration_beyond_observed")
    assert "past trends, the ensemble method implies much more net migration than the recent average. For Kansas" in (
        warning
    )
    assert "from 2015 to 2024" in warning
    assert "--variants" in warning


def test_a_what_if_is_not_blamed_for_the_migration_that_its_base_assumes(states):
    cautioned = states.rows(
        "select distinct scenario from marts.cautions where check_name = 'migration_beyond_observed'"
    )
    assert ("Post",) in cautioned  # a what-if on past trends
    assert ("Plant",) not in cautioned


FIRST_MATCHES = """(names) => names.map((name) => {
  const search = document.getElementById("search");
  search.value = name;
  search.dispatchEvent(new Event("input"));
  return document.querySelector("#matches button")?.textContent;
})"""


@needs_chromium
def test_the_report_finds_each_county_and_keeps_a_what_if_through_back_and_a_link(browser, states):
    typed, labels = zip(*states.rows("""
        select name || ', ' || if(state_fips = '20', 'KS', 'ID'), county_name || ', ' || state_name
        from (select *, unnest([county_name, replace(county_name, ' County', '')]) as name from marts.counties)
    """), strict=True)  # fmt: skip
    with opened(browser, states.path) as page:
        assert page.evaluate(FIRST_MATCHES, list(typed)) == list(labels)
        page.fill("#search", "c")
        assert "other places match" in page.inner_text("#matches")
        page.fill("#search", "Riley County, KS")
        page.keyboard.press("Enter")
        page.wait_for_selector("body[data-shown='20161 ensemble uncontrolled 2050']")
        assert "Idaho" not in page.text_content("#cautions")
        page.select_option("#scenario", "Post")
        page.wait_for_selector("body[data-shown='20161 ensemble Post 2050']")
        assert page.locator("#moves tbody tr > *").all_text_contents() == [
            "Geary County, Kansas", "Riley County, Kansas", "2030", "8,000",
        ]  # fmt: skip
        difference = states.value("""
            select sum(round(population) * if(scenario = 'Post', 1, -1)) from marts.county_projections
            where (method, year, county_fips) = ('ensemble', 2050, '20161') and scenario in ('Post', 'uncontrolled')
        """)
        assert f"{difference:+,.0f} people" in page.inner_text("#differences-note")
        link = page.url
        for shown in ("20161", "all"):
            page.go_back()
            page.wait_for_selector(f"body[data-shown='{shown} ensemble uncontrolled 2050']")
        page.goto(link)
        page.reload()
        page.wait_for_selector("body[data-ready][data-shown='20161 ensemble Post 2050']")
        go_to(page, place="20", method="ensemble", scenario="Post", year=2040)
        listed = page.locator("#differences tbody th").all_text_contents()
        assert sorted(listed) == ["Geary County, Kansas", "Riley County, Kansas"]
        page.evaluate("location.hash = 'place=41067&year=2200&scenario=SSP9'")
        page.wait_for_selector("body[data-shown='all ensemble uncontrolled 2050']")
        assert all(asked in page.inner_text("#instead") for asked in ("41067", "2200", "SSP9"))
