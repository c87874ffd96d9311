"""Tables of households, and the deaths and migration of county totals. Every number is made up."""

import json

import pandas as pd
import pytest
from stand_ins import households_by_age
from support import inspected, write

from countycast.errors import UserError
from countycast.inputs import recognition

LONG = "county_fips,year,age,households\n"
THREE = {(15, 20): 100, (25, 60): 700, (65, 85): 300}
WHOLE = {(15, 85): 1100}
NINE = [30, 60, 90, 120, 150, 180, 210, 240, 270]
BOUNDS = [(15, 20), (25, 30), (35, 40), (45, 50), (55, 55), (60, 60), (65, 70), (75, 80), (85, 85)]
COUNTIES = ["0500000US10001", "0500000US10003"]
ACS = households_by_age(COUNTIES, NINE, "B25007_{:03d}E")


@pytest.fixture
def read(tmp_path):
    def read(content, name="counts.csv", description=None, folder="households"):
        path = write(tmp_path / name, content)
        if description:
            write(tmp_path / f"{name}.yml", description)
        return recognition.read_with_notes(path, recognition.recognize(path, folder))

    return read


def long(ages, place="10001,2020"):
    return "".join(f"{place},{each}\n" for each in ages.split(";"))


def bands(reading, county="10001", year=2020):
    rows = reading.rows[(reading.rows.county_fips == county) & (reading.rows.year == year)]
    assert not rows.age_start.duplicated().any()
    return rows.set_index(["age_start", "age_last_start"]).households.to_dict()


def told(reading):
    return " ".join(f"{note.severity}: {note}" for note in reading.notes)


@pytest.mark.parametrize(
    ("content", "right"),
    [
        ("county_fips,year,households\n10001,2020,1100\n", WHOLE),
        ('County,Year,Total households\n"Kent County, DE",2020,"1,100"\n', WHOLE),
        ("Households by county\nfips,2010,2020\n10001,900,1100\n", WHOLE),
        ("fips,HH2010,HH2020,Pop2010,Pop2020\n10001,900,1100,2000,2500\n", WHOLE),
        ("fips,Households 2020,Average household size\n10001,1100,2.5\n", WHOLE),
        ("fips,year,Households (thousands)\n10001,2020,1.1\n", WHOLE),
        ("fips,year,households\n10001,2020,1.1\nNote: households in thousands\n", WHOLE),
        ("fips,year,households,owners,renters\n10001,2020,1100,800,300\n", WHOLE),
        (LONG + long("All ages,1100"), WHOLE),
        (LONG + long("15-24,100;25-64,700;65+,300"), THREE),
        (LONG + long("Under 25,100;Householder 25 to 64 years,700;65 and over,300;Total,1100"), THREE),
        (LONG + long("15-17,10;18-19,20;20-79,700;80-89,200;90+,170"), {(15, 15): 30, (20, 75): 700, (80, 85): 370}),
        (LONG + long("15-64,800;65+,300;65-74,200;75+,100"), {(15, 60): 800, (65, 70): 200, (75, 85): 100}),
        ("fips,year,Total,Under 25,25-64,65+\n10001,2020,1100,100,700,300\n", THREE),
        ("fips,year,households,15-24,25-64,65+\n10001,2020,1100,100,700,300\n", THREE),
        ("fips,year,Householder 15 to 24 years,Householder 25 to 64 years,hh_65plus\n10001,2020,100,700,300\n", THREE),
        ("fips,Age of householder,2010,2020\n10001,15-24,90,100\n10001,25-64,600,700\n10001,65+,200,300\n", THREE),
    ],
)
def test_a_plain_table(read, content, right):
    reading = read(content)
    assert bands(reading) == right
    assert set(reading.rows.source) == {"plain"}
    assert "warning" not in told(reading)


def test_each_county_and_year_has_its_own_bands_or_a_total(read):
    rows = long("15-24,100;25-64,700;65+,300") + long("Total,1100", "10001,2010") + long("15+,1100", "10005,2020")
    reading = read(LONG + rows + long("15-64,500;65+,200", "10003,2020") + long("Total,2900", "10000,2020"))
    assert (bands(reading), bands(reading, year=2010), bands(reading, "10005")) == (THREE, WHOLE, WHOLE)
    assert bands(reading, "10003") == {(15, 60): 500, (65, 85): 200}
    assert len(reading.rows) == 7
    assert "warning" not in told(reading)


