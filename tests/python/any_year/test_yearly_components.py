"""marts.components_in: its rules on a few made-up periods, worked out by hand, and its sums on the demo."""

import duckdb
import pytest
from yearly_sums import broken_sums

from countycast.query.project_sql import called

EVENTS = called("county_events_in_year", "periods", "scenarios", "adjustments", "in_year")
LAUNCH = 2020


def births(years, adjustments=(), **periods):
    """One county's births in the years, under the last scenario. A scenario is its periods' births by their last year.

    `adjustments` are the what-if's pairs of a year and its net arrivals.
    """
    with duckdb.connect() as connection:
        connection.execute(f"""
            create table periods (scenario text, year int, years int, births double, deaths double default 0,
                net_migration double default 0, method text default 'm', county_fips text default 'A');
            create table scenarios as select 'm' as method, 'what_if' as scenario, 'base' as base_scenario;
            create table adjustments (year int, arriving double, leaving double, scenario text default 'what_if',
                level text default 'county', area text default 'A');
            create macro events_in(in_year) as table {EVENTS}
        """)
        for scenario, totals in periods.items():
            for start, (end, total) in zip([LAUNCH, *totals], totals.items(), strict=False):
                row = [scenario, end, end - start, total]
                connection.execute("insert into periods (scenario, year, years, births) values (?, ?, ?, ?)", row)
        for year, people in adjustments:
            row = [year, max(people, 0), max(-people, 0)]
            connection.execute("insert into adjustments (year, arriving, leaving) values (?, ?, ?)", row)
        query = f"select births from events_in({{}}) where scenario = '{scenario}'"
        return pytest.approx([connection.execute(query.format(year)).fetchone()[0] for year in years])


def test_the_manuals_example():
    assert births(range(2026, 2031), base={2025: 500, 2030: 750, 2035: 750}) == [134, 148, 156, 158, 154]


def test_a_steady_trend_stays_steady_through_periods_of_any_length():
    base = {2021: 10, 2025: 20 + 30 + 40 + 50, 2027: 60 + 70, 2030: 80 + 90 + 100}
    assert births(range(2021, 2031), base=base) == list(range(10, 101, 10))


def test_a_lone_period_is_spread_evenly():
    assert births([2021, 2022, 2025], base={2025: 50}) == [10, 10, 10]


def test_a_small_period_between_large_ones_has_no_negative_year():
    """Both slopes are at their limit of 3, so the shares are 49, 13, 1, 13 and 49 in 125."""
    assert births(range(2026, 2031), base={2025: 9000, 2030: 125, 2035: 9000}) == [49, 13, 1, 13, 49]


def test_births_run_down_to_an_empty_period():
    """The slopes are 2 and 0."""
    assert births(range(2021, 2028), base={2025: 125, 2030: 0}) == [45, 35, 25, 15, 5, 0, 0]


def test_a_last_period_does_not_run_on_below_zero():
    """The slopes are 3 and 0, and not 3 and -1."""
    assert births(range(2026, 2031), base={2025: 9000, 2030: 125}) == [61, 37, 19, 7, 1]


LEVEL = {2025: 500, 2030: 500, 2035: 500, 2040: 500}


@pytest.mark.parametrize(
    ("adjustments", "period_births", "right"),
    [
        pytest.param([(2027, 1000)], 560, [100, 100, 120, 120, 120], id="from the year after they come"),
        pytest.param([(2026, 500), (2028, 500)], 560, [100, 110, 110, 120, 120], id="in two waves"),
        pytest.param([(2026, 500), (2028, -500)], 560, [100, 130, 130, 100, 100], id="until they leave again"),
        pytest.param([(2027, -1000)], 260, [100, 100, 20, 20, 20], id="a loss"),
        pytest.param([(2027, -1000)], 150, [75, 75, 0, 0, 0], id="a loss of more than the later years have"),
        pytest.param([(2030, 1000)], 500, [100] * 5, id="in the period's last year"),
    ],
)
def test_a_what_ifs_births_follow_its_people(adjustments, period_births, right):
    what_if = LEVEL | {2030: period_births, 2035: 900, 2040: 900}
    assert births(range(2025, 2032), adjustments, base=LEVEL, what_if=what_if) == [100, *right, 180]


def test_a_later_adjustment_does_not_reach_back():
    what_if = {2025: 500, 2030: 600, 2035: 600, 2040: 2000}
    assert births(range(2026, 2036), [(2025, 100), (2035, 900)], base=LEVEL, what_if=what_if) == [120] * 10


def test_people_who_come_to_a_county_with_no_births_keep_their_total():
    assert births([2021, 2025], [(2021, 100)], base={2025: 0}, what_if={2025: 10}) == [2, 2]


def test_the_demos_years_keep_their_sums(demo):
    assert broken_sums(demo, 2040) == {}


def test_a_compact_warehouse_gives_the_same_years(demo, compact):
    query = "select births, deaths, net_migration from marts.components_in(2036) order by method, scenario, level, area"
    assert compact.frame(query).to_numpy() == pytest.approx(demo.frame(query).to_numpy(), abs=1e-6)


def test_the_demos_deaths_change_no_faster_at_a_periods_edge(demo):
    query = """
        select deaths from marts.components_in({})
        where method = 'ensemble' and scenario = 'uncontrolled' and level = 'nation'
    """
    before, at_end, at_start = (demo.value(query.format(year)) for year in (2029, 2030, 2031))
    assert at_start - at_end == pytest.approx(at_end - before, rel=0.25)
