"""Builds on small histories whose right answers can be worked out by hand."""

import gzip

import pandas as pd
import pytest
from support import AGES, DEMO, build, plain_history, seer_line, write

SCENARIO = "=O'Brien's <b>\"high\"</b>"
COLLEGE, TOWN, ELSEWHERE = "91001", "91003", "92001"


def steady(year, county, sex, age):
    return 100 + (900 if (county, age) == (COLLEGE, 20) else 0)


@pytest.fixture(scope="module")
def two_years(tmp_path_factory):
    data = tmp_path_factory.mktemp("own") / 'it\'s {{ my }} "data" [1]'
    history = plain_history([2015, 2020], [COLLEGE, TOWN, ELSEWHERE], steady)
    write(data / "population" / "history.csv", history)
    census = history[history.year == 2020]
    write(data / "group_quarters" / "total.csv", census)
    write(data / "group_quarters" / "household.csv", census.assign(population=100))
    controls = [
        (SCENARIO, 2020, 91, 9000),
        (SCENARIO, 2030, 91, 11000),
        ("Far", 2020, 92, 36000),
        ("Far", 2030, 92, 36000),
    ]
    write(
        data / "controls" / "own.csv",
        pd.DataFrame(controls, columns=["scenario", "year", "state", "population"]),
    )
    write(data / "controls" / "ssp.csv", (DEMO / "controls" / "made_up_scenarios.csv").read_bytes())
    return build(data / "out.duckdb", "--data", data, "--no-dampening")


@pytest.mark.xdist_group("two_years")
class TestTwoYearsFiveApart:
    def test_a_steady_college_county_stays_steady(self, two_years):
        rows = two_years.rows(f"""
            select method, age_start, min(population), max(population) from marts.county_age_projections
            where county_fips = '{COLLEGE}' and scenario = 'uncontrolled' and age_start in (20, 25) group by all
        """)
        assert {row[0] for row in rows} == {"blend", "ensemble", "local_level"}
        for _, age, lowest, highest in rows:
            # Girls are 1 in 2.05 births but half of this history, so its women thin out a little.
            assert (lowest, highest) == pytest.approx((2000, 2000) if age == 20 else (200, 200), abs=10)

    def test_a_state_is_held_to_its_own_totals_and_no_further(self, two_years):
        rows = two_years.rows("""
            select distinct year, round(population, 3) from marts.state_projections
            where state_fips = '91' and scenario != 'uncontrolled' order by 1
        """)
        assert rows == [(2020, 9000), (2025, 10000), (2030, 11000)]
        assert two_years.rows("select distinct scenario from marts.projections order by 1") == [
            (SCENARIO,),
            ("uncontrolled",),
        ]
        assert "ends in 2030" in two_years.findings("control_ends_early")
        assert "covers 1 state" in two_years.findings("control_covers_some_states")

    def test_what_does_not_fit_is_skipped_and_reported(self, two_years):
        assert "SSP1" in two_years.findings("control_skipped")
        assert "Far for state 92" in two_years.findings("control_far_from_history")
        assert COLLEGE in two_years.findings("unknown_county")
        assert (
            two_years.value("select count(lower_80) from marts.county_projections where method != 'local_level'") == 0
        )
        assert "15 years of history" in two_years.findings("no_intervals")
        assert "under four points" in two_years.findings("forecast_fallback")