def test_people_beside_the_households_are_noted(read):
    reading = read("county_fips,year,households,population,group_quarters\n10001,2020,1100,2900,40\n")
    assert bands(reading) == WHOLE
    assert "info: Column 'population' is left out" in told(reading)
    assert "'group_quarters'" in told(reading)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (LONG + long("25-64,700;65+,300"), "line 2: .*10001. has no row for householders aged 15 to 24 in 2020"),
        (LONG + long("15-24,100;25-64,700"), "aged 65 and over"),
        (LONG + long("15-64,800;65+,300") + long("15-64,800", "10003,2020"), "line 4: New Castle County, Delaware"),
        (LONG + long("15-64,800") + long("65+,300", "10001,"), "line 3: year is empty"),
        (LONG + long("15-34,100;25-64,700;65+,300"), "overlaps"),
        (LONG + long("15-61,800;62+,300"), "five-year groups"),
        (LONG + long("0-14,800;15+,300"), "is under 15"),
        (LONG + long("15-64,800;65+,300;Total,1500"), "is 1,500, but its parts add up to 1,100"),
        (LONG + long("15-64,800;65+,300;65 and over,300"), "line 4: this row is a duplicate of line 3"),
        (LONG + long("15-64,72%;65+,28%"), "line 2: '72%' is a percentage"),
        (LONG + long("15-64,72;65+,28"), "add up to about 100"),
        (LONG + long("15-64,0.72;65+,0.28"), "look like percentages, rates or household sizes"),
        (LONG + long("15-64,45.5;65+,61.2"), "look like percentages, rates or household sizes"),
        ("fips,year,households\n10001,2020,2.54\n", "look like percentages, rates or household sizes"),
        ("fips,year,Households (%)\n10001,2020,18\n", "seems to contain percentages"),
        ("fips,year,household_size\n10001,2020,2.5\n", "rates and household sizes cannot be used"),
        ("fips,year,population\n10001,2020,2500\n", "no households column"),
        ("Households per 1000 people\nfips,2010,2020\n10001,390,395\n", "seem to be percentages, rates"),
        ("Population by county\nfips,2010,2020\n10001,2400,2500\n", "does not count households"),
        ("fips,year,households\n10001,2020,-666666666\n", "line 2: .* is negative"),
        ("fips,year,households\n10001,2020,\n10003,2020,500\n", "line 2: households is empty"),
        ("fips,year,households\n10001,2020,500\n10001,2020,600\n", "line 3: this row is a duplicate"),
        ("fips,year,households\n10001,2020,500\n10003,2020,600\n10000,2020,900\n", "parts add up to 1,100"),
        ("fips,year,households\n46113,2020,500\n46102,2020,500\n", "46113 and its successor"),
        ("fips,year,tenure,households\n10001,2020,Owner,800\n10001,2020,Renter,300\n", "Add up any parts"),
        ("fips,year,kind,households\n10001,2020,Family households,800\n", "may not count all households"),
        ("fips,year,measure,value\n10001,2020,Population,2500\n", "may not count all households"),
    ],
)
def test_a_plain_table_is_refused(read, content, cause):
    with pytest.raises(UserError, match=f"counts.csv.*{cause}"):
        read(content)


def test_the_totals_of_a_split_are_proposed(tmp_path):
    content = "fips,year,tenure,households\n" + long("Owner,800;Renter,300;Total,1100")
    report = inspected(write(tmp_path / "counts.csv", content), "households", accept=True)
    assert (report["total_of"], report["people_by_year"]) == ("households", {"2020": 1100})


def _from_the_api(table):
    table = table.assign(state="10", county=["001", "003"], NAME="Made-up County").drop(columns="GEO_ID")
    return json.dumps([list(table), *table.astype(str).to_numpy().tolist()])


def _with_labels(table):
    table = table.assign(NAME="Made-up County", B25007_001M="*****", B25007_001EA="null")
    return pd.concat([pd.DataFrame([dict.fromkeys(table, "Estimate!!Total:") | {"GEO_ID": "Geography"}]), table])


PLACES = ["0100000US", "0400000US10", *COUNTIES, "0600000US1000190444", "860Z200US19901"]
SUMMARY = households_by_age(PLACES, NINE, "B25007_E{:03d}").to_csv(sep="|", index=False)


