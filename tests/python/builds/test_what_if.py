"""County controls, adjustments and moves, on steady counties in two years five apart."""

import math
import re

import pandas as pd
import pytest
from support import DEMO, QUICK, build, plain_history, run, write
from yearly_sums import broken_sums

from countycast.errors import UserError
from countycast.inputs import recognition

COUNTIES = ["91001", "91003", "91005", "92001", "92003"]  # of 3,600 people each
COLLEGE, TOWN, ELSEWHERE = "93001", "93003", "94001"
CONNECTICUT = [f"09{code:03d}" for code in range(1, 16, 2)]
SCENARIO = "=O'Brien's <b>\"high\"</b>"
ADJUSTMENTS = "scenario,base_scenario,county_fips,year,people,age,sex,to\n"
FLOWS = """y1_statefips,y1_countyfips,y2_statefips,y2_countyfips,n1,n2
91,001,96,000,500,1000
91,001,91,001,900,2000
91,001,91,003,200,400
91,001,91,005,150,300
91,001,92,001,25,50
91,001,06,037,25,50
91,001,92,003,-1,-1
91,001,59,000,100,200
"""


def data_with(folder, **files):
    write(folder / "population" / "history.csv", plain_history([2015, 2020], COUNTIES, lambda *_: 100))
    write(folder / "geography" / "changes.csv", "old_fips,new_fips,kind\n91903,91003,recode\n")
    for name, text in files.items():
        write(folder / name / "own.csv", text)
    return folder


@pytest.fixture(scope="module")
def what_if(tmp_path_factory):
    controls = """scenario,state_fips,county_fips,year,sex,population
Alone,91,91001,2030,,5000
Alone,91,91903,2030,Male,1000
Alone,91,91903,2030,Female,3000
Rest,91,,2030,,12000
Rest,91,91001,2030,,6000
Each,91,91001,2030,,6000
Each,91,91003,2030,,3000
Each,91,91005,2030,,3000
Full,92,,2030,Male,2000
Full,92,,2030,Female,6000
Full,92,92001,2030,,3000
Full,92,92003,2030,,5000.4
"""
    adjustments = """Factory,Alone,91001,2030,1000,,,
Factory,,92001,2025,100,20-24,Female,
Coast,,91001,2025,-800,,,flows
Coast,,91003,2025,-100,65+,,92003
Between,,91001,2022,500,20-24,Male,
Late,,91001,2110,500,,,
Gone,,92003,2025,-200,40-44,,
Pooled,,09001,2030,-500,,,flows
"""
    folder = tmp_path_factory.mktemp("what_if") / 'it\'s {{ my }} "data" [1]'
    data_with(folder, controls=controls, adjustments=ADJUSTMENTS + adjustments, components=FLOWS)

    history = plain_history([2015, 2020], [COLLEGE, TOWN, ELSEWHERE], lambda *_: 100)
    history.loc[(history.county == COLLEGE) & (history.age == "20-24"), "population"] = 1000
    write(folder / "population" / "college.csv", history)
    census = history[history.year == 2020]
    write(folder / "group_quarters" / "total.csv", census)
    write(folder / "group_quarters" / "household.csv", census.assign(population=100))
    states = {"scenario": [SCENARIO, "Far"], "state": [93, 94], 2020: [9000, 36000], 2030: [11000, 36000]}
    write(folder / "controls" / "states.csv", pd.DataFrame(states))
    write(folder / "controls" / "ssp.csv", (DEMO / "controls" / "made_up_scenarios.csv").read_bytes())

    write(folder / "population" / "connecticut.csv", plain_history([2015, 2020], CONNECTICUT))
    write(folder / "components" / "regions.csv", "from,to,people\n09190,36061,70\n09110,25017,30")
    write(folder / "geography" / "names.csv", "county_fips,county_name\n09110,One region\n09190,Another region")
    return build(folder / "out.duckdb", "--data", folder, "--no-dampening", "--compact")


def totals(warehouse, scenario, year, method="ensemble"):
    return dict(
        warehouse.rows(f"""
            select county_fips, population from marts.county_projections
            where method = '{method}' and scenario = '{scenario}' and year = {year}
        """)
    )


def test_yearly_components_keep_their_sums(what_if):
    assert broken_sums(what_if, 2030) == {}


def survival(warehouse, sex, age_start, year):
    """Of those who reach this age group in the five years up to `year`."""
    rates = warehouse.frame(f"""
        select avg(rate) as rate from rates.death_rates
        where sex = '{sex}' and age_start in ({age_start - 5}, {age_start}) and year in ({year - 5}, {year})
        group by age_start
    """).rate
    return math.exp(-5 * (rates.mean() if age_start < 45 else math.sqrt(rates.prod())))


