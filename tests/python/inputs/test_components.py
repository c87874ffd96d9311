"""Published tables of births, deaths, group quarters and zones, with made-up numbers."""

import io
import zipfile

import pandas as pd
import pytest
import stand_ins
from support import AGES, write

from countycast.errors import UserError
from countycast.inputs import recognition

WONDER_AGES = ["< 1 year", "1-4 years", *(f"{age}-{age + 4} years" for age in range(5, 100, 5)), "100+ years"]


@pytest.fixture
def read(tmp_path):
    def read(content, folder="components", name="table.txt"):
        path = write(tmp_path / name, content)
        return recognition.read_with_notes(path, recognition.recognize(path, folder))

    return read


def wonder(table, *parameters):
    table = table.copy()
    for position, column in reversed(list(enumerate(table))):
        if "Age" in column:
            table.insert(position + 1, f"{column} Code", table[column].str.split().str[0])
    footer = ["---", "Dataset: Made up, 2018-2023", "Query Parameters:", *parameters, "Show Totals: False", "---"]
    return table.assign(Notes="")[["Notes", *table]].to_csv(sep="\t", index=False) + "".join(
        f'"{line}"\n' for line in footer
    )


def births():
    ages = ["Under 15 years", *(f"{age}-{age + 4} years" for age in range(15, 50, 5)), "50 years and over"]
    women = ["Not Available", *[5000] * 6, "Not Available", "Not Available"]
    return pd.DataFrame({"Age of Mother 9": ages, "Births": [10, *[250] * 7, "Suppressed"], "Female Population": women})


def deaths():
    rows = [
        (state, sex, age, 20, "Not Applicable" if position >= 18 else 1000)
        for state in ("Delaware", "Maine")
        for sex in ("Male", "Female")
        for position, age in enumerate([*WONDER_AGES, "Not Stated"])
    ]
    return pd.DataFrame(rows, columns=["State", "Gender", "Five-Year Age Groups", "Deaths", "Population"], dtype=object)


def test_pooled_births_take_their_years_and_race_from_the_footer(read):
    footer = [
        "Year: 2019; 2020;",
        "2021",
        "Mother's Hispanic Origin: Not Hispanic or Latino",
        "Mother's Single Race 6: Asian",
    ]
    rows = read(wonder(births(), *footer)).rows.set_index("age_start")
    assert rows.loc[20, ["first_year", "year", "race", "births", "women"]].tolist() == [
        2019,
        2021,
        "Other NH",
        250,
        5000,
    ]
    assert list(rows.index[rows.women.isna()]) == [10, 45, 50]
    assert read(wonder(births())).rows[["first_year", "year"]].drop_duplicates().to_numpy().tolist() == [[2018, 2023]]


def test_a_suppressed_cell_takes_the_rate_of_its_age_within_wonders_bounds(read):
    table = deaths()
    table.loc[2, ["Deaths", "Population"]] = "Suppressed", 150
    table.loc[3, "Deaths"] = "Suppressed"
    reading = read(wonder(table, "Year/Month: 2022"))
    men = reading.rows.query("state_fips == '10' and sex == 'Male'").set_index("age_start")
    assert men.deaths[[0, 5, 10, 85]].tolist() == [40, 3, 9, 80]
    assert list(men.index[men.population.isna()]) == [85]
    assert [note.text[:22] for note in reading.notes if note.check_name] == ["2 cells are suppressed"]


def test_infants_alone_do_not_stand_for_their_group(read):
    rows = read(wonder(deaths().drop(index=1))).rows
    assert rows.query("age_start == 0 and sex == 'Male'").state_fips.tolist() == ["23"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (wonder(deaths(), "ICD-10 Codes: C00-D48 (Neoplasms)"), "only some deaths, because its footer says 'ICD-10"),
        (wonder(deaths(), "Year/Month: 2026 (provisional and partial)"), "is only part of a year"),
        (wonder(deaths().query("Gender == 'Male'")), "has no female deaths"),
        (wonder(deaths().drop(columns="Population")), "not the population"),
        (wonder(deaths().rename(columns={"Five-Year Age Groups": "Ten-Year Age Groups"})), "Five-Year Age Groups"),
        (wonder(births().drop(index=3)), "no birth rate for women aged 25 to 29"),
    ],
    ids=lambda value: value[:20],
)
def test_an_export_that_would_give_wrong_rates_is_refused(read, content, message):
    with pytest.raises(UserError, match=message):
        read(content)


