"""Every column and row of a planner's table is used, checked, told of, or refused. The figures are made up.

A table is written on one line, with ` / ` between its rows.
"""

import re
from graphlib import TopologicalSorter
from pathlib import Path

import pytest
import xlsxwriter
import xlwt
from support import AGES, inspected, plain_history, write

from countycast.inputs import recognition
from countycast.inputs.columns import accounting
from countycast.inputs.tables.grids import MOST_COLUMNS

RILEY, GEARY, CLAY = "20161", "20061", "20027"
MOVES = "scenario,county_fips,year,people"


@pytest.fixture
def table(tmp_path):
    return lambda text, name="plan.csv": write(tmp_path / name, text.replace(" / ", "\n") + "\n")


def rows_of(path, role):
    return recognition.read(path, recognition.recognize(path, role))


def in_2030(report):
    assert report["refusal"] is None
    return {name: years["2030"] for name, years in report["people_by_scenario"].items()}


@pytest.mark.parametrize(
    ("text", "right", "said"),
    [
        ("fips,POP2030,HH2030,EMP2030 / 20161,80000,31000,72000", {"plan": 80000}, "'EMP2030'"),
        ("fips,year,Population,Jobs / 20161,2030,80000,79000", {"plan": 80000}, "'Jobs'"),
        (
            "year,Baseline,High Growth,Low Growth / 2030,900,990,850",
            {"Baseline": 900, "High Growth": 990, "Low Growth": 850}, "read as 3 scenarios",
        ),
        ("year,Total,Low,High / 2030,900,850,990", {"plan": 900, "Low": 850, "High": 990}, "read as 3 scenarios"),
        ("year,trend,plan,delta / 2030,9000,9400,400", {"trend": 9000, "plan": 9400}, "'delta'"),
        ("year,Riley County,Geary County / 2030,80000,35000 / 2040,81000,36000", None, "state"),
        ("state,year,Riley,Geary / KS,2030,80000,35000", {"plan": 115000}, "read as 2 counties"),
        ("fips,year,Household population,Group quarters / 20161,2030,70000,9000", {"plan": 79000}, "plus the popul"),
        ("fips,year,population,units / 20161,2030,80.5,thousands", {"plan": 80500}, "multiplied by 1,000"),
        ("fips,year,population / 20161,2030,80.5 / Note: figures are in thousands.", {"plan": 80500}, "multiplied"),
        ('Geographic Area,2030 / "Riley County, Kansas",80000 / "Clay County, KS",8000', {"plan": 88000}, "each row"),
        (
            "county,series,year,population / 20161,Low,2030,75000 / ,High,2030,85000",
            {"Low": 75000, "High": 85000}, "row above",
        ),
        ("county,year,pop / 20161,2030,80400 / 20061,2030,35300 / Total,2030,116000", {"plan": 115700}, "116,000"),
        ("fips,issue_year,base_year,year,value / 20161,2022,2020,2030,2050", {"plan": 2050}, "contain years"),
        ('name,year,pop / Iowa,2030,900 / "Story County, IA",2030,300', {"plan": 900}, "state of each row"),
        ("state,county,year,pop / IA,Iowa,2030,900 / IA,Story,2030,300", {"plan": 1200}, "'State of Iowa'"),
        ("Place,Projections,,Last census / ,2030,2040, / 05000US20161,80000,81000,79000", {"plan": 80000}, "no year"),
        ("county,year,population / 20161,2030,80000 / Kansas,2030,3000000", {"plan": 3000000}, "scenario, 'plan'"),
    ],
)  # fmt: skip
def test_controls_are_read_and_what_was_assumed_is_said(table, text, right, said):
    report = inspected(table(text), "controls")
    if right:
        assert in_2030(report) == right
    assert said in " ".join(report["notes"] if right else [report["refusal"]])


