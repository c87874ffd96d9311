"""A description says how to read the table beside it, and whatever in it matches nothing is an error."""

import pandas as pd
import pytest
from support import inspected, write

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
    for left_out in ("'Jobs 2030'", "2 rows are", "'Low'"):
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
        ("unit: thousands", "sheet: One", "not in a workbook"),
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


def test_aliases_may_not_unfold_without_end(tmp_path):
    named = ", ".join(f"h{number}: *all" for number in range(5000))
    description = f"ignore: &all [{', '.join(map(str, range(5000)))}]\nwhere: {{{named}}}"
    assert "its aliases (*name) repeat" in inspected(described(tmp_path, description), "controls")["refusal"]
