"""Builds on small histories whose right answers can be worked out by hand."""

import gzip
import hashlib

import openpyxl
import pandas as pd
import pytest
from support import AGES, QUICK, build, exported, plain_history, seer_line, write

DESCRIPTION = "unit: thousands\nrebase: no"
BASE = ["--scenario", "uncontrolled"]


def singly(year, county, sex, age):
    return 10 + (90 if age == 19 else 0) + (age * 7 + year) % 5 * (sex == "Male")


@pytest.fixture(scope="module")
def planners(tmp_path_factory):
    data = tmp_path_factory.mktemp("planners")
    keys = [(year, county, sex, age) for year in (2015, 2020) for county in ("09110", "09120", "10001", "10003")
            for sex in ("Male", "Female") for age in range(86)]  # fmt: skip
    table = pd.DataFrame([(*key, singly(*key)) for key in keys], columns=["year", "county", "sex", "age", "population"])
    write(data / "population" / "history.csv", table)
    workbook = openpyxl.Workbook()
    for row in (
        ["Made-up list of metropolitan areas"],
        [],
        ["CBSA Code", "CSA Code", "CBSA Title", "CSA Title", "County/County Equivalent", "State Name",
         "FIPS State Code", "FIPS County Code"],
        ["11111", "", "One-Two, DE", "", "Kent County", "Delaware", "10", "001"],
        ["11111", "", "One-Two, DE", "", "New Castle County", "Delaware", "10", "003"],
        ["22222", "1", "Across, DE-MD", "Wide", "Kent County", "Delaware", "10", "001"],
        ["22222", "1", "Across, DE-MD", "Wide", "Cecil County", "Maryland", "24", "015"],
        ["33333", "", "Old Borders, CT", "", "Hartford County", "Connecticut", "09", "003"],
        [],
        ["Note: made up."],
        ["Internet Release Date: never"],
    ):  # fmt: skip
        workbook.active.append(row)
    workbook.save(write(data / "geography" / "list1.xlsx", ""))
    write(data / "geography" / "own.csv", "area_name,county_fips\nKent,10001\n")

    kansas = plain_history([2015, 2020], ["20161", "20061", "20027"])
    write(data / "population" / "kansas.csv", kansas.rename(columns={"population": "N"}))
    write(data / "population" / "kansas.csv.yml", "columns: {N: population}")
    write(data / "controls" / "plan.csv", "fips,2020,2030,Jobs 2030\n20161,60,66,30\n20061,52,50,20\nTotal,112,116,50")
    write(data / "controls" / "plan.csv.yml", DESCRIPTION)
    write(data / "controls" / "outlook.csv", "fips,2020,2030,2040\n20161,60000,66000,70000")
    write(data / "geography" / "areas.csv", "area_name,fips,Contact\nValley,20161,North office\nValley,20061,Depot")
    write(data / "adjustments" / "mill.csv", "scenario,fips,year,people\nMill,20027,2030,300\nMill,Total,2030,300")

    write(data / "population" / "left_out.csv", plain_history([2015, 2020], ["92001"], lambda *_: 200))
    kept = pd.concat([table, kansas]).query("year == 2020").population.sum()
    totals = [kept, kept + 36 * 200]  # the second is within 5% of the first
    write(data / "controls" / "all.csv", pd.DataFrame({"scenario": ["Kept", "Whole"], 2020: totals, 2030: totals}))
    return build(data / "out.duckdb", "--data", data, "--states", "CT,DE,KS", "--rebase-controls", *QUICK)


@pytest.mark.xdist_group("planners")
class TestAPlannersFiles:
    def test_the_launch_year_gives_the_files_own_figures(self, planners, tmp_path):
        rows = exported(planners, tmp_path, "--year", "2020", "--ages", "single", "--state", "09,10", *BASE)
        assert len(rows) == 4 * 2 * 86
        expected = [singly(2020, row.county_fips, row.sex, row.age_start) for row in rows.itertuples()]
        assert rows.population.tolist() == pytest.approx(expected)

    def test_later_years_keep_the_countys_peak_at_its_age(self, planners, tmp_path):
        """Age 19 has 70% of its group at the launch. With so few people, part of that is taken for a large cohort."""
        rows = exported(planners, tmp_path, "--year", "2028", "--ages", "15-19,19", "--county", "10001", *BASE)
        bands = rows.groupby("age_group").population.sum()
        assert 0.5 < bands["19"] / bands["15-19"] < 0.7

    def test_metropolitan_areas_are_published_only_whole(self, planners, tmp_path):
        rows = exported(
            planners, tmp_path, "--table", "area_projections", "--area", "One-Two, DE,Kent", "--year", "2020", *BASE
        )
        people = dict(zip(rows.area_name, rows.population, strict=True))
        assert people["One-Two, DE"] == 2 * people["Kent"]
        assert planners.value("select count(distinct area_name) from marts.areas") == 3  # with Valley
        assert 'lacks some or all of their counties. This affects "Across, DE-MD"' in planners.findings("area_skipped")
        assert 'other borders than the history\'s. This affects "Old Borders, CT"' in planners.findings("area_skipped")

    def test_a_description_is_obeyed_and_recorded_and_what_was_left_out_is_told(self, planners):
        people = dict(
            planners.rows(
                "select scenario, population from marts.county_projections where year = 2025 and county_fips = '20161'"
            )
        )
        assert people["plan"] == pytest.approx(63000, rel=0.002)
        assert people["outlook"] < 58000
        recorded = planners.value("select value from marts.build_info where key = 'input_file:controls/plan.csv.yml'")
        assert hashlib.sha256(DESCRIPTION.encode()).hexdigest() in recorded
        for check_name, texts in {
            "columns_left_out": ["plan.csv: Column 'Jobs 2030'", "areas.csv: Column 'Contact'"],
            "rows_left_out": ["plan.csv: 2 rows are left out", "mill.csv: 1 row is left out"],
            "assumed": [
                "the scenario, 'plan', is taken from the file's name",
                "mill.csv: The table has no base_scenario",
            ],
            "counts_scaled": ["plan.csv: The counts are multiplied by 1,000"],
        }.items():
            assert [text for text in texts if text not in planners.findings(check_name)] == []

    def test_a_control_for_the_whole_history_is_not_squeezed_into_some_of_its_states(self, planners):
        scenarios = {name for (name,) in planners.rows("select distinct scenario from marts.projections")}
        assert scenarios == {"Kept", "uncontrolled", "plan", "outlook", "Mill"}
        assert 'The control total "Whole" was skipped' in planners.findings("control_skipped")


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
    change = "b.txt.gz (2009) to d.csv (2010). Between those years the total changes by -80.22%"
    assert change in result.findings("source_seam")
    assert "77 people" in result.findings("people_in_no_county")
    assert "2012" in result.findings("unused_years")
    assert "in 2005 (+355%)" in result.findings("population_jump")
    assert "(500 males)" in result.findings("sex_ratio")
    assert "projected like households" in result.findings("group_quarters")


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
