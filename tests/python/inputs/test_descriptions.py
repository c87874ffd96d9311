"""A description says how to read the table beside it, and whatever in it matches nothing is an error."""

import hashlib

import pandas as pd
import pytest
from support import QUICK, build, inspected, plain_history, write

from countycast.errors import UserError
from countycast.inputs.inventory import files_in
from countycast.inputs.tables import descriptions

OUTLOOK = pd.DataFrame(
    [
        ("Riley", "Postcensal", 80.5, 41), ("Geary", "Postcensal", 35.25, 19), ("Flint Hills", "Postcensal", 150, 70),
        ("Riley", "Draft", 90, 45),
    ],
    columns=["Jurisdiction", "Program", "Est", "Jobs 2030"],
)  # fmt: skip
WHOLE = """
columns: {Jurisdiction: county_name, Est: population}
ignore: [Jobs *]
where: {Program: Postcensal}
omit: {Jurisdiction: [Flint Hills]}
set: {year: 2030, state: KS, scenario: NO}
unit: thousands
"""


def described(folder, description, name="plan.csv", table=OUTLOOK):
    write(folder / f"{name}.yml", description)
    return write(folder / name, table)


def test_it_names_the_sheet_columns_rows_constants_and_unit(tmp_path):
    write(tmp_path / "plan.xlsx.yml", f"sheet: Medium{WHOLE}")
    with pd.ExcelWriter(tmp_path / "plan.xlsx") as workbook:
        OUTLOOK.assign(Est=1).to_excel(workbook, sheet_name="Low", index=False)
        OUTLOOK.to_excel(workbook, sheet_name="Medium", index=False, startrow=2)
    report = inspected(tmp_path / "plan.xlsx", "controls")
    assert (report["counties"], report["people_by_scenario"]) == (["20061", "20161"], {"NO": {"2030": 115750}})
    for left_out in ("'Jobs 2030'", "2 row(s)", "'Low'"):
        assert left_out in " ".join(report["notes"])


@pytest.mark.parametrize(
    ("role", "table", "description", "right"),
    [
        ("base_projection", "a,b\n01001,5.5", "columns: {a: fips, b: 2030}\nunit: thousands", {"2030": 5500}),
        (
            "group_quarters", "a,b\nx,70",
            "columns: {a: sex, b: population}\nlabels: {a: {x: Male}}\nset: {county_fips: 01001, age: 20-24}",
            {"undated": 70},
        ),
        (
            "adjustments", "Site,Net\n01001,(600)",
            "columns: {Site: county_fips, Net: people}\nset: {scenario: Cut, year: 2031}", {"2031": -600},
        ),
        ("components", "a,b,c\n01001,01003,40", "columns: {a: from, b: to, c: people}", {"undated": 40}),
        ("geography", "a\n01001", "columns: {a: county_fips}\nset: {area_name: Valley}", {}),
    ],
)  # fmt: skip
def test_it_serves_every_role(tmp_path, role, table, description, right):
    report = inspected(described(tmp_path, description, table=table), role)
    assert (report["refusal"], report["people_by_year"]) == (None, right)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("unit:", "units:", "'units' is not a key"),
        ("thousands", "dozens", "under unit"),
        ("Est:", "Estimate:", "under columns: 'Estimate' is not a header"),
        ("population", "populaton", "under columns: 'populaton'"),
        ("Jobs *", "Homes *", "under ignore: 'Homes *'"),
        ("Postcensal", "Intercensal", "under where: 'Intercensal'"),
        ("Flint Hills", "Smoky Hills", "under omit: 'Smoky Hills'"),
        ("state:", "stat:", "under set: 'stat'"),
        ("KS", "XQ", "under set: state 'XQ'"),
        ("unit: thousands", "sheet: One", "no workbook"),
        ("unit: thousands", "unit: thousands\nunit: people", "line 8"),
        ("[Jobs *]", "[Jobs *", "cannot be read as YAML"),
        pytest.param("unit:", "#" * descriptions.MOST_BYTES + "\nunit:", "limit of 256 KiB", id="too long"),
    ],
)
def test_what_matches_nothing_is_an_error_that_names_its_place(tmp_path, old, new, message):
    refusal = inspected(described(tmp_path, WHOLE.replace(old, new)), "controls")["refusal"]
    assert "plan.csv.yml" in refusal
    assert message in refusal


@pytest.mark.parametrize("name", ["plan.yml", "plan.csv.yaml", "plan.csv.yml.txt"])
def test_one_that_would_go_unread_is_refused(tmp_path, name):
    write(tmp_path / "plan.csv", OUTLOOK)
    write(tmp_path / name, WHOLE)
    with pytest.raises(UserError, match=r"as in plan\.csv\.yml"):
        list(files_in(tmp_path))


def test_a_build_obeys_it_records_it_and_tells_what_was_left_out(tmp_path):
    data = tmp_path / "data"
    history = plain_history([2015, 2020], ["20161", "20061", "20027"]).rename(columns={"population": "N"})
    described(data / "population", "columns: {N: population}", "history.csv", history)
    plan = "fips,2020,2030,Jobs 2030\n20161,60,66,30\n20061,52,50,20\nTotal,112,116,50"
    described(data / "controls", description := "unit: thousands\nrebase: no", table=plan)
    write(data / "controls" / "outlook.csv", "fips,2020,2030,2040\n20161,60000,66000,70000")
    write(data / "geography" / "areas.csv", "area_name,fips,Contact\nValley,20161,North office\nValley,20061,Depot")
    write(data / "adjustments" / "mill.csv", "scenario,fips,year,people\nMill,20027,2030,300\nMill,Total,2030,300")
    result = build(tmp_path / "out.duckdb", "--data", data, "--rebase-controls", *QUICK)

    people = dict(
        result.rows(
            "select scenario, population from marts.county_projections where year = 2025 and county_fips = '20161'"
        )
    )
    assert people["plan"] == pytest.approx(63000, rel=0.002)
    assert people["outlook"] < 58000
    recorded = result.value("select value from marts.build_info where key = 'input_file:controls/plan.csv.yml'")
    assert hashlib.sha256(description.encode()).hexdigest() in recorded
    for check_name, texts in {
        "columns_left_out": ["plan.csv: Column 'Jobs 2030'", "areas.csv: Column 'Contact'"],
        "rows_left_out": ["plan.csv: 2 row(s)", "mill.csv: 1 row(s)"],
        "assumed": ["Its scenario, plan, is taken from the file's name", "mill.csv: It has no base_scenario"],
        "counts_scaled": ["plan.csv: Its counts are multiplied by 1,000"],
    }.items():
        assert [text for text in texts if text not in result.findings(check_name)] == []