@pytest.mark.parametrize(
    ("name", "content", "year", "source", "note"),
    [
        ("acs5_2022.json", _from_the_api(ACS), 2020, "acs", "the middle of 2018 to 2022"),
        ("ACSDT1Y2019.B25007-2026-01-05.csv", _with_labels(ACS), 2019, "acs", "labels of the columns"),
        ("acsdt5y2024-b25007.dat", SUMMARY, 2022, "acs", "4 rows are left out"),
        ("tenure 2015-2019.csv", ACS, 2017, "acs", "the middle of"),
        ("b25007_2019_5yr.csv", ACS, 2017, "acs", "the middle of"),
        ("b25007_2019.csv", ACS, 2019, "acs", "warning: The table has no year column, so the year, 2019"),
        ("acs5_2022.csv", ACS.assign(year=2022), 2022, "acs", ""),
        ("a.json", _from_the_api(households_by_age(COUNTIES, NINE, "H13_{:03d}N")), 2020, "census", ""),
        ("a.csv", _with_labels(households_by_age(COUNTIES, NINE, "H017{:03d}")), 2010, "census", ""),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 40 else "",
)
def test_the_census_bureaus_tables(read, name, content, year, source, note):
    reading = read(content, name)
    assert bands(reading, year=year) == dict(zip(BOUNDS, NINE, strict=True))
    assert (len(reading.rows), set(reading.rows.source)) == (18, {source})
    assert note in told(reading)


def test_a_long_summary_file_keeps_its_line_numbers(read):
    places = [
        *(f"1400000US{tract:011d}" for tract in range(200)),
        *(f"0500000US48{code:03d}" for code in range(1, 140, 2)),
    ]
    table = households_by_age(places, NINE, "B25007_E{:03d}")
    reading = read(table.to_csv(sep="|", index=False), "acsdt5y2022.dat")
    assert (bands(reading, "48139"), len(reading.rows)) == (dict(zip(BOUNDS, NINE, strict=True)), 70 * 9)
    assert "200 rows are left out" in told(reading)
    table.loc[210, "B25007_E001"] = 2000
    with pytest.raises(UserError, match="line 212: B25007_E001"):
        read(table.to_csv(sep="|", index=False), "acsdt5y2022.dat")


def test_an_undated_table_needs_a_description(read, tmp_path):
    report = inspected(write(tmp_path / "b25007.csv", ACS), "households")
    assert ("set: {year: YYYY}" in report["refusal"], report["proposal"]) == (True, None)
    assert set(read(ACS, "acs5_2022.csv", "set: {year: 2021}").rows.year) == {2021}


@pytest.mark.parametrize("null", ["-666666666", "null", ""])
def test_a_null_code_is_no_count(read, null):
    reading = read(ACS.assign(B25007_005E=[60, null]), "acs1_2019.csv")
    assert set(reading.rows.county_fips) == {"10001"}
    assert "warning: The table has blanks or the Census Bureau's null codes in place of" in told(reading)
    assert "counts for New Castle County, Delaware (10003). That row, line 3, is left out." in told(reading)


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        (ACS.assign(GEO_ID=["0400000US10", "0400000US11"]), "with counties as its geography"),
        (ACS.drop(columns="GEO_ID").assign(state=["10", "11"]), "with counties as its geography"),
        (ACS.assign(B25007_001E=2000), "B25007_001E is 2,000, but its parts add up to 1,350"),
        (ACS.assign(B25007_013E=500), "B25007_012E is 450"),
        (ACS.assign(B25007_003E=-666666666), "null codes"),
        (ACS.assign(GEO_ID=COUNTIES[0]), "is a duplicate"),
        (households_by_age(COUNTIES, NINE, "H13_{:03d}N").assign(year=2010), "is from the 2020 census"),
    ],
)
def test_a_census_table_is_refused(read, table, cause):
    with pytest.raises(UserError, match=cause):
        read(table, "acs1_2019.csv")


def test_county_totals_give_deaths_and_net_migration_where_they_have_them(read):
    header = "SUMLEV,STATE,COUNTY,CTYNAME,BIRTHS2020,BIRTHS2021,BIRTHS2022,DEATHS2020,DEATHS2021,NETMIG2021\n"
    rows = read(header + "050,10,001,Kent County,5,20,21,4,18,-7\n", folder="components").rows.set_index("year")
    assert rows.loc[2021].dropna().tolist() == ["10001", 20, 18, -7]
    assert list(rows.index) == [2021, 2022]
    assert rows.loc[2022, ["deaths", "net_migration"]].isna().all()
