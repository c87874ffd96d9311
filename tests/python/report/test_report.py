"""The report, in a browser with no network."""

import re
import shutil

import duckdb
import pandas as pd
import pytest
from pages import go_to, needs_chromium, opened, saved
from support import NAME

pytestmark = [needs_chromium, pytest.mark.xdist_group("report")]

SPARSE = """
    delete from marts.county_shapes;
    alter table marts.county_components rename to stored_components;
    create view marts.county_components as from marts.stored_components; -- as in a compact build
    delete from marts.backtest_errors_by_group where dimension = 'race';
    insert into marts.cautions by name
    select 'control_skipped' as check_name, 'warning' as severity, '<b>.csv: SSP9 not applied.' as detail,
        'SSP9' as scenario;
"""


def traces(page, chart):
    drawn = page.evaluate("(id) => document.getElementById(id).data", chart)
    return [pd.Series(trace["y"], trace["x"], float).dropna() for trace in drawn]


def check_households(page, hostile, expected, counties):
    lower, upper, projected, counted = traces(page, "households")
    assert projected.tolist() == expected.households.round().tolist()
    assert lower.tolist() == pytest.approx(expected.households_lower_80, rel=0.002)
    assert upper.tolist() == pytest.approx(expected.households_upper_80, rel=0.002)
    counts = f"select sum(households) from marts.household_counts where year = 2010 and {counties}"
    assert counted[2010] == round(hostile.value(counts))


def check_components(page, hostile, run, counties):
    drawn = traces(page, "components")
    for at, name in enumerate(("births", "deaths", "net_migration")):
        periods = hostile.frame(f"""
            select year, sum({name} / years) as a_year, sum((births + deaths) / years) as events
            from marts.county_components where {run} and {counties} group by year
        """).set_index("year")
        assert not periods.empty
        for years_before in (0, 4):
            errors = drawn[2 * at][periods.index - years_before].to_numpy() - periods.a_year
            assert (errors.abs() < 2 + 0.005 * periods.events).all()
        past = hostile.rows(f"select year, sum({name}) from marts.component_history where {counties} group by year")
        assert drawn[2 * at + 1].to_dict() == pytest.approx(dict(past), abs=0.5)


@pytest.mark.parametrize("has_shapes", [True, False])
def test_a_county_is_found_by_keyboard_and_shows_the_marts_numbers(browser, hostile, tmp_path, has_shapes):
    path = hostile.path if has_shapes else shutil.copy(hostile.path, tmp_path / "no_shapes.duckdb")
    if not has_shapes:
        duckdb.connect(path).execute(SPARSE).close()
    [(people, lower, upper)] = hostile.rows("""
        select population, lower_80, upper_80 from marts.county_projections
        where county_fips = '91015' and method = 'ensemble' and scenario = 'SSP5' and year = 2070
    """)
    with opened(browser, path) as page:
        assert page.is_visible("#made-up")
        assert page.inner_text("#county-name") == "All 36 counties"
        assert page.locator("#map .choroplethlocation" if has_shapes else "#map .bars .point").count() >= 16
        assert page.locator("#warnings li").count() == (not has_shapes) + hostile.value("""
            select count(distinct check_name) from marts.data_checks
            where severity = 'warning' and check_name != 'migration_beyond_observed'
        """)
        assert page.is_visible("text=Median error by race") == has_shapes
        if not has_shapes:
            assert "<b>.csv: SSP9 not applied." in page.text_content("#warnings")

        page.fill("#search", "bold 91015")
        page.keyboard.press("ArrowDown")
        page.keyboard.press("Enter")
        page.select_option("#scenario", "SSP5")
        page.select_option("#year", "2070")
        page.wait_for_selector("body[data-shown='91015 ensemble SSP5 2070']")
        page.reload()
        page.wait_for_selector("body[data-shown='91015 ensemble SSP5 2070']")
        assert page.inner_text("#county-name") == f"{NAME}, Makebelieve"
        assert page.inner_text("#population") == f"{people:,.0f}"
        assert page.inner_text("#interval") == f"{lower:,.0f} to {upper:,.0f}"

        for method in ("growth_share", "cohort_component", "local_level", "blend"):
            page.select_option("#method", method)
            page.wait_for_selector(f"body[data-shown*=' {method} ']")
            assert page.is_visible("#components") == (method in ("local_level", "blend"))
            assert page.is_visible("#households") == (method != "growth_share")
            assert page.is_visible("#figures >> text=Households") == (method != "growth_share")
        page.select_option("#scenario", label="past trends")
        page.wait_for_selector("#cautions >> text=do not use it that far ahead")
        assert not re.search("Pretendia|Fictionland|million people in", page.text_content("#cautions"))
        page.click("#whole")
        page.wait_for_selector("#cautions >> text=million people in")
        assert page.locator("#cautions >> text=implies net migration").count() == 1
        page.wait_for_url(re.compile("scenario=uncontrolled"))
        assert "uncontrolled" not in page.text_content("main").lower()


