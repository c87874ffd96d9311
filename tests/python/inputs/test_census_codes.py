"""A table says what it counts, by its code or its words, and its year by its title or its name. All is made up."""

import pandas as pd
import pytest
from support import inspected, write

PLACES = {"10001": "Kent County, Delaware", "10003": "New Castle County, Delaware"}
AGES = ["15 to 24", "25 to 34", "35 to 44", "45 to 54", "55 to 59", "60 to 64", "65 to 74", "75 to 84", "85"]
HOUSEHOLDERS = [f"Householder {ages} years" for ages in AGES]
# Each county has 900 households, and 1,200 homes.
TABLES = {
    "B11001": [("Total:", 900), ("Family households:", 600)],
    "B25003": [("Total:", 900), ("Owner occupied", 630), ("Renter occupied", 270)],
    "B25002": [("Total:", 1200), ("Occupied", 900), ("Vacant", 300)],
    "DP02": [("Total households", 900), ("Married-couple household", 400)],
    "DP04": [("Total housing units", 1200), ("Occupied housing units", 900), ("Vacant housing units", 300)],
    "B25007": [
        ("Total:", 900), ("Owner occupied:", 630), *((label, 70) for label in HOUSEHOLDERS),
        ("Renter occupied:", 270), *((label, 30) for label in HOUSEHOLDERS),
    ],
    "B25001": [("Total", 1200)],
    "B25003I": [("Total:", 90), ("Owner occupied", 60), ("Renter occupied", 30)],
    "B01003": [("Total", 2300)],
}  # fmt: skip


def cells(code):
    return [(f"{code}_{at:0{3 + code.startswith('DP')}d}", *row) for at, row in enumerate(TABLES[code], start=1)]


def wide(code, prefix="0500000US"):
    return pd.DataFrame({"GEO_ID": [prefix + each for each in PLACES]} | {f"{c}E": n for c, _, n in cells(code)})


def labelled(code):
    labels = {"GEO_ID": "Geography"} | {f"{cell}E": f"Estimate!!{label}" for cell, label, _ in cells(code)}
    return pd.concat([pd.DataFrame([labels]), wide(code, "05000US")])


def long(code):
    rows = [(place, name, cell, count, 9) for cell, _, count in cells(code) for place, name in PLACES.items()]
    return pd.DataFrame(rows, columns=["GEOID", "NAME", "variable", "estimate", "moe"])


def across(code):
    columns = {"Label (Grouping)": [f"\xa0\xa0{label}" for _, label, _ in cells(code)]}
    for name in ("Delaware", *PLACES.values()):
        columns |= {f"{name}!!Estimate": [f"{n:,}" for *_, n in cells(code)], f"{name}!!Margin of Error": "±9"}
    return pd.DataFrame(columns)


@pytest.mark.parametrize("shape", [wide, labelled, long, across])
@pytest.mark.parametrize("code", TABLES)
def test_every_shape_of_a_census_table_gives_its_households_or_is_refused_by_its_code(tmp_path, code, shape):
    name = f"ACSDT5Y2022.{code}-2026-01-05.csv" if shape is across else "acs5_2022.csv"
    report = inspected(write(tmp_path / name, shape(code)), "households")
    if code in ("B25001", "B25003I", "B01003"):
        assert f"Census table {code} " in report["refusal"]
    else:
        assert (report["people_by_year"], report["counties"]) == ({"2020": 1800}, list(PLACES))
        assert (report["layout"] == "acs_b25007") == (code == "B25007")


