"""Tables as offices publish them: ranges of years, years across, differences, and places by name."""

import openpyxl
import pandas as pd
import pytest
from support import NAME, exported

from countycast.cli import main
from countycast.errors import UserError
from countycast.query import places

COUNTY = ["--table", "county_projections", "--method", "ensemble", "--county", "91005"]
PLACES = [
    places.Place("county", "19095", "Iowa County", "Iowa"),
    places.Place("county", "20045", "Douglas County", "Kansas"),
    places.Place("county", "20161", "Riley County", "Kansas"),
    places.Place("county", "31055", "Douglas County", "Nebraska"),
    places.Place("state", "19", "Iowa"),
    places.Place("area", "Manhattan, KS", "Manhattan, KS"),
]


def test_a_wide_difference_by_ages_shows_an_adjustment_from_its_own_year(demo, tmp_path):
    flags = [*COUNTY, "--scenario", "Factory", "--against", "ssp2", "--year", "2028-2031"]
    rows = exported(demo, tmp_path, *flags, "--ages", "65+,0-64", "--wide")
    assert list(rows)[-5:] == ["age_group", "2028", "2029", "2030", "2031"]
    assert (list(rows.age_group), set(rows.against)) == (["65+", "0-64"], {"SSP2"})
    assert rows[["2028", "2029", "2030"]].sum().tolist() == pytest.approx([0, 0, 4000], abs=1)
    assert rows["2030"].dtype == "int64"
    long = exported(demo, tmp_path, *flags).set_index("year")
    assert not [name for name in long if "80" in name or "interval" in name]
    assert long.population[2030] == pytest.approx(4000)
    assert long.households[2029] == pytest.approx(0, abs=1e-6)


def test_a_wide_workbook_is_ready_to_send_and_holds_no_formula(hostile, tmp_path):
    flags = ["--table", "county_projections", "--method", "ensemble", "--scenario", "SSP2", "--year", "2030,2032"]
    for kind in ("xlsx", "csv"):
        out = ["--format", kind, "--out", str(tmp_path / f"out.{kind}")]
        assert main(["export", str(hostile.path), *out, *flags, "--wide"]) == 0
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx")["data"]
    header, *rows = sheet.rows
    assert [cell.value for cell in header[-3:]] == ["state_name", "2030", "2032"]
    assert (len(rows), sheet.freeze_panes, rows[0][-1].number_format) == (36, "G2", "#,##0")
    assert (NAME, "s") in {(cell.value, cell.data_type) for row in rows for cell in row}
    assert sheet.column_dimensions["D"].width > 25
    assert f"'{NAME}" in set(pd.read_csv(tmp_path / "out.csv").county_name)


def test_the_historys_bands_sum_to_its_groups(demo, tmp_path):
    flags = ["--table", "population_history", "--county", "92011", "--year", "2018-2030"]
    rows = exported(demo, tmp_path, *flags, "--ages", "0-17,18-19", "--wide")
    groups = exported(demo, tmp_path, *flags).query("age_start < 20").groupby("year").population.sum()
    assert rows[["2018", "2019", "2020"]].sum().tolist() == pytest.approx(groups.tolist(), abs=8)


def test_a_year_or_method_that_a_scenario_lacks_is_told_of(demo, tmp_path, capsys):
    rows = exported(demo, tmp_path, *COUNTY, "--scenario", "Regional plan,SSP2", "--year", "2050,2060", "--wide")
    assert rows["2060"].isna().tolist() == [True, False]
    assert "Under the ensemble method, the scenario 'Regional plan' ends in 2050" in capsys.readouterr().err
    exported(demo, tmp_path, "--table", "national_projections", "--against", "SSP2")
    assert (
        "did not project the scenario 'SSP2' with the cohort_component and local_level methods"
        in capsys.readouterr().err
    )


@pytest.mark.parametrize(
    ("name", "code"),
    [("riley", "20161"), ("Douglas, KS", "20045"), ("Douglas County Nebraska", "31055"), ("Iowa", "19"),
     ("Iowa County", "19095"), ("manhattan,ks", "Manhattan, KS"), ("20161", "20161")],
)  # fmt: skip
def test_a_place_is_found_by_any_name(name, code):
    assert places.find(name, PLACES).code == code


def test_a_list_is_split_between_places_and_an_ambiguous_name_lists_its_candidates():
    assert [place.code for place in places.find_each(["Riley", "Douglas", "NE"], PLACES[:4], "county")] == [
        "20161",
        "31055",
    ]
    with pytest.raises(UserError, match=r"Douglas County, Kansas \(20045\); Douglas County, Nebraska \(31055\)"):
        places.find("Douglas", PLACES)