def test_every_kind_of_place_shows_and_saves_the_marts_figures(browser, hostile):
    coast = "county_fips in ('92023', '93007', '93015')"
    places = [
        ("all", "SSP3", "national_projections where true", "true"),
        ("92", "Regional plan", "state_projections where state_fips = '92'", "county_fips like '92%'"),
        (f"area:{NAME}&", "Retreat", "area_projections where area_name like '=1%'", coast),
        ("93015", "Retreat", "county_projections where county_fips = '93015'", "county_fips = '93015'"),
        ("92005", "Regional plan", "county_projections where county_fips = '92005'", "county_fips = '92005'"),
        ("91005", "Factory", "county_projections where county_fips = '91005'", "county_fips = '91005'"),
    ]
    with opened(browser, hostile.path, "#92007") as page:
        assert page.inner_text("#county-name").startswith("Made-up City County 204")
        for place, scenario, summary, counties in places:
            go_to(page, place=place, method="blend", scenario=scenario, year=2040)
            run = f"method = 'blend' and scenario = '{scenario}'"
            expected, rows = hostile.frame(f"from marts.{summary} and {run} order by year"), saved(page, "#save")
            for column in ("year", "population", "lower_80", "upper_80", "households"):
                assert rows[column].tolist() == expected[column].round().tolist()
            assert rows.aged_65_plus_pct.tolist() == pytest.approx(100 * expected.share_65_plus, abs=0.051)
            assert f"{rows.query('year == 2040').population.item():,}" in page.inner_text("#figures .marked")
            assert rows.place[0].startswith("'=1") == place.startswith("area")
            check_households(page, hostile, expected, counties)
            check_components(page, hostile, run, counties)
            assert page.is_visible("#members") == (place != "all" and "county_projections" not in summary)
            if page.is_visible("#members"):
                members = hostile.frame(f"from marts.county_projections where {run} and year = 2040 and {counties}")
                listed = saved(page, "#save-members").set_index("fips")
                for column in ("population", "households"):
                    assert listed[column].to_dict() == members.set_index("county_fips")[column].round().to_dict()

            cells = f"from marts.projections where {run} and year = 2040 and {counties}"
            share = "select 100 * sum(population) / sum(sum(population)) over () as share"
            bars = hostile.frame(f"{share} {cells} group by sex, age_start order by sex, age_start").share
            assert page.evaluate("document.getElementById('pyramid').data[1].x") == pytest.approx(bars[:18], rel=0.02)
            races = hostile.frame(f"{share} {cells} group by race order by race").share
            drawn = page.evaluate("document.getElementById('races').data.map(({ y }) => y[4])")
            assert drawn == pytest.approx(races, abs=0.1)

        go_to(page, place="91", method="blend", scenario="SSP2", year=2040)
        assert NAME in page.locator("#members tbody th").all_text_contents()

        everywhere = {"SSP1", "SSP2", "SSP3", "SSP4", "SSP5", "past trends"}
        for place, own in (("91005", {"Factory"}), ("92", {"Regional plan", "Retreat"}), ("92003", set())):
            go_to(page, place=place, method="blend", scenario="SSP1", year=2040)
            assert set(page.locator("#scenario option").all_text_contents()) == everywhere | own
        for scenario, base in (("Factory", "SSP2"), ("Regional plan", "uncontrolled")):
            page.evaluate("(address) => { location.hash = address; }", f"place=92003&scenario={scenario}")
            page.wait_for_selector(f"body[data-shown='92003 ensemble {base} 2050']")
            assert f'The scenario "{scenario}" changes nothing here' in page.inner_text("#instead")


def test_a_zone_scenario_is_kept_in_the_address_and_the_page_prints_on_two(browser, hostile):
    with opened(browser, hostile.path) as page:
        assert not page.is_visible("#zone-paths")
        assert "zone=" not in page.url
        page.click("#zones summary")
        for name, value in (("zone", "99002"), ("fertility", "low"), ("migration", "high")):
            page.select_option(f"#{name}", value)
        page.wait_for_url(re.compile("migration=high"))
        page.reload()
        page.wait_for_selector("body[data-zone='99002 low average high']")
        expected = hostile.frame("""
            from marts.zone_components
            where commuting_zone = '99002' and (fertility, mortality, migration) = ('low', 'average', 'high')
            order by year
        """)
        rows = saved(page, "#save-zone")
        for column in ("year", "births", "deaths", "net_migration", "end_population"):
            assert rows[column].tolist() == expected[column].round().tolist()
        assert page.evaluate("document.getElementById('zone-paths').data.length") == 27

        page.click("#zones summary")
        page.emulate_media(media="print")
        assert not page.is_visible("#warnings-title")
        assert page.locator("#printed").bounding_box()["y"] > page.locator("#figures").bounding_box()["y"]
        assert len(re.findall(rb"/Type /Page\b", page.pdf(format="Letter"))) <= 2
