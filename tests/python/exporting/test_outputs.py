"""Exports, from a warehouse with a hostile county name."""

import shutil

import duckdb
import openpyxl
import pandas as pd
import pytest
from support import NAME, Warehouse, message_count

from countycast.cli import main
from countycast.exporting import export


def exported(warehouse, out, *flags):
    assert main(["export", str(warehouse.path), "--out", str(out), *flags]) == 0
    return out


def test_filters_take_codes_and_names(demo, tmp_path):
    flags = [
        "--state",
        "makebelieve",
        "--county",
        "91003,Made-up Farm County 101",
        "--method",
        "blend",
        "--scenario",
        "ssp2",
        "--year",
        "2050",
    ]
    rows = pd.read_parquet(exported(demo, tmp_path / "out", "--format", "parquet", *flags))
    assert len(rows) == 2 * 144
    assert rows.population.sum() == pytest.approx(
        demo.value("""
        select sum(population) from marts.county_projections
        where method = 'blend' and scenario = 'SSP2' and year = 2050 and county_fips in ('91001', '91003')
    """)
    )


def test_the_hauer_layout_uses_the_papers_codes(demo, tmp_path):
    rows = pd.read_csv(exported(demo, tmp_path / "out", "--format", "hauer"), dtype={"STATE": str, "COUNTY": str})
    assert list(rows) == [
        "YEAR",
        "SEX",
        "STATE",
        "COUNTY",
        "GEOID",
        "RACE",
        "AGE",
        "SSP1",
        "SSP2",
        "SSP3",
        "SSP4",
        "SSP5",
    ]
    assert len(rows) == 17 * 36 * 144
    cell = rows.query("YEAR == 2050 and SEX == 2 and STATE == '92' and COUNTY == '007' and RACE == 3 and AGE == 18")
    assert cell.SSP4.item() == pytest.approx(
        demo.value("""
        select population from marts.projections where method = 'blend' and scenario = 'SSP4' and year = 2050
        and county_fips = '92007' and sex = 'Female' and race = 'Hispanic' and age_start = 85
    """)
    )


@pytest.mark.parametrize("label", ["SSP4", "SSP4d"])
def test_ssp4_is_found_under_either_label_and_an_empty_cell_draws_a_warning(demo, tmp_path, capsys, label):
    old = Warehouse(shutil.copy(demo.path, tmp_path / "old.duckdb"))
    with duckdb.connect(old.path) as connection:
        for table in ("projections", "national_projections"):
            connection.execute(f"update marts.{table} set scenario = '{label}' where scenario = 'SSP4'")
    hauer = [tmp_path / "out", "--format", "hauer", "--county", "92007"]
    assert pd.read_csv(exported(old, *hauer)).notna().all().all()
    assert message_count(capsys.readouterr().err) == 0
    for asked in ("SSP4", "SSP4d"):
        assert pd.read_csv(exported(old, *hauer, "--scenario", f"SSP1,SSP2,{asked}")).SSP4.notna().all()
        assert "empty cells for SSP3 and SSP5, because" in capsys.readouterr().err
    with duckdb.connect(old.path) as connection:
        connection.execute("delete from marts.projections where scenario = 'SSP5' and year > 2050")
    exported(old, *hauer)
    assert "empty cells for SSP5 (from 2055 on), because" in capsys.readouterr().err


def test_spreadsheets_keep_zeros_and_hold_no_formulas(hostile, tmp_path):
    flags = ["--table", "county_projections", "--year", "2100"]
    sheet = openpyxl.load_workbook(exported(hostile, tmp_path / "out.xlsx", "--format", "xlsx", *flags))["data"]
    cells = {(cell.value, cell.data_type) for row in sheet for cell in row}
    assert {("01001", "s"), (NAME, "s")} <= cells
    assert not [value for value, kind in cells if kind == "f"]
    rows = pd.read_csv(exported(hostile, tmp_path / "out.csv", "--format", "csv", *flags), dtype=str)
    assert "'" + NAME in set(rows.county_name)
    assert "01001" in set(rows.county_fips)


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--format", "xlsx"], "more than Excel's limit"),
        (
            ["--format", "csv", "--scenario", "SSP9"],
            "--scenario: 'SSP9' is not in marts.projections, which has Factory",
        ),
        (["--format", "csv", "--county", "1' or '1"], "is not in this warehouse"),
        (["--format", "csv", "--table", "counties", "--year", "2050"], "has no year column"),
        (["--format", "hauer", "--method", "local_level"], "SSP1 to SSP5, and the chosen rows have none of them"),
    ],
)
def test_an_export_that_cannot_be_right_is_refused(demo, tmp_path, capsys, flags, message):
    assert demo.value("select count(*) from marts.projections") > export.EXCEL_ROWS
    assert main(["export", str(demo.path), "--out", str(tmp_path / "out"), *flags]) == 1
    assert message in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


