import gzip
import math

import pandas as pd
import pytest
from support import DEMO, build, write

from countycast.demo.__main__ import write_demo


def contents(folder):
    files = {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}
    return {name: gzip.decompress(data) if name.suffix == ".gz" else data for name, data in files.items()}


def test_the_demo_is_what_its_generator_writes_and_is_small(tmp_path):
    write_demo(tmp_path)
    written, committed = contents(tmp_path), contents(DEMO)
    assert [name for name in written | committed if written.get(name) != committed.get(name)] == []
    assert sum(path.stat().st_size for path in DEMO.rglob("*")) < 3e6


def test_every_method_runs_and_the_results_are_marked_as_made_up(demo):
    assert demo.value("select value from marts.build_info where key = 'methods'") == (
        "age_trees,blend,cohort_component,ensemble,growth_share,local_level"
    )
    assert demo.rows("select table_name from duckdb_tables() where estimated_size = 0") == [("age_patterns",)]
    assert demo.value("select count(distinct (fertility, mortality, migration)) from marts.zone_projections") == 27
    assert demo.value("select bool_and(county_name like 'Made-up%') from marts.counties")
    assert "made up" in demo.findings("made_up_data")


def test_every_table_and_column_carries_its_description(demo):
    assert demo.rows("select table_name from duckdb_tables() where comment is null") == []
    assert (
        demo.rows("select table_name, column_name from duckdb_columns() where not internal and comment is null") == []
    )


def test_the_split_county_is_shared_out_and_left_out_of_backtests_before_it(demo):
    assert demo.rows("select county_fips, shared_out_until from marts.counties where shared_out_until > 0") == [
        ("91021", 2002),
        ("91023", 2002),
    ]
    assert demo.value("select count(distinct commuting_zone) from marts.counties where shared_out_until > 0") == 1


def test_the_ensemble_stays_sane_to_2100(demo):
    [(lowest, highest)] = demo.rows("""
        select min(growth_since_launch_pct), max(growth_since_launch_pct) from marts.county_projections
        where method = 'ensemble' and scenario = 'uncontrolled'
    """)
    assert -80 < lowest < 0 < highest < 200


def test_races_stay_plausible_to_2100_and_have_intervals(demo):
    shares = demo.frame("""
        select arg_max(share, year) as last, arg_min(share, year) as first,
            bool_and(upper_80 > population) as has_bounds
        from marts.county_race_projections where method = 'ensemble' and scenario = 'uncontrolled'
        group by county_fips, race
    """)
    assert shares.has_bounds.all()
    assert (shares["last"] >= shares["first"] / 10).all()
    assert (shares["last"] - shares["first"]).abs().max() < 0.45


def test_intervals_widen_and_are_marked_beyond_15_years(demo):
    rows = demo.frame("""
        select year, upper_80 / population as reach, is_interval_extrapolated from marts.county_projections
        where method = 'ensemble' and scenario = 'SSP2' and county_fips = '92007' order by year
    """)
    assert rows.reach[0] == pytest.approx(math.exp(0.028), abs=1e-6)  # ten years after the census of 2010
    assert rows.reach.is_monotonic_increasing
    assert list(rows.is_interval_extrapolated) == [year > 2035 for year in rows.year]


def test_a_backtest_equals_a_run_on_a_history_cut_at_its_launch(demo, tmp_path):
    lines = gzip.decompress(next((DEMO / "population").iterdir()).read_bytes()).splitlines(keepends=True)
    history = write(tmp_path / "cut.txt", b"".join(line for line in lines if int(line[:4]) <= 2010))
    flags = ["--methods", "blend,ensemble,local_level", "--horizon-year", 2025, "--backtest-years", "none"]
    cut = build(tmp_path / "cut.duckdb", "--data", DEMO, "--population", history, "--census-year", 2010, *flags)
    expected = cut.frame("""
        select method, year, county_fips, population as projected, lower_80, upper_80 from marts.county_projections
        where scenario = 'uncontrolled' and year in (2015, 2020) order by all
    """)
    backtest = demo.frame("""
        select method, year, county_fips, projected, lower_80, upper_80 from marts.backtest_counties
        where launch_year = 2010 and method in ('blend', 'ensemble', 'local_level') order by all
    """)
    assert len(expected) == 3 * 2 * 36
    assert expected.notna().all().all()
    pd.testing.assert_frame_equal(backtest, expected, rtol=1e-9)


def test_a_launch_off_the_fives_publishes_the_fives_for_every_method(tmp_path):
    result = build(
        tmp_path / "out.duckdb",
        "--launch-year",
        2018,
        "--horizon-year",
        2062,
        "--backtest-years",
        2000,
        "--backtest-horizon",
        30,
        "--forecaster",
        "ses",
    )
    years = dict(
        result.rows("select method, list(distinct year order by year) from marts.county_projections group by 1")
    )
    assert years.pop("cohort_component") == [
        2018,
        *range(2020, 2060, 5),
    ]  # its last step within the national series is 2058
    assert list(years.values()) == [[2018, *range(2020, 2065, 5)]] * 4
    unused = "deaths.csv: The death rates for 2019 to 2020 are not used, because they come after the launch year"
    assert unused in result.findings("later_rates_unused")
    assert "age_trees method was skipped, because it lacks 30 years" in result.findings("method_skipped")
    assert "from 2000" in result.findings("no_intervals")
    scored = result.rows("select list(distinct year order by year) from marts.backtest_errors group by method")
    assert scored == [([2005, 2010, 2015, 2020],)] * 6  # as far as the history goes
    assert result.value("select max(n) from marts.backtest_errors where level = 'county'") == 34  # less the split
    totals = (
        "select sum(population) from marts.zone_projections where year = 2025 group by fertility, mortality, migration"
    )
    assert len({round(total) for (total,) in result.rows(totals)}) == 9


def test_a_longer_backtest_tests_the_intervals_further_and_changes_none_before(demo, tmp_path):
    flags = ["--methods", "ensemble", "--horizon-year", 2050, "--backtest-horizon", 25, "--no-adjustments"]
    longer = build(tmp_path / "out.duckdb", *flags)
    assert longer.value("select value from marts.build_info where key = 'backtest_years'") == "2000,2005,2010,2015"
    rows = "from marts.county_projections where method = 'ensemble' and scenario = 'uncontrolled'"
    tested = f"select max(year) {rows} and not is_interval_extrapolated"
    assert (demo.value(tested), longer.value(tested)) == (2035, 2040)  # the earliest run is from 2000
    early = f"select year, county_fips, lower_80, upper_80 {rows} and year <= 2035 order by all"
    pd.testing.assert_frame_equal(longer.frame(early), demo.frame(early), rtol=1e-9)


def test_some_states_are_not_called_the_nation(demo):
    warning = demo.findings("migration_beyond_observed")
    assert "the recent average. For these states together, net migration" in warning
    assert "from 2011 to 2020" in warning


def test_the_nation_is_set_beside_each_national_projection(demo):
    ours, theirs = (
        demo.value(f"select population from marts.national_projections where year = 2050 and {run}")
        for run in ("method = 'ensemble' and scenario = 'uncontrolled'", "method = 'ensemble' and scenario = 'SSP3'")
    )
    assert f"{100 * (ours / theirs - 1):.1f}% above SSP3 ({theirs / 1e6:.1f} million, outside" in demo.findings(
        "national_outlook"
    )
    assert "made_up_np2020_d1" in demo.findings("national_outlook")  # though it is no scenario