@pytest.mark.parametrize(
    ("text", "named", "right"),
    [
        ("fips,year,population,Revised / 20161,2030,80000,81500 / 20061,2030,35000,35900", "'Revised'", 115000),
        ("county,year,population / 20161,2030,80000 / 20061,2030,35000 / Total,2030,190000", "'Total'", 115000),
        ("fips,FY2029-30,FY2034-35 / 20161,80000,81000", "'FY2029-30'", 80000),
        ("state,county code,county name,year,population / KS,3,Riley,2030,80000", "'Riley'", 80000),
        ("fips,measure,year,value / 20161,Population,2030,80000 / 20161,Jobs,2030,41000", "'Jobs'", 80000),
        ("Where,When,Residents / 20161,2030,80000", "most like a table of control totals", 80000),
        ("state,county,year,population / KS,Rilley,2030,80000", "'Rilley'", 80000),
    ],
)
def test_a_refusal_names_its_cause_and_its_proposal_gives_the_right_figure(table, text, named, right):
    path = table(text)
    assert named in inspected(path, "controls")["refusal"]
    report = inspected(path, "controls", accept=True)
    assert list(in_2030(report).values()) == [right]
    assert RILEY in report["counties"]


def test_only_a_row_that_names_the_state_controls_it(table):
    def wider(label, people):
        rows = rows_of(
            table(f"county,year,pop / 20161,2030,80000 / 20061,2030,35000 / {label},2030,{people}"), "controls"
        )
        return rows[rows.county_fips.isna()].population.tolist()

    assert wider("Total", 116000) == wider("Region total", 115000) == []
    assert wider("Kansas", 3e6) == wider("State total", 3e6) == wider("20000", 3e6) == wider("20", 3e6) == [3e6]


def test_scenarios_of_one_table_may_have_their_own_detail(table):
    text = "scenario,year,sex,pop / A,2030,,90 / B,2030,M,40 / B,2030,F,45 / B,2030,Total,85 / C,2030,,95"
    assert in_2030(inspected(table(text), "controls")) == {"A": 90, "B": 85, "C": 95}


@pytest.mark.parametrize(
    ("text", "right"),
    [
        (f"{MOVES},to_county_name / Cut,20061,2030,-600,Riley County", [(GEARY, -600, RILEY)]),
        (f'{MOVES},to / Cut,20061,2030,(600),"Clay County, KS"', [(GEARY, -600, CLAY)]),
        (f"{MOVES},to,to_state / Cut,20061,2030,-600,Clay,NE", [(GEARY, -600, "31035")]),
        (f"{MOVES} / Mill,20061,2030,500 / Mill,20161,2030,300 / Mill,Total,2030,800", [(GEARY, 500), (RILEY, 300)]),
        (
            f"{MOVES},age / Mill,20061,2030,500,20-24 / Mill,20061,2030,300,25-29 / Mill,20061,2030,800,Total",
            [(GEARY, 500), (GEARY, 300)],
        ),
        (f"{MOVES} / Mill,20061,2030,500 / Mill,,2035,300", [(GEARY, 500), (GEARY, 300)]),
    ],
)
def test_adjustments_keep_their_destinations_and_lose_their_totals(table, text, right):
    rows = rows_of(table(text), "adjustments")[["county_fips", "people", "destination"]]
    assert [tuple(row.dropna()) for _, row in rows.iterrows()] == right


def test_an_adjustments_ages_may_stand_under_a_header_that_ends_in_name(table):
    rows = rows_of(table(f"{MOVES},age_group_name / Dorm,20161,2030,900,20 to 24"), "adjustments")
    assert (rows.first_age.item(), rows.last_age.item()) == (20, 24)


