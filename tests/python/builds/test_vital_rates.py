"""The demo's births, deaths and migration, and the rates behind them."""

import numpy as np
import pytest
from support import components

import countycast

USUAL = "method = 'ensemble' and scenario = 'uncontrolled'"


def test_death_rates_are_the_observed_ones_but_for_the_pandemic_and_then_fall_ever_more_slowly(demo):
    rates = demo.frame("from rates.death_rates where sex = 'Female'").set_index(["age_start", "year"]).rate
    assert rates[70, 2020] / rates[70, 2019] == pytest.approx(0.988)
    assert rates[85, 2020] / rates[85, 2019] == pytest.approx(0.996)
    assert rates[70, 2090] / rates[70, 2020] == pytest.approx(0.988 ** (35 / np.log(2)))


def test_every_level_sums_its_counties_and_balances(demo):
    rows = demo.frame(f"from marts.components where {USUAL} and year = 2040 and level != 'area'")
    sums = rows.groupby("level")[["births_a_year", "deaths_a_year", "net_migration_a_year", "end_population"]].sum()
    assert np.allclose(sums, sums.loc["nation"])
    change = rows.eval("years * (births_a_year - deaths_a_year + net_migration_a_year)")
    assert change.tolist() == pytest.approx((rows.end_population - rows.start_population).tolist())


def test_the_rates_are_those_of_the_projected_people(demo):
    [row] = demo.frame(f"from marts.components where {USUAL} and year = 2040 and area = '92007'").itertuples()
    people = (
        demo.frame(f"""
        select sex, age_start, sum(population) / 2 as people from marts.projections
        where {USUAL} and county_fips = '92007' and year in (2035, 2040) group by all
    """)
        .set_index(["sex", "age_start"])
        .people
    )
    standard = np.array([0.2, 16.7, 66.6, 93.7, 98.3, 52.8, 12.0, 0.9]) / 1000
    expected_births = people["Female"].loc[list(range(10, 50, 5))] @ standard
    assert row.total_fertility_rate == pytest.approx(5 * standard.sum() * row.births_a_year / expected_births)

    rates = demo.frame(
        "select avg(rate) as rate from rates.death_rates where sex = 'All' and year in (2035, 2040) "
        "group by age_start order by age_start"
    ).rate.to_numpy()
    rates = rates * row.deaths_a_year / (people.groupby("age_start").sum() @ rates)
    alive = np.exp(-np.r_[0, np.cumsum(np.repeat(rates[:17], 500)) / 100])  # every hundredth of a year, to 85
    assert row.life_expectancy == pytest.approx(alive[:-1].sum() / 100 + 0.89 * alive[-1] / rates[17], abs=0.05)


def test_observed_rates_lead_into_the_projected_ones(demo):
    columns = "select total_fertility_rate, life_expectancy, births_a_year"
    [past] = demo.rows(f"{columns} from marts.observed_components where level = 'nation' and year = 2019")
    [projected] = demo.rows(f"{columns} from marts.components where {USUAL} and level = 'nation' and year = 2025")
    assert projected == pytest.approx(past, rel=0.05)
    assert past[2] == pytest.approx(demo.value("select sum(births) from marts.component_history where year = 2019"))


def test_no_boom_county_fills_with_people_who_never_die(demo):
    shares = demo.frame(f"""
        select sum(population * (age_start = 85)::int) / sum(population) as share
        from marts.county_age_projections inner join marts.counties using (county_fips)
        where {USUAL} and year = 2100 and county_name like '%Boom%' group by county_fips
    """).share
    assert len(shares) == 2
    assert shares.max() < 0.08


def test_components_can_be_set_against_another_scenario(demo):
    with countycast.connect(demo.path) as warehouse:
        rows = warehouse.table("components", "91005", method="ensemble", scenario="Factory", against="SSP2", year=2030)
    assert rows.net_migration_a_year.item() == pytest.approx(4000 / 5)


def test_the_demos_scenario_is_like_any_other(demo):
    fertility, life, migration = components(demo, "Fewer births", "92", "year > 2040")
    assert components(demo, "Fewer births", "All")[0] == pytest.approx(1.4, abs=1e-4)
    assert life == pytest.approx(84, abs=0.05)
    assert migration == pytest.approx(12000, abs=1)
    assert fertility != pytest.approx(1.4, abs=0.005)  # the states keep their differences
    [(method, description)] = demo.rows("select method, description from marts.scenarios where kind = 'assumptions'")
    assert method == "ensemble"
    assert (
        "fertility reaches 1.4 children per woman by 2035; life expectancy in Pretendia reaches 84 years" in description
    )
    assert demo.value("""
        select bool_and(lower_80 < population and households > 0) from marts.totals_in(2033)
        where scenario = 'Fewer births'
    """)