def differences(warehouse, scenario, base, year):
    """By county, sex and age, where there are any."""
    rows = warehouse.rows(f"""
        select county_fips, sex, age_start, sum(if(scenario = '{scenario}', population, -population)) as difference
        from marts.projections where method = 'blend' and scenario in ('{scenario}', '{base}') and year = {year}
        group by all having abs(difference) > 1e-9
    """)
    return {row[:3]: row[3] for row in rows}


@pytest.mark.xdist_group("what_if")
class TestWhatIf:
    @pytest.mark.parametrize("method", ["ensemble", "blend"])
    def test_controlled_counties_are_met_and_the_others_stay(self, what_if, method):
        unchanged = totals(what_if, "uncontrolled", 2030, method)
        assert totals(what_if, "Alone", 2030, method) == pytest.approx(unchanged | {"91001": 5000, "91003": 4000})
        assert totals(what_if, "Alone", 2025, method)["91001"] == pytest.approx(4300)

    def test_the_others_take_the_rest_of_their_state(self, what_if):
        assert [totals(what_if, "Rest", 2030)[code] for code in COUNTIES[:3]] == pytest.approx([6000, 3000, 3000])

    def test_a_states_total_gives_the_ages_that_the_same_county_totals_give(self, what_if):
        by_state, by_county = (
            what_if.frame(f"""
                select population from marts.projections
                where method = 'ensemble' and scenario = '{name}' and county_fips = '91003' and year = 2030
                order by age_start, sex
            """).population
            for name in ("Rest", "Each")
        )
        assert by_state.tolist() == pytest.approx(by_county.tolist())
        assert by_state[10] < 80 < 95 < by_state[35]  # those who leave are young
        assert what_if.rows("select county_fips from marts.scenario_counties where scenario = 'Rest'") == [("91001",)]

    def test_counties_that_fill_their_state_take_its_detail_and_keep_their_rounding(self, what_if):
        men = what_if.rows("""
            select population from (
                select county_fips, sum(population) as population from marts.projections
                where method = 'blend' and scenario = 'Full' and year = 2030 and sex = 'Male' and county_fips like '92%'
                group by all
            ) order by county_fips
        """)
        assert [row[0] for row in men] == pytest.approx([750, 1250.1])

    def test_arrivals_stand_on_a_controlled_base_and_are_not_raked_away(self, what_if):
        assert totals(what_if, "Factory", 2025)["91001"] == pytest.approx(4300)
        assert totals(what_if, "Factory", 2030)["91001"] == pytest.approx(6000)
        assert totals(what_if, "Factory", 2030)["91003"] == pytest.approx(4000)

    def test_arrivals_age_die_and_have_children(self, what_if):
        later = {
            key[1:]: value for key, value in differences(what_if, "Factory", "Alone", 2030).items() if key[0] == "92001"
        }
        women = 100 * survival(what_if, "Female", 25, 2030)
        assert women == pytest.approx(99.75, abs=0.01)
        # This history has one child for two women aged 20-39.
        assert later == pytest.approx(
            {("Female", 25): women, ("Female", 0): women / 2 / 2.05, ("Male", 0): women / 2 * 1.05 / 2.05}
        )

    def test_a_row_between_published_years_is_counted_older_in_the_next(self, what_if):
        assert differences(what_if, "Between", "uncontrolled", 2025) == pytest.approx(
            {("91001", "Male", 20): 200, ("91001", "Male", 25): 300 * survival(what_if, "Male", 25, 2025)}
        )

    def test_movers_follow_the_named_flows_and_some_leave_the_history(self, what_if):
        assert what_if.rows("""
            select county_fips, to_county_fips, is_in_history, round(people, 6) from marts.moves
            where scenario != 'Pooled' order by all
        """) == [
            ("91001", "06037", False, 100),
            ("91001", "91005", True, 600),
            ("91001", "92001", True, 100),
            ("91003", "92003", True, 100),
        ]
        moved = differences(what_if, "Coast", "uncontrolled", 2025)
        assert sum(moved.values()) == pytest.approx(-100)
        assert {age for (county, _, age) in moved if county == "92003"} == {65, 70, 75, 80, 85}
        assert "Of the movers, 100 go to a county outside" in what_if.findings("adjusted_scenario")

    def test_flows_on_other_borders_are_told_of(self, what_if):
        assert "Fairfield County, Connecticut (09001) were therefore pooled" in what_if.findings("flows_shared")

    def test_a_cohort_that_has_left_stays_gone(self, what_if):
        left = what_if.frame("""
            select population from marts.county_age_projections
            where method = 'blend' and scenario = 'Gone' and county_fips = '92003' and year in (2025, 2030)
                and age_start = 40 + year - 2025
            order by year
        """)
        # Nobody dies in this history, but some of the 200 who left would have.
        dead = sum(100 * (1 - survival(what_if, sex, 45, 2030)) for sex in ("Male", "Female"))
        assert left.population.tolist() == pytest.approx([0, dead])

    def test_a_row_past_the_horizon_is_told_of(self, what_if):
        assert '1 row of the what-if "Late" were skipped, because its projection ends in 2100' in what_if.findings(
            "adjustment_skipped"
        )