def test_projected_birth_rates_are_averaged_over_five_ages(read):
    places = {"all": 50, "foreign-born": 90}
    rows = [(2025, age, place, rate) for age in range(14, 50) for place, rate in places.items()]
    budget_office = pd.DataFrame(rows, columns=["year", "age", "place_of_birth", "births_per_1000_females"])
    census = pd.DataFrame({"GROUP": [0, 1], "YEAR": 2025} | {f"ASFR_{age}": [0.05, 0.09] for age in range(14, 50)})
    for table in (budget_office, census):
        rows = read(table).rows
        assert rows.births_per_1000_women.tolist() == pytest.approx([10, *[50] * 7])
        assert rows.is_projected.all()


def test_projected_death_rates_come_back_from_their_life_table(read):
    chance, rate = 0.2, 0.2 / 0.9
    rows = [(2025, age, sex, 1000 * chance) for age in range(120) for sex in ("female", "male")]
    budget_office = pd.DataFrame(rows, columns=["year", "age", "sex", "deaths_per_1000_people"])
    census = pd.DataFrame(
        {"NATIVITY": [0, 0, 0, 1], "SEX": [0, 1, 2, 1], "GROUP": 0, "YEAR": 2025}
        | {f"ASDR_{age}": [0.9, rate, rate, 0.9] for age in range(101)}
    )
    for table in (budget_office, census):
        rows = read(table).rows
        assert (rows.deaths / rows.population).tolist() == pytest.approx([rate] * 36)


@pytest.mark.parametrize(("column", "year"), [("PCO1_{:03d}N", 2020), ("PCO001{:03d}", 2010)])
def test_table_pco1_is_read_from_the_api_and_from_a_download(read, column, year):
    men, women = list(range(18)), list(range(100, 118))
    cells = [sum(men + women), sum(men), *men, sum(women), *women]
    lines = [
        ["GEO_ID", "NAME", *map(column.format, range(1, 40))],
        ["Geography", "Geographic Area Name", *["!!Total:"] * 39],
        ["0400000US10", "Delaware", *cells],
        ["0500000US10001", "Made-up County, Delaware", *cells],
    ]
    text = "".join("".join(f'"{cell}",' for cell in line) + "\n" for line in lines)
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as files:
        for name in ("Data.csv", "Column-Metadata.csv", "Table-Notes.txt"):
            files.writestr(f"PCO1-{name}", text)
    rows = read(archive.getvalue(), "group_quarters").rows
    assert rows[["year", "county_fips", "sex", "age_start", "population"]].to_numpy().tolist() == [
        [year, "10001", sex, age, count]
        for sex, counts in (("Male", men), ("Female", women))
        for age, count in zip(AGES, counts, strict=True)
    ]
    assert read(stand_ins.pco1(["10001"], column), "group_quarters").rows.population.sum() == 2 * 108
    with pytest.raises(UserError, match=r"line 4: PCO.* is 153, but its parts add up to 163"):
        read(text.replace('"17"', '"27"'), "group_quarters")


def test_usda_zones_are_read_for_the_newest_delineation_in_the_file(read):
    of_2000 = 'FIPS,"Commuting Zone ID, 2000","Commuting Zone ID, 1990",County name\n1001,60,11101,Made-up\n'
    of_2020 = "FIPStxt,StateName,CountyName,CZ2020,CZName\n01001,Alabama,Made-up,1,Somewhere\n"
    rows = pd.concat(read(text, "geography").rows for text in (of_2000, of_2020))
    assert rows[["county_fips", "commuting_zone", "vintage"]].to_numpy().tolist() == [
        ["01001", "00060", 2000],
        ["01001", "00001", 2020],
    ]


def test_an_ssp_workbook_is_read_past_its_margins_and_other_rows(read):
    variables = [*(f"GDP|{number}" for number in range(70)), "Population|Male|Age 0-4"]
    table = pd.DataFrame({"Model": "M", "Scenario": "SSP1", "Region": "USA", "Variable": variables, "Unit": "million"})
    workbook = io.BytesIO()
    table.assign(**{"2030": -2.5}).to_excel(workbook, index=False, startrow=2, startcol=1)
    with pytest.raises(UserError, match=r"row 74: 2030 '-2.5' is negative"):
        read(workbook.getvalue(), "controls")
