"""Any year, any ages and any area."""

import os
import shutil
import subprocess
import sys

import duckdb
import numpy as np
import pandas as pd
import pytest
from scipy.interpolate import PchipInterpolator
from support import OLD_DUCKDB, Warehouse, exported

from countycast.cli import main
from countycast.query.selection import KEYS

RUN = "method = 'ensemble' and scenario = 'SSP2'"
BOUNDED = ["population", "lower_80", "upper_80"]
FLAGS = ["--method", "ensemble", "--scenario", "SSP2"]


def test_bands_in_any_year_sum_to_the_published_groups(demo, compact, tmp_path):
    flags = [*FLAGS, "--year", "2032", "--ages", "0-4,5-17,18-64,65+", "--names", "--county", "92007"]
    rows = exported(demo, tmp_path, *flags)
    assert list(rows.age_group[:4]) == ["0-4", "5-17", "18-64", "65+"]
    assert set(rows.county_name) == {"Made-up City County 204"}
    expected = demo.frame(f"""
        select sum(population * if(year = 2030, 0.6, 0.4)) as people from marts.county_age_projections
        where {RUN} and county_fips = '92007' and year in (2030, 2035) group by age_start order by age_start
    """).people
    bands = rows.groupby("age_start").population.sum()
    assert [bands[0], bands[5] + bands[18], bands[65]] == pytest.approx(
        [expected[0], expected[1:13].sum(), expected[13:].sum()]
    )
    pd.testing.assert_frame_equal(exported(compact, tmp_path, *flags), rows, rtol=1e-9)


def test_without_age_profiles_the_split_is_a_monotone_cubic_and_never_negative(demo, tmp_path):
    plain = Warehouse(shutil.copy(demo.path, tmp_path / "plain.duckdb"))
    with duckdb.connect(plain.path) as connection:
        connection.execute("delete from rates.age_profiles")
    rows = exported(plain, tmp_path, *FLAGS, "--year", "2020", "--ages", "single")
    assert rows.population.min() >= 0
    assert list(rows.age_group[84:86]) == ["84", "85+"]
    college = rows.query("county_fips == '92011' and race == 'White NH' and sex == 'Male'").population.to_numpy()
    cumulative = np.r_[0, college[:85].cumsum()]
    curve = PchipInterpolator(range(0, 90, 5), cumulative[::5])
    assert cumulative[5:81] == pytest.approx(curve(range(5, 81)))


@pytest.mark.parametrize("version", ["current", "1.1"])
def test_the_macro_serves_sql_under_any_file_name(demo, compact, tmp_path, version):
    if version == "1.1" and not OLD_DUCKDB.is_dir():
        pytest.skip("DuckDB 1.1 is not installed; `make test` tries to install it")
    query = f"""
        select (select sum(population) from marts.age_band(2032, 5, 17) where {RUN} and county_fips = '92007'),
            population, lower_80, upper_80
        from marts.age_band_intervals(2032, 5, 17) where {RUN} and area = '92007'
    """
    program = (
        f"import duckdb, sys; db = duckdb.connect(sys.argv[1], read_only=True); print(*db.sql({query!r}).fetchall()[0])"
    )
    environment = os.environ | ({"PYTHONPATH": str(OLD_DUCKDB)} if version == "1.1" else {})
    flags = [*FLAGS, "--year", "2032", "--ages", "5-17", "--county", "92007", "--table", "county_projections"]
    [expected] = exported(demo, tmp_path, *flags)[["population", *BOUNDED]].to_numpy()
    for warehouse in (demo, compact):
        printed = subprocess.check_output([sys.executable, "-c", program, warehouse.path], env=environment)
        assert [*map(float, printed.split()[-4:])] == pytest.approx(expected)  # after a progress bar, if any