def test_no_output_replaces_a_warehouse(hostile):
    assert main(["report", str(hostile.path), "--out", str(hostile.path)]) == 1
    assert hostile.value("select count(*) from marts.counties") == 36


def test_the_format_follows_the_files_name_unless_it_is_given(demo, tmp_path, capsys):
    export = ["export", str(demo.path), "--table", "methods", "--out"]
    for name, read in (("a.csv", pd.read_csv), ("a.parquet", pd.read_parquet), ("A.XLSX", pd.read_excel)):
        assert main([*export, str(tmp_path / name)]) == 0
        assert read(tmp_path / name).method[0] == "ensemble"
    assert main([*export, str(tmp_path / "b.xlsx"), "--format", "csv"]) == 0
    assert (tmp_path / "b.xlsx").read_text().startswith("method,")
    assert main([*export, str(tmp_path / "a.txt")]) == 1
    message = "a.txt does not say which format to write. End the name in .csv, .parquet or .xlsx, or give --format."
    assert message in capsys.readouterr().err


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--county", "Makebelieve"], "--county: 'Makebelieve' is not a county, but a state. Use the state option."),
        (["--state", "Made-up Metro"], "--state: 'Made-up Metro' is not a state, but an area. Use the area option."),
        (["--state", "KS"], "'KS' is not in this warehouse. Choose from Makebelieve, Pretendia and Fictionland."),
        (["--scenario", "steady_migration"], "To add that scenario, build again with --variants."),
    ],
)
def test_an_unknown_name_comes_with_the_next_step(demo, tmp_path, capsys, flags, message):
    assert main(["export", str(demo.path), "--out", str(tmp_path / "a.csv"), *flags]) == 1
    assert message in capsys.readouterr().err


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--year", "2030", "2040"], "'2040' is one argument too many. Put commas between"),
        (["--place", "Kent"], "this command has no option --place. See `countycast export --help`."),
    ],
)
def test_a_stray_argument_is_explained(capsys, flags, message):
    with pytest.raises(SystemExit, match="2"):
        main(["export", "a.duckdb", "--out", "a.csv", *flags])
    assert message in capsys.readouterr().err


def test_a_data_directory_is_not_taken_for_a_missing_warehouse(tmp_path, capsys):
    assert main(["checks", str(tmp_path)]) == 1
    assert "is a folder, and not a warehouse" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("ages", "warning"),
    [("0-18,18-65,65+", "0-18 and 18-65 both include age 18"), ("0-17,17,18-64,65+,85+", None)],
)
def test_bands_that_share_only_their_end_ages_get_a_warning(demo, tmp_path, capsys, ages, warning):
    flags = ["--table", "county_projections", "--county", "91001", "--year", "2030", "--ages", ages]
    exported(demo, tmp_path / "ages.csv", *flags)
    printed = capsys.readouterr().err
    assert warning in printed if warning else printed == ""


@pytest.mark.parametrize(
    ("command", "name", "warning"),
    [
        (["export", "--table", "methods", "--format", "xlsx"], "a.csv", "a.csv is an Excel workbook"),
        (["export", "--table", "methods", "--format", "csv"], "a.txt", None),
        (["profile", "--place", "91001"], "a.PDF", "To make a PDF, print the page"),
        (["profile", "--place", "91001"], "a.htm", None),
        (["report"], "a.docx", "Rename the file to end in .html."),
    ],
)
def test_a_name_that_promises_another_format_gets_a_warning(demo, tmp_path, capsys, command, name, warning):
    assert main([*command, str(demo.path), "--out", str(tmp_path / name)]) == 0
    printed = capsys.readouterr().err
    assert warning in printed if warning else printed == ""