@pytest.mark.parametrize(
    ("name", "text", "right"),
    [
        ("h.csv", "Households in 2010 / fips,households / 10001,900", {"2010": 900}),
        ("h_2010.csv", "Households, 2010 (released May 2012) / fips,households / 10001,900", {"2010": 900}),
        ("h_2020.csv", "Households, July 2010 / fips,households / 10001,900", "title gives the year 2010"),
        ("h_2022.csv", "ACS 5-year estimates, 2018-2022 / fips,households / 10001,900", {"2020": 900}),
        ("ACSDT5Y2022.B11001.csv", "Geography,Estimate!!Total: / 0500000US10001,900", {"2020": 900}),
        ("ACSDT5Y2022.B25001.csv", "Geography,Estimate!!Total: / 0500000US10001,1200", "housing units"),
        ("h_2020.csv", "fips,Total,Occupied,Vacant / 10001,1200,900,300", {"2020": 900}),
        ("h_2020.csv", "fips,Total,Vacant / 10001,1200,300", "its total counts all homes"),
        ("h.csv", "fips,2020 Occupied Housing Unit Estimate / 10001,900", {"2020": 900}),
        ("h.csv", "Annual estimates of the county's dwellings / fips,2020 / 10001,1200", "not count households"),
        ("housing_units.csv", "fips,2020 / 10001,1200", "not count households"),
        ("h.csv", "fips,year,Household,Group Quarters / 10001,2020,2200,100", "counts people"),
        ("h.csv", "fips,year,Pop,HH,GQ / 10001,2020,2300,2200,100", "counts people.* `unit: people`"),
        ("h.csv", "fips,year,Pop,HH,HHpop,GQ / 10001,2020,2300,900,2200,100", {"2020": 900}),
        ("h.csv", "fips,year,households,Total.1 / 10001,2020,900,1200", {"2020": 900}),
        ("h.csv", "fips,year,band,households / 10001,2020,1,400 / 10001,2020,2,500", "'band'.* add them up into"),
    ],
)
def test_a_plain_table_is_read_by_what_it_says(tmp_path, name, text, right):
    report = inspected(write(tmp_path / name, text.replace(" / ", "\n")), "households", accept=True)
    if isinstance(right, dict):
        assert report["people_by_year"] == right
    else:
        assert pd.Series([report["refusal"]]).str.contains(right).item()


OCCUPANCY = 'Label (Grouping),"Kent County, Delaware" / Total,1200 / Occupied,900 / Vacant,300'


@pytest.mark.parametrize(
    ("name", "text", "right"),
    [
        ("DECENNIALPL2010.H1-2020-03-01T101500.csv", OCCUPANCY, {"2010": 900}),
        ("DECENNIALPL2020.H1-2025-03-01T101500.csv", OCCUPANCY, {"2020": 900}),
        ("DECENNIALSF12010.H3-2025-03-01T101500.csv", OCCUPANCY, {"2010": 900}),
        ("DECENNIALPL2010.H1-Data.csv", "GEO_ID,H001001,H001002 / 0500000US10001,1200,900", {"2010": 900}),
        ("DECENNIALDHC2020.H3-Data.csv", "GEO_ID,H3_001N,H3_002N / 0500000US10001,1200,900", {"2020": 900}),
        ("ACSST5Y2022.S1101-Data.csv", "GEO_ID,S1101_C02_001E,S1101_C01_001E / 0500000US10001,400,900", {"2020": 900}),
        ("DECENNIALDHC2020.H1-Data.csv", "GEO_ID,H1_001N / Geography,Total / 0500000US10001,1200", "housing units"),
        ("DECENNIALSF12010.H1-Data.csv", "GEO_ID,H001001 / Geography,Total / 0500000US10001,1200", "housing units"),
        ("renamed_2020.csv", "GEO_ID,H1_001N / Geography,Total / 0500000US10001,1200", "housing units"),
        ("ACSDT5Y2022.B25002.csv", "Geography,Estimate!!Total: / 0500000US10001,1200", "housing units"),
        ("DECENNIALSF12010.H13-2025.csv", 'Label (Grouping),"Kent County, Delaware" / Total,900', "H13 of SF1 2010"),
        ("DECENNIALSF12000.H17-Data.csv", "GEO_ID,H017001 / 0500000US10001,900", "H17 of SF1 2000"),
    ],
)
def test_a_census_code_is_read_by_its_product_and_its_year(tmp_path, name, text, right):
    report = inspected(write(tmp_path / name, text.replace(" / ", "\n")), "households")
    if isinstance(right, dict):
        assert report["people_by_year"] == right
    else:
        assert right in report["refusal"]


def test_the_total_of_the_national_projections_deaths_is_checked(tmp_path):
    ages = [f"DTH_{age}" for age in range(101)]
    rows = [[0, sex, 2030, total, *[10] * len(ages)] for sex, total in ((1, 1010), (2, 2020))]
    table = pd.DataFrame(rows, columns=["RACE_HISP", "SEX", "YEAR", "TOTAL_DEATHS", *ages])
    refusal = inspected(write(tmp_path / "np2023_d3_mid.csv", table), "components")["refusal"]
    assert "line 3: TOTAL_DEATHS is 2,020, but its parts add up to 1,010" in refusal