@pytest.mark.parametrize("table", ["county", "area", "state", "national"])
def test_a_band_of_everyone_has_the_totals_bounds_and_the_others_less_than_their_groups_sum(demo, tmp_path, table):
    flags = ["--method", "ensemble,local_level", "--table", f"{table}_projections", "--year", "2040"]
    totals = exported(demo, tmp_path, *flags)
    totals = totals.sort_values(["method", "scenario", *KEYS[f"{table}_projections"]])
    rows = exported(demo, tmp_path, *flags, "--ages", "0+,20-24,25-29,20-29")
    bands = {name: part[BOUNDED].to_numpy() for name, part in rows.groupby("age_group")}
    assert bands["0+"] == pytest.approx(totals[BOUNDED].to_numpy())
    groups, is_path = bands["20-24"] + bands["25-29"], (totals.method == "local_level").to_numpy()
    assert bands["20-29"][is_path] == pytest.approx(groups[is_path])
    assert (np.sign((bands["20-29"] - groups).round(6))[~is_path] == [0, 1, -1]).all()


def test_a_five_year_band_has_its_groups_bounds_in_any_year_and_a_single_age_wider_ones(demo, tmp_path):
    flags = [*FLAGS, "--table", "county_age_projections", "--year", "2020,2033"]
    groups = exported(demo, tmp_path, *flags).query("age_start == 20").sort_values(["year", "county_fips"])
    rows = exported(demo, tmp_path, *flags, "--ages", "20-24,22").eval("reach = upper_80 / population")
    whole, single = (rows[rows.age_group == name] for name in ("20-24", "22"))
    assert whole[BOUNDED].to_numpy() == pytest.approx(groups[BOUNDED].to_numpy())
    assert (single.reach.to_numpy() > whole.reach.to_numpy()).all()


def test_a_summary_between_years_keeps_its_identities(demo, tmp_path):
    area = [*FLAGS, "--area", "made-up metro", "--year", "2033"]
    [row] = exported(demo, tmp_path, *area, "--table", "area_projections").itertuples()
    [old] = exported(demo, tmp_path, *area, "--table", "area_projections", "--ages", "65+").itertuples()
    counties = exported(demo, tmp_path, *area, "--table", "county_projections")
    assert len(counties) == 4
    assert row.population == pytest.approx(counties.population.sum())
    assert row.share_65_plus == pytest.approx(old.population / row.population)
    assert counties.lower_80.sum() < row.lower_80 < row.population < row.upper_80 < counties.upper_80.sum()
    races = exported(demo, tmp_path, *area, "--table", "county_race_projections")
    assert races.groupby("county_fips").share.sum().tolist() == pytest.approx([1] * 4)


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--year", "2019"], "runs from 2020 to 2100"),
        (["--ages", "90+"], "would split the oldest age group, 85 and over"),
        (["--ages", "17-5"], "Write 5-17"),
        (["--ages", "teens"], "is not an age or a range of ages"),
        (["--ages", "5-17", "--table", "zones"], "cannot be split"),
        (["--ages", "5-17", "--table", "state_projections", "--county", "92007"], "has no county_fips column"),
        (["--area", "metro"], "Did you mean 'Made-up Metro'?"),
    ],
)
def test_a_question_with_no_answer_is_refused(demo, tmp_path, capsys, flags, message):
    assert main(["export", str(demo.path), "--out", str(tmp_path / "out"), "--format", "csv", *flags]) == 1
    assert message in capsys.readouterr().err


@pytest.mark.parametrize("call", ["single_ages(2032)", "age_band(2032, 5, 17)", "age_band_intervals(2032, 5, 17)"])
def test_an_attached_macro_never_answers_from_another_warehouse(demo, compact, call):
    with duckdb.connect() as connection:
        connection.execute(f"attach '{demo.path}' as a (read_only); attach '{compact.path}' as b (read_only); use b")
        assert connection.sql(f"select count(*) from b.marts.{call}").fetchall()[0][0] > 0
        with pytest.raises(duckdb.Error, match="belongs to another warehouse"):
            connection.sql(f"select count(*) from a.marts.{call}").fetchall()