@pytest.mark.parametrize(
    ("role", "text", "cause"),
    [
        ("adjustments", f"{MOVES},relocated / Cut,20061,2030,-600,Riley County", "columns: {relocated: to}"),
        ("adjustments", f"{MOVES} / Mill,20061,2030,500 / Mill,20161,2030,300 / Mill,Total,2030,900", "900"),
        ("geography", "area_name,county_fips,share / Basin,20161,1 / Basin,20061,0.4", "'share'"),
        ("geography", "Corridor,fips / Flint Hills,20161 / Flint Hills,20061", "area_name"),
        ("geography", "area_name,county_fips,member / Basin,20161,x / Basin,20061,", "'member'"),
        ("controls", "scenario,year,pop / Board plan,2030,90 / board-plan.,2040,95", "only in letter case or punct"),
        ("adjustments", f"{MOVES},to / #N/A,20061,2030,-600,#REF!", "cells A2 (#N/A) and E2 (#REF!)"),
        ("components", "from_county,to_county / 20061,20161", "flows"),
        ("controls", "Households by county / fips,2030 / 20161,31000", "does not count people"),
        ("controls", "year,Hispanic,pop / 2030,yes,90 / 2030,no,700 / 2040,no,720", "have only some of the races"),
        ("controls", "city,year,population / Salina,2030,56000", "not a county or a state"),
    ],
)
def test_what_could_change_a_rows_meaning_is_refused(table, role, text, cause):
    assert cause in inspected(table(text), role)["refusal"]


@pytest.mark.parametrize("kind", ["xlsx", "xls"])
def test_a_failed_formula_is_no_blank_unless_its_column_is_not_read(tmp_path, kind):
    def refusal(header):
        rows, path = [[*MOVES.split(","), header], ["Cut", "20061", 2030, -600]], tmp_path / f"{header}.{kind}"
        book = xlwt.Workbook() if kind == "xls" else xlsxwriter.Workbook(path)
        sheet = (book.add_sheet if kind == "xls" else book.add_worksheet)("Moves & more")
        for line, row in enumerate(rows):
            for at, cell in enumerate(row):
                sheet.write(line, at, cell)
        if kind == "xls":
            sheet.row(1).set_cell_error(4, "#N/A!")
            book.save(str(path))
        else:
            sheet.write_formula(1, 4, "=NA()", value="#N/A")
            book.close()
        return inspected(path, "adjustments")["refusal"]

    assert "row 2: a formula has failed in cell E2 (#N/A)" in refusal("to")
    assert refusal("notes") is None


def test_a_plain_table_gives_a_countys_births_and_deaths(table):
    rows = rows_of(table("fips,year,births,deaths,net_migration / 20161,2019,700,400,-90"), "components")
    assert rows[["births", "deaths", "net_migration"]].to_numpy().tolist() == [[700, 400, -90]]


def test_the_modules_of_columns_import_one_another_in_no_circle():
    modules = {path.stem: path.read_text() for path in Path(accounting.__file__).parent.glob("*.py")}
    imports = r"from countycast\.inputs\.columns(?:\.(\w+) import| import (\([^)]*\)|.*))"
    needs = {name: re.findall(r"\w+", str(re.findall(imports, text))) for name, text in modules.items()}
    assert "rules" in needs["accounting"]
    assert set(TopologicalSorter(needs).static_order()) >= set(modules)


def test_shares_are_not_taken_for_people(table):
    shares = plain_history([2020], [RILEY], lambda *_: round(100 / 2 / len(AGES), 2))
    assert "shares and not people" in inspected(table(shares.to_csv(index=False)), "population")["refusal"]


@pytest.mark.parametrize("counties", [["001", "003"], ["53001", "53003"]])
def test_a_row_with_the_states_code_is_no_county(table, counties):
    history = plain_history([2020], [*counties, "53"], lambda year, county, sex, age: 900 if county == "53" else 100)
    report = inspected(table(history.to_csv(index=False)), "population", ["WA"])
    assert (report["counties"], report["people_by_year"]) == (["53001", "53003"], {"2020": 200 * 2 * len(AGES)})


def test_a_table_of_thousands_of_columns_is_read_and_the_limit_is_stated(table):
    headers = [f"{year} {sex} {age}" for year in range(1990, 2020) for sex in "MF" for age in [*AGES[:-1], "85+"]]
    path = table(f"fips,{','.join(headers)} / 20161,{','.join(['150'] * len(headers))}")
    assert inspected(path, "population")["people_by_year"] == {str(year): 5400 for year in range(1990, 2020)}
    assert f"limit of {MOST_COLUMNS:,}" in inspected(table("a," * MOST_COLUMNS + "a"), "controls")["refusal"]
