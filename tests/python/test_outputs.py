"""Exports and the report, from a warehouse with a hostile county name."""

import shutil

import duckdb
import openpyxl
import pandas as pd
import pytest
from playwright.sync_api import sync_playwright
from support import Warehouse

from countycast import export
from countycast.cli import main

NAME = '=1+1 </script><img src=x onerror="console.error(1)"><b>Bold</b>'
CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")


@pytest.fixture
def hostile(demo, tmp_path):
    path = shutil.copy(demo.path, tmp_path / "hostile.duckdb")
    with duckdb.connect(path) as connection:
        for table in ("counties", "county_projections"):
            connection.execute(f"update marts.{table} set county_name = ? where county_fips = '91015'", [NAME])
        connection.execute(
            "update marts.county_projections set county_fips = '01001' where county_fips = '91001' and year = 2100"
        )
    return Warehouse(path)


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
    assert capsys.readouterr().err == ""
    for asked in ("SSP4", "SSP4d"):
        assert pd.read_csv(exported(old, *hauer, "--scenario", f"SSP1,SSP2,{asked}")).SSP4.notna().all()
        assert "the cells of SSP3, SSP5 are empty" in capsys.readouterr().err
    with duckdb.connect(old.path) as connection:
        connection.execute("delete from marts.projections where scenario = 'SSP5' and year > 2050")
    exported(old, *hauer)
    assert "the cells of SSP5 from 2055 are empty" in capsys.readouterr().err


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
        (["--format", "xlsx"], "pass Excel's limit"),
        (
            ["--format", "csv", "--scenario", "SSP9"],
            "--scenario: 'SSP9' is not in marts.projections, which has SSP1",
        ),
        (["--format", "csv", "--county", "1' or '1"], "is not in this warehouse"),
        (["--format", "csv", "--table", "counties", "--year", "2050"], "has no year column"),
        (["--format", "hauer", "--method", "local_level"], "none of SSP1 to SSP5"),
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


@pytest.mark.skipif(not CHROMIUM, reason="Chromium is not on the PATH")
@pytest.mark.parametrize("has_shapes", [True, False])
def test_the_report_works_offline_and_shows_the_marts_numbers(hostile, tmp_path, has_shapes):
    with duckdb.connect(hostile.path) as connection:
        connection.execute(f"delete from marts.county_shapes where not {has_shapes}")
    assert main(["report", str(hostile.path), "--out", str(tmp_path / "report.html")]) == 0
    where = "where county_fips = '91015' and method = 'ensemble' and scenario = 'SSP5' and year = 2070"
    [(people, lower, upper)] = hostile.rows(
        f"select population, lower_80, upper_80 from marts.county_projections {where}"
    )
    oldest_women = hostile.value(
        f"select sum(population) from marts.projections {where} and sex = 'Female' and age_start = 85"
    )

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-background-networking"])
        page = browser.new_context(offline=True).new_page()
        errors, requests = [], []
        page.on("console", lambda message: message.type == "error" and errors.append(message.text))
        page.on("pageerror", errors.append)
        page.on("request", lambda request: request.url.startswith("http") and requests.append(request.url))
        page.goto((tmp_path / "report.html").as_uri())
        page.wait_for_selector("body[data-ready]")
        assert page.is_visible("#made-up")
        assert page.locator("#map .choroplethlocation" if has_shapes else "#map .bars .point").count() >= 16

        page.fill("#search", "bold")
        page.click("#matches button")
        page.select_option("#scenario", "SSP5")
        page.select_option("#year", "2070")
        page.wait_for_selector("body[data-shown='91015 ensemble SSP5 2070']")
        assert page.inner_text("#county-name") == f"{NAME}, Makebelieve"
        assert page.inner_text("#population") == f"{people:,.0f}"
        assert page.inner_text("#interval") == f"{lower:,.0f} to {upper:,.0f}"
        assert page.evaluate("document.getElementById('pyramid').data[1].x[17]") == pytest.approx(
            100 * oldest_women / people, rel=0.02
        )

        for method in ("growth_share", "cohort_component", "local_level"):
            page.select_option("#method", method)
            page.wait_for_selector(f"body[data-shown*=' {method} ']")
        assert page.locator("img, main b").count() == 0
        assert (errors, requests) == ([], [])
