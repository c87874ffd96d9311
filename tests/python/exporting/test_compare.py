"""The new warehouse is the demo, edited so that its three parts are known."""

import shutil

import duckdb
import pandas as pd
import pytest

from countycast.cli import main

RUN = ["--method", "ensemble", "--scenario", "uncontrolled"]


@pytest.fixture(scope="module")
def later(demo, tmp_path_factory):
    """From 2025. One county had 100 more people in 2020, 130 more in 2025, and gains 2 more each year after."""
    path = shutil.copy(demo.path, tmp_path_factory.mktemp("later") / "later.duckdb")
    with duckdb.connect(path) as connection:
        connection.execute("""
            update marts.build_info set value = '2025' where key = 'launch_year';
            delete from marts.national_projections where year = 2020;
            delete from marts.counties where county_fips = '91015';
            update marts.population_history set population = population + 100
            where (county_fips, year, race, sex, age_start) = ('92007', 2020, 'Hispanic', 'Male', 40);
            update marts.county_projections set population = population + 130 + 2 * (year - 2025)
            where county_fips = '92007'
        """)
    return path


def test_the_three_parts_are_found_in_the_county_and_in_every_place_that_holds_it(demo, later, tmp_path, capsys):
    assert main(["compare", str(demo.path), str(later), "--year", "2050", *RUN, "--out", str(tmp_path / "a.csv")]) == 0
    rows = pd.read_csv(tmp_path / "a.csv", dtype={"area": str}).set_index("area")
    parts = ["revision", "surprise", "outlook"]
    for area, right in (("92007", [100, 30, 50]), ("92", [100, 30, 50]), ("93", [0, 0, 0])):
        assert rows.loc[area, parts].tolist() == pytest.approx(right, abs=1e-6)
    assert rows[parts].sum(axis=1).tolist() == pytest.approx((rows.new - rows.old).tolist(), abs=1e-6)
    printed = capsys.readouterr()
    assert "launch_year changed from 2020 to 2025" in printed.out
    assert ["+100", "+30", "+50"] in [line.split()[-4:-1] for line in printed.out.splitlines() if "County" in line]
    assert "Only the old warehouse has" in printed.err
    assert "(91015)" in printed.err
    assert "91015" not in rows.index


def test_filters_keep_the_places_within_them(demo, later, tmp_path):
    out = tmp_path / "a.parquet"
    assert (
        main(["compare", str(demo.path), str(later), "--state", "93", "--year", "2041", *RUN, "--out", str(out)]) == 0
    )
    assert set(pd.read_parquet(out).query("level != 'area'").area.str[:2]) == {"93"}
    flags = ["--county", "92007", "--ages", "0-39,40+", *RUN, "--out", str(out)]
    assert main(["compare", str(demo.path), str(later), *flags]) == 0
    assert pd.read_parquet(out).revision.tolist() == pytest.approx([0, 100], abs=1e-6)


@pytest.mark.parametrize(
    ("flags", "message"),
    [([], "Swap the two files"), (["--out", "a.txt"], "give --format"), (["--year", "2022"], "runs from 2025 to 2100")],
)
def test_a_comparison_that_cannot_be_made_says_why(demo, later, flags, message, capsys):
    assert main(["compare", *map(str, [demo.path, later] if flags else [later, demo.path]), *flags]) == 1
    assert message in capsys.readouterr().err