def test_seer_files_and_a_table_splice_with_nothing_counted_twice(tmp_path):
    def seer(county, years, ages, origin):
        lines = (
            seer_line(year, county, race, origin, sex, age, 30)
            for year in years
            for race in (1, 2)
            for sex in (1, 2)
            for age in ages
        )
        return "".join(lines)

    write(
        tmp_path / "in" / "a.txt",
        seer("12025", range(2000, 2005), range(20), 9) + seer_line(2003, "99999", people=77),
    )
    write(tmp_path / "in" / "b.txt.gz", gzip.compress(seer("12086", range(2005, 2011), range(91), 1).encode()))
    write(tmp_path / "in" / "c.txt", seer("10001", range(2002, 2012), range(19), 0))
    table = plain_history(range(2010, 2013), ["12086"], lambda year, county, sex, age: 50 if sex == "Male" else 10)
    write(tmp_path / "in" / "d.csv", pd.concat(table.assign(race=race) for race in ("White", "Asian")))
    result = build(tmp_path / "out.duckdb", "--population", tmp_path / "in", "--horizon-year", 2020)

    totals = dict(
        result.rows("select year, sum(population) from marts.population_history where county_fips = '12086' group by 1")
    )
    assert totals == {year: 2400 if year < 2005 else 10920 if year < 2010 else 2160 for year in range(2000, 2013)}
    assert result.rows("select county_name, state_name from marts.counties") == [
        ("Kent County", "Delaware"),
        ("Miami-Dade County", "Florida"),
    ]
    assert result.rows("select distinct race from marts.projections order by 1") == [
        ("Black",),
        ("Other",),
        ("White",),
    ]
    assert result.rows("select distinct year from marts.projections order by 1") == [
        (2011,),
        (2015,),
        (2020,),
    ]
    assert "b.txt.gz (2009) to d.csv (2010). Its total steps -80.22%" in result.findings("source_seam")
    assert "77 people" in result.findings("people_in_no_county")
    assert "2012" in result.findings("unused_years")
    assert "in 2005 moved +355%" in result.findings("population_jump")
    assert "has 500" in result.findings("sex_ratio")
    assert "they are zero" in result.findings("group_quarters")


def test_growth_share_returns_the_national_totals_of_the_papers_table_2(tmp_path):
    thousands = [308936, 322366, 335805, 349439, 363584, 377474, 391946, 405254, 419854, 433581, 447308]
    totals = {year: 1000 * count for year, count in zip(range(2010, 2065, 5), thousands, strict=True)}
    counties = [f"91{number:03d}" for number in range(1, 41)]
    write(
        tmp_path / "population" / "made_up.csv",
        plain_history([2001, 2006], counties, lambda *_: 300716000 / 40 / 2 / len(AGES)),
    )
    controls = [
        (name, year, total * multiple) for name, multiple in (("A1", 1), ("A2", 1.05)) for year, total in totals.items()
    ]
    write(tmp_path / "controls" / "rpa.csv", pd.DataFrame(controls, columns=["scenario", "year", "population"]))
    base = [
        (county, year, 1000 + (place - 12) * (year - 2006))
        for place, county in enumerate(counties)
        for year in (2010, 2030)
    ]
    write(
        tmp_path / "base_projection" / "base.csv",
        pd.DataFrame(base, columns=["county", "year", "population"]),
    )
    areas = pd.DataFrame({"GEOID": counties, "NAME": "Made-up County", "ALAND_SQMI": range(140, 100, -1)})
    write(tmp_path / "geography" / "gazetteer.txt", areas)
    result = build(
        tmp_path / "out.duckdb", "--data", tmp_path, "--methods", "growth_share", "--baseline-scenario", "A1"
    )

    assert dict(
        result.rows("select year, population from marts.national_projections where scenario = 'A1' and year > 2006")
    ) == pytest.approx(totals)
    assert result.rows("select year, hi_counties from marts.growth_share_steps order by 1 limit 1") == [(2035, 2)]
    first = result.value(
        "select population from marts.county_projections "
        "where scenario = 'A2' and year = 2020 and county_fips = '91001'"
    )
    assert first == pytest.approx(1.05 * totals[2020] * (1000 - 12 * 14) / (40000 + 300 * 14))


def test_a_control_for_the_whole_history_is_not_squeezed_into_some_of_its_states(tmp_path):
    people = {"91001": 95, "92001": 5}
    write(
        tmp_path / "population" / "history.csv",
        plain_history([2015, 2020], people, lambda _, county, *__: people[county]),
    )
    controls = [(name, year, total) for name, total in (("Whole", 3600), ("Kept", 3420)) for year in (2020, 2030)]
    write(tmp_path / "controls" / "own.csv", pd.DataFrame(controls, columns=["scenario", "year", "population"]))
    result = build(tmp_path / "out.duckdb", "--data", tmp_path, "--states", "91")
    assert result.rows("select distinct scenario from marts.projections order by 1") == [("Kept",), ("uncontrolled",)]
    assert "Whole not applied" in result.findings("control_skipped")