@pytest.mark.xdist_group("what_if")
class TestTwoYearsFiveApart:
    def test_a_steady_college_county_stays_steady(self, what_if):
        rows = what_if.rows(f"""
            select method, age_start, min(population), max(population) from marts.county_age_projections
            where county_fips = '{COLLEGE}' and scenario = 'uncontrolled' and age_start in (20, 25) group by all
        """)
        assert {row[0] for row in rows} == {"blend", "ensemble", "local_level"}
        for method, age, lowest, highest in rows:
            # Girls are 1 in 2.05 births but half of this history, so its women thin out a little. In the ensemble,
            # the old come to live longer too, within the same total.
            most = 25 if method == "ensemble" else 10
            assert (lowest, highest) == pytest.approx((2000, 2000) if age == 20 else (200, 200), abs=most)

    def test_a_state_is_held_to_its_own_totals_and_no_further(self, what_if):
        quoted = SCENARIO.replace("'", "''")
        rows = what_if.rows(f"""
            select distinct year, round(population, 3) from marts.state_projections
            where state_fips = '93' and scenario = '{quoted}' order by 1
        """)
        assert rows == [(2020, 9000), (2025, 10000), (2030, 11000)]
        assert {name for (name,) in what_if.rows("select distinct scenario from marts.projections")} == {
            SCENARIO, "uncontrolled", "Alone", "Rest", "Each", "Full", "Factory", "Coast", "Between", "Gone", "Pooled",
        }  # fmt: skip
        assert re.search(r"states\.csv: [^:]* end in 2030", what_if.findings("control_ends_early"))
        covers = f'states.csv: The control totals of "{SCENARIO}" cover only 1 state.'
        assert covers in what_if.findings("control_covers_some_states")

    def test_what_does_not_fit_is_skipped_and_reported(self, what_if):
        assert "SSP1" in what_if.findings("control_skipped")
        assert '"Far" for State 94' in what_if.findings("control_far_from_history")
        assert COUNTIES[0] in what_if.findings("unknown_county")
        assert what_if.value("select count(lower_80) from marts.county_projections where method != 'local_level'") == 0
        assert "15 years of history" in what_if.findings("no_intervals")
        assert "fewer than four observations" in what_if.findings("forecast_fallback")


def test_more_leavers_than_people_are_refused_with_the_figures(tmp_path):
    """A build, since the step raises this itself, and a dbt unit test cannot expect an error."""
    data = data_with(tmp_path, adjustments=ADJUSTMENTS + "A,,91001,2025,-150,20-24,Male,\n")
    result = run("build", "--data", data, "--out", tmp_path / "out.duckdb", *QUICK)
    assert (result.returncode, "Traceback" in result.stderr) == (1, False)
    message = result.stderr.splitlines()[-1]
    assert "own.csv, line 2: the what-if removes 150 people from county 91001 in 2025" in message
    assert "projects only 100 there" in message


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (ADJUSTMENTS + "A,,91001,2025,50,,,91003\n", "line 2: this row has a destination .* is positive"),
        (ADJUSTMENTS + "A,,91001,2025,-50,,,91001\n", "to the county that they leave"),
        (ADJUSTMENTS + "A,,91001,2025,-50,,,inland\n", "is not a county that people can move to"),
        (
            "scenario,fips,year,people,group_quarters\nA,91001,2025,50,yes\n",
            "line 2: this row adds people to group quarters",
        ),
        ("scenario,fips,year,people,group_quarters\nA,91001,2025,-50,maybe\n", "neither yes nor no"),
        (ADJUSTMENTS + "A,,91001,2025,50,,,\n" * 2, "line 3: this row is a duplicate"),
        ("scenario,county_fips,year,people,goes_to\nA,91001,2025,-50,91003\n", "'goes_to' is not understood"),
    ],
)
def test_a_row_that_could_be_misread_is_refused(tmp_path, text, message):
    with pytest.raises(UserError, match=message):
        recognition.read(write(tmp_path / "own.csv", text), "adjustments")


def test_a_total_of_the_counties_is_dropped_and_any_other_is_a_control(tmp_path):
    text = "county,2030,2035\n91001,100,50\n91003,200,50\n91000,{}\n"
    for total, areas in (("300,100", 2), ("900,800", 3)):
        rows = recognition.read(write(tmp_path / "plan.csv", text.format(total)), "controls")
        assert len(rows) == 2 * areas
        assert set(rows.state_fips) == {"91"}
