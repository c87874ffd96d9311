"""Idaho and Kansas from 2024, on real inputs that are not part of the repository."""

import pytest
from support import SHARED, build, needs_real_data, write

pytestmark = needs_real_data
US, US_2024 = SHARED / "us", SHARED / "us_2024"


def test_real_college_and_army_counties_keep_their_ages_and_their_movers(tmp_path):
    moves = "scenario,county_fips,year,people,to\nPost,20061,2030,-8000,20161\nCampus,20161,2027,-8000,20061"
    write(tmp_path / "adjustments" / "moves.csv", moves)
    newer = [path for code in (16, 20) for path in US_2024.glob(f"population/*syasex-{code}*")]
    flags = ["--data", tmp_path, "--population", US / "population", *newer, "--states", "ID,KS", "--horizon-year", 2050]
    result = build(tmp_path / "out.duckdb", *flags, "--methods", "ensemble,blend")
    both = result.frame("""
        select method, sum(population) as people from marts.county_projections
        where county_fips in ('20061', '20161') and year = 2050 group by method, scenario
    """)
    assert both.people.tolist() == pytest.approx(both.groupby("method").people.transform("first").tolist())
    madison = result.frame("""
        select population from marts.county_age_projections
        where county_fips = '16065' and age_start = 15 and year = 2030 and scenario = 'uncontrolled'
    """)
    assert madison.population.tolist() == pytest.approx([15922] * 2, rel=0.1)
    assert "Douglas County (20045) from 4,985" in result.findings("children_leap")
    assert "of Idaho's 44 counties ended above the interval" in result.findings("backtest_one_sided")
