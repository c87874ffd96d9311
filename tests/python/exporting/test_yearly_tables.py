"""The tables of births, deaths and net migration by single year, from `export` and from Python."""

import pandas as pd
import pytest
import released
from support import exported

import countycast

EVENTS = ["births", "deaths", "net_migration"]
PAST_TRENDS = {"method": "ensemble", "scenario": "uncontrolled"}


def table(warehouse, name, **choices):
    with countycast.connect(warehouse.path) as connected:
        return connected.table(name, **choices)


def test_a_states_counties_add_up_to_the_period_that_the_same_year_names_in_the_mart(demo, tmp_path):
    flags = ["--state", "92", "--method", "ensemble", "--scenario", "uncontrolled", "--names"]
    years = exported(demo, tmp_path, "--table", "yearly_county_components", "--year", "2026-2030", *flags)
    period = exported(demo, tmp_path, "--table", "county_components", "--year", "2030", *flags)
    assert set(period.years) == {5}
    summed = years.groupby(["county_fips", "county_name"], as_index=False)[EVENTS].sum()
    pd.testing.assert_frame_equal(summed, period[summed.columns])


def test_places_of_every_level_have_the_macros_rows(demo):
    found = table(demo, "yearly_components", year=2033, names=True)
    pd.testing.assert_frame_equal(found, demo.frame("from marts.components_in(2033) order by all"))
    assert list(table(demo, "yearly_components", year=2033, area="Made-up Metro", **PAST_TRENDS).level) == ["area"]


def test_without_years_a_scenario_has_each_of_its_own_after_the_launch(demo):
    found = table(demo, "yearly_components", state="92", method="ensemble", scenario="Regional plan")
    assert list(found.year) == list(range(2021, 2051))


def test_a_what_if_against_its_base_shows_its_people_in_their_year(demo):
    choices = {"county": "91005", "method": "ensemble", "scenario": "Factory", "against": "SSP2", "wide": True}
    migrants = table(demo, "yearly_county_components", year="2028-2030", measure="net_migration", **choices)
    assert migrants[["2028", "2029", "2030"]].to_numpy().tolist() == [[0, 0, 4000]]
    births = table(demo, "yearly_county_components", year="2030-2031", measure="births", **choices)
    assert births["2030"].item() == 0 < births["2031"].item()


def test_a_scenario_that_ends_early_draws_a_warning(demo):
    with pytest.warns(UserWarning, match="'Regional plan' ends in 2050"):
        found = table(demo, "yearly_components", state="92", method="ensemble", year=2051)
    assert "Regional plan" not in set(found.scenario)


@pytest.mark.parametrize(
    ("name", "choices", "message"),
    [
        ("components", {"year": 2033}, "For single years .* choose the table yearly_components"),
        ("county_components", {"year": 2033}, "choose the table yearly_county_components"),
        ("yearly_components", {"year": 2020}, "not in yearly_components, which runs from 2021 to 2100"),
        ("yearly_components", {"method": "growth_share"}, "'growth_share' is not in yearly_components, which has"),
        ("yearly_components", {"ages": "5-17"}, "ages: yearly_components cannot be split by age"),
        ("yearly_components", {"year": 2033, "wide": True}, "Choose start_population, births, deaths"),
        ("yearly", {}, "yearly_components, yearly_county_components"),
    ],
)
def test_a_question_with_no_answer_says_what_to_ask(demo, name, choices, message):
    with pytest.raises(ValueError, match=message):
        table(demo, name, **choices)


@pytest.mark.parametrize("commit", ["b9041d9", "2277224"])
def test_a_released_warehouse_with_periods_has_their_years(tmp_path, commit):
    old = released.warehouse(commit, tmp_path)
    choices = {"county": "91005", "method": "ensemble", "scenario": "Factory"}
    years = table(old, "yearly_county_components", year="2031-2035", **choices)
    period = table(old, "county_components", year=2035, **choices)
    assert list(years[EVENTS].sum()) == pytest.approx(list(period[EVENTS].sum()))


def test_a_released_warehouse_without_periods_asks_for_a_rebuild(tmp_path):
    with pytest.raises(ValueError, match=r"lacks marts\.county_components.* Rebuild"):
        table(released.warehouse("306a146", tmp_path), "yearly_components", year=2033)


def test_a_wide_table_of_assumptions_starts_from_each_launch_value(demo):
    [(year, launch_value, target)] = demo.rows("""
        select year, round(launch_value, 3), round(target, 3) from marts.assumptions
        where assumption = 'total_fertility_rate' order by year limit 1
    """)
    found = table(demo, "assumptions", wide=True).query("assumption == 'total_fertility_rate'").iloc[0]
    assert (found.launch_value, found[str(year)]) == (launch_value, target)
