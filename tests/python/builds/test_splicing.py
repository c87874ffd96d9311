"""Seams and missing races. Each state has one kind, and nobody's true numbers ever change but in the fourth."""

import re

import pandas as pd
import pytest
from support import build, plain_history, write

pytestmark = pytest.mark.xdist_group("splicing")
OLD = {"White NH": 600, "Black NH": 200, "Hispanic": 100, "Other NH": 100}
NEW = OLD | {"White NH": 660, "Other NH": 150}
SHARED_YEAR, NO_SHARED_YEAR, BY_AGE, ONE_SERIES, NEWER_LACKS_RACES, OLDER_LACKS_RACES = map(str, range(91, 97))


def people(state, years, races, times=lambda year, age, race: 1):
    return pd.concat(
        plain_history(
            years,
            [f"{state}001", f"{state}003"],
            lambda year, _, __, age, race=race: races[race] * times(year, age, race),
        ).assign(race=race)
        for race in races
    )


def without_races(table):
    return table.groupby(["year", "county", "sex", "age"], as_index=False).population.sum()


@pytest.fixture(scope="module")
def spliced(tmp_path_factory):
    folder = tmp_path_factory.mktemp("splicing")
    before, through, after = range(2005, 2020), range(2005, 2021), range(2020, 2025)

    def growing(year, age, race):
        return 1 + (year - 2005) / 100

    def one_cohort(year, age, race):
        return 3 if (race, age) == ("Hispanic", (year - 1985) // 5 * 5) else 1

    files = {
        SHARED_YEAR: (people("91", through, OLD), people("91", after, NEW)),
        NO_SHARED_YEAR: (people("92", before, OLD), people("92", after, NEW)),
        BY_AGE: (people("93", before, OLD), people("93", after, OLD, lambda _, age, __: 1.2 if age >= 65 else 1)),
        ONE_SERIES: (people("94", before, OLD, growing), people("94", after, OLD, growing)),
        NEWER_LACKS_RACES: (people("95", through, OLD, one_cohort), without_races(people("95", after, NEW))),
        OLDER_LACKS_RACES: (without_races(people("96", through, OLD)), people("96", after, NEW)),
        "97": (people("97", range(2005, 2025), OLD, growing),),
    }
    for state, tables in files.items():
        for name, table in zip(("old", "new"), tables, strict=False):
            write(folder / "population" / f"{state}_{name}.csv", table.round())
    controls = [("High", year, 91, 1.1 * 72 * 1110 + 100 * (year - 2024)) for year in (2020, 2030, 2040)]
    write(folder / "controls" / "own.csv", pd.DataFrame(controls, columns=["scenario", "year", "state", "population"]))
    return build(folder / "out.duckdb", "--data", folder, "--keep-races", "--horizon-year", 2040)


def races_in(spliced, state, method, year):
    return dict(
        spliced.rows(f"""
            select race, sum(population) / 72 from marts.county_race_projections
            where county_fips like '{state}%' and method = '{method}' and scenario = 'uncontrolled' and year = {year}
            group by 1
        """)
    )


@pytest.mark.parametrize("method", ["blend", "ensemble", "local_level"])
@pytest.mark.parametrize("state", [SHARED_YEAR, NO_SHARED_YEAR, OLDER_LACKS_RACES])
def test_a_seam_is_never_growth(spliced, state, method):
    assert races_in(spliced, state, method, 2035) == pytest.approx(NEW, rel=0.01)


@pytest.mark.parametrize("method", ["blend", "ensemble"])
def test_a_step_at_some_ages_is_not_growth_either(spliced, method):
    at_launch = races_in(spliced, BY_AGE, method, 2024)
    assert races_in(spliced, BY_AGE, method, 2035) == pytest.approx(at_launch, rel=0.02)


def test_one_series_cut_into_two_files_is_projected_as_one(spliced):
    for method in ("blend", "ensemble"):
        assert races_in(spliced, ONE_SERIES, method, 2040) == pytest.approx(races_in(spliced, "97", method, 2040))


def test_the_history_stays_as_observed_and_each_step_is_reported(spliced):
    assert spliced.rows("""
        select distinct year, population from marts.population_history
        where county_fips = '91001' and race = 'Other NH' and year in (2019, 2020) order by 1
    """) == [(2019, 100), (2020, 150)]
    assert spliced.rows("""
        select state_fips, round(seam_step_pct, 6), seam_treatment from marts.history_sources
        where race = 'Other NH' and year = 2020 and state_fips in ('91', '92', '94') order by 1
    """) == [("91", 50, "measured"), ("92", 50, "estimated"), ("94", pytest.approx(100 / 114), "kept")]
    assert spliced.value("select count(*) from marts.data_checks where check_name = 'source_seam'") == 3
    assert re.search(r"history of State \d+, State \d+ and State \d+ changes source", spliced.findings("source_seam"))


def test_races_follow_their_cohort_and_are_marked_as_estimated(spliced):
    shares = spliced.rows("""
        select age_start, sum(population) filter (where race = 'Hispanic') / sum(population), sum(population) / 4
        from marts.population_history where county_fips like '95%' and year = 2024 and age_start between 35 and 45
        group by 1 order by 1
    """)
    # Four fifths of the cohort that had 300 Hispanic people in 1,200 have moved up.
    expected = [(35, 140 / 1040, 1110), (40, 260 / 1160, 1110), (45, 0.1, 1110)]
    assert shares == [pytest.approx(row) for row in expected]
    assert spliced.rows("""
        select state_fips, min(year), max(year) from marts.history_sources where is_race_estimated group by 1 order by 1
    """) == [("95", 2020, 2024), ("96", 2005, 2019)]
    assert "each race is estimated for 2020 to 2024 in State 95" in spliced.findings("races_estimated")
    assert spliced.rows(
        "select distinct level, n from marts.backtest_errors where level like 'county%' order by 1"
    ) == [
        ("county", 14),
        ("county_age", 14 * 18),
        ("county_race", 10 * 4),
    ]


def test_a_control_stays_as_published_and_its_leap_names_the_flag(spliced):
    assert spliced.value("""
        select population from marts.state_projections
        where method = 'blend' and scenario = 'High' and year = 2025 and state_fips = '91'
    """) == pytest.approx(1.1 * 72 * 1110 + 100)
    assert '"High" (+10% at all ages in State 91)' in spliced.findings("control_leap")
    assert "--rebase-controls" in spliced.findings("control_leap")
