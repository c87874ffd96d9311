"""Everyone is counted once, or the file is refused: totals, wide tables, names, slices and forecasts."""

import json

import pandas as pd
import pytest
from support import AGES, build, plain_history, write

from countycast.cli import main
from countycast.inputs.values import race_sets
from countycast.report.shapes import county_map

COUNTIES = {"23001": "Androscoggin", "23003": "Aroostook", "23005": "Cumberland"}
PEOPLE = plain_history(
    [2010, 2015], COUNTIES, lambda year, county, sex, age: 10 * (year % 100 + int(county[-1]) + len(sex) + 100 - age)
)
RIGHT = {str(year): total for year, total in PEOPLE.groupby("year").population.sum().items()}


def split(column, shares, table=PEOPLE):
    return pd.concat(
        table.assign(**{column: label}, population=table.population * tenths // 10) for label, tenths in shares.items()
    )


def with_total(table, **labels):
    others = [column for column in table if column not in (*labels, "population")]
    return pd.concat([table, table.groupby(others, as_index=False).population.sum().assign(**labels)])


def wide(table, *columns, name="{}".format):
    spread = table.pivot(
        index=[key for key in table if key not in (*columns, "population")], columns=list(columns), values="population"
    )
    return spread.set_axis(
        [name(*(label if isinstance(label, tuple) else [label])) for label in spread], axis=1
    ).reset_index()


@pytest.fixture
def inspect(tmp_path, capsys):
    def inspect(files, *flags):
        files = files if isinstance(files, dict) else {"table.csv": files}
        status = main(
            ["inspect", "--json", *flags, *(str(write(tmp_path / name, table)) for name, table in files.items())]
        )
        reports = json.loads(capsys.readouterr().out)
        assert status == any(report["refusal"] for report in reports)
        people = pd.DataFrame(report["people_by_year"] for report in reports).sum().to_dict()
        return people, " ".join(text for report in reports for text in [*report["notes"], report["refusal"] or ""])

    return inspect


THREE = split("race", {"White": 6, "Black": 3, "Other": 1})
BY_ORIGIN = split("origin", {"Hispanic": 2, "Non-Hispanic": 8})
CODED = PEOPLE.assign(sex=PEOPLE.sex.map({"Male": 1, "Female": 2}), age=[age // 5 + 1 for age in AGES] * 12)
NAMED = PEOPLE.assign(county=PEOPLE.county.map(COUNTIES))
SINGLE_YEARS = pd.concat(
    [
        *(
            PEOPLE[PEOPLE.age != "85+"].assign(
                age=lambda rows, k=k: rows.age.str.split("-").str[0].astype(int) + k,
                population=lambda rows: rows.population // 5,
            )
            for k in range(5)
        ),
        PEOPLE[PEOPLE.age == "85+"].assign(age=85),
    ]
)
READ = {
    "totals over everything": with_total(
        with_total(with_total(with_total(THREE, race="All"), sex="Both"), age="Total"), county="23000"
    ),
    "origin total": with_total(BY_ORIGIN, origin="Both Hispanic Origins").rename(columns={"origin": "HISP"}),
    "origin codes": with_total(split("origin", {1: 8, 2: 2}), origin=0),
    "age 999": with_total(SINGLE_YEARS, age=999),
    "age 99": with_total(SINGLE_YEARS, age=99),
    "age subtotal": pd.concat(
        [SINGLE_YEARS, with_total(SINGLE_YEARS[SINGLE_YEARS.age < 18], age="Under 18").query("age == 'Under 18'")]
    ),
    "codes that their totals confirm": with_total(with_total(CODED, age=0), sex=0),
    "county 999": with_total(PEOPLE, county="23999"),
    "race subtotal": split("race", {"White": 6, "Black": 1, "Asian or Pacific Islander": 3, "Asian": 2, "NHPI": 1}),
    "rest as other": split("race", {"Total": 10, "White": 6, "Black": 3}),
    "hispanic apart": split("race", {"Total": 10, "White": 5, "Black": 2, "Hispanic": 2, "Other": 1}),
    "hispanic within": split("race", {"Total": 10, "White": 7, "Black": 2, "Hispanic": 2, "Other": 1}),
    "wide by year": wide(PEOPLE, "year", name="YR_{}".format),
    "wide by age": wide(with_total(SINGLE_YEARS, age="total"), "age", name="age_{}".format),
    "wide by sex": wide(with_total(PEOPLE, sex="total"), "sex", name=lambda sex: f"{sex.lower()}population"),
    "wide by race and sex": wide(
        with_total(with_total(THREE, sex="Total"), race="Total"), "race", "sex", name="{} {}".format
    ),
    "wide by sex and age": wide(PEOPLE, "sex", "age", name=lambda sex, age: f"{sex[0]}{age.replace('-', '_')}"),
    "wide with extra ages": wide(PEOPLE, "age").assign(**{"18 to 24": 7, "Median age": 40, "Percent 85+": 2}),
    "merged cells": "Made up,,,,,,\n,,,2010,,2015,\n"
    + wide(PEOPLE, "year", "sex", name=lambda _, sex: sex)
    .assign(state="ME")
    .iloc[:, [6, *range(6)]]
    .to_csv(index=False),
    "names beside a state": with_total(NAMED, county="Maine").assign(state="ME"),
    "names with their state": NAMED.assign(county=NAMED.county.str.upper() + " County, Maine"),
    "forecasts": pd.concat([PEOPLE.assign(kind="Estimate"), PEOPLE.assign(year=PEOPLE.year + 10, kind="Projection")]),
    "forecast columns": wide(PEOPLE, "year", name="Estimate {}".format).assign(**{"Projection 2020": 5}),
    "in thousands": "People (in thousands)\n" + PEOPLE.assign(population=PEOPLE.population / 1000).to_csv(index=False),
    "odd bytes": PEOPLE.assign(note="@")
    .to_csv(index=False)
    .encode()
    .replace(b"@", b"\xf1", 1)
    .replace(b"@", b"\xc3\xb1", 1)
    .replace(b"@", b"\xcd\xe0\xf1\0", 1),
    "a file for each year": {f"pop_{year}.csv": rows.drop(columns="year") for year, rows in PEOPLE.groupby("year")},
    "a file for each county": {f"{code}.csv": rows.drop(columns="county") for code, rows in PEOPLE.groupby("county")},
    "a file for each sex": {f"{sex}s.csv": rows.drop(columns="sex") for sex, rows in PEOPLE.groupby("sex")},
    "a file for each race": {f"{race}.csv": rows for race, rows in THREE.groupby("race")},
}
REFUSED = {
    "is 1,260, but its parts add up to 1,134": split("race", {"All": 10, "White": 6, "Black": 2, "Other": 1}),
    "Remove the parts that are counted twice": split(
        "sex", {"Total": 10, "Male": 6, "Female": 6}, PEOPLE[PEOPLE.sex == "Male"]
    ),
    "look like group codes": CODED,
    "publishers differ on which code means Hispanic": split("origin", {0: 8, 1: 2}),
    "'Native born' is not a race group": split("race", {"White": 5, "Native born": 5}),
    "'Minority' may contain counts of people": wide(split("race", {"White": 6, "Black": 2, "Minority": 2}), "race"),
    "you can name it with --states": NAMED,
    "'Portland' is not a county of its state": NAMED.replace("Cumberland", "Portland").assign(state="Maine"),
    "could be Baltimore County, Maryland (24005) or Baltimore city, Maryland (24510)": PEOPLE[
        PEOPLE.county == "23001"
    ].assign(county="Baltimore, MD"),
    "both 12025 and its successor 12086 in 2010": PEOPLE.replace({"23001": "12025", "23003": "12086"}),
    "both 09001 and its successor 09110": PEOPLE.replace({"23001": "09001", "23003": "09110"}),
    "both 51560 and its successor 51005": PEOPLE.replace({"23001": "51560", "23003": "51005"}),
    "runs to 2115, which is in the future": PEOPLE.replace(2015, 2115),
    "rows differ in column 'nativity'": split("nativity", {"Native": 9, "Foreign": 1}),
    "recognized: year; county; Gender as sex; population": PEOPLE.drop(columns="age").rename(columns={"sex": "Gender"}),
    "has only Male rows": {"men.csv": PEOPLE[PEOPLE.sex == "Male"]},
    "the other parts lack Cumberland County, Maine (23005)": {
        "a.csv": PEOPLE[PEOPLE.sex == "Male"],
        "b.csv": PEOPLE[(PEOPLE.sex == "Female") & (PEOPLE.county < "23005")],
    },
    "has only some of the people": {"all.csv": PEOPLE, "white.csv": THREE[THREE.race == "White"]},
    "If each file covers part of the population": {
        f"{race}.csv": rows.drop(columns="race") for race, rows in THREE.groupby("race")
    },
}


@pytest.mark.parametrize("name", READ)
def test_everyone_is_counted_once(inspect, name):
    people, said = inspect(READ[name])
    assert people == pytest.approx(RIGHT), said


@pytest.mark.parametrize("message", REFUSED)
def test_a_doubtful_file_is_refused(inspect, message):
    assert message in inspect(REFUSED[message])[1]


def test_states_place_short_codes_and_names(inspect):
    for files in (
        PEOPLE.assign(county=PEOPLE.county.str[-1]),
        NAMED,
        {f"{name}.csv": rows.drop(columns="county") for name, rows in NAMED.groupby("county")},
    ):
        assert inspect(files, "--states", "Maine")[0] == RIGHT


def test_a_city_and_the_county_that_later_took_it_in_are_both_counted(inspect):
    assert inspect(PEOPLE.replace({"23001": "51515", "23003": "51019"}))[0] == RIGHT


def test_a_small_gap_or_a_state_with_counties_left_out_is_a_finding_with_both_figures(inspect):
    table = with_total(PEOPLE, county="23000").reset_index(drop=True)
    people, said = inspect(table[table.county != "23005"])
    assert people == {
        str(year): total for year, total in PEOPLE[PEOPLE.county < "23005"].groupby("year").population.sum().items()
    }
    assert "the total across counties is 3,720, but its parts add up to 2,460" in said


def test_a_census_file_may_lose_columns_but_its_totals_must_hold(inspect):
    table = wide(with_total(CODED, age=0), "sex", name={1: "TOT_MALE", 2: "TOT_FEMALE"}.get).rename(
        columns={"age": "AGEGRP"}
    )
    table = table.assign(year=table.year - 2007, WA_MALE=1, WA_FEMALE=1, BA_MALE=2, BA_FEMALE=2)
    assert inspect({"cc-est2019-alldata.csv": table})[0] == RIGHT
    assert "TOT_POP is 5, but its parts" in inspect({"cc-est2019-alldata.csv": table.assign(TOT_POP=5)})[1]


def test_wonder_exports_take_from_their_footers_and_add_up(inspect):
    def export(rows, *footer):
        table = rows[["sex", "age", "population"]].assign(**{"Notes": "", "Gender Code": "x"})
        return table.iloc[:, [3, 0, 4, 1, 2]].to_csv(sep="\t", index=False) + "\n".join(
            ["---", "Query Parameters:", *footer]
        )

    files = {
        f"{number}.txt": export(
            rows, f"Ethnicity: {origin}", f"States: Made up, ME ({county})", f"Yearly July 1st Estimates: {year}"
        )
        for number, ((origin, county, year), rows) in enumerate(BY_ORIGIN.groupby(["origin", "county", "year"]))
    }
    assert inspect(files)[0] == RIGHT
    assert "The file's footer says 'Ethnicity: Hispanic'" in inspect({"0.txt": files["0.txt"]})[1]


def test_a_download_from_data_census_gov_is_read_by_its_second_header(inspect):
    table = wide(
        with_total(PEOPLE[PEOPLE.year == 2015], age="").drop(columns="year"),
        "sex",
        "age",
        name="Estimate!!Total:!!{}:!!{}".format,
    )
    table = table.assign(county="0500000US" + table.county, **{"Margin of Error!!Total:": "*****"}).rename(
        columns={"county": "Geography"}
    )
    codes = ",".join(["GEO_ID", *(f"B01001_{number:03d}E" for number in range(len(table.columns) - 1))])
    assert inspect({"ACSDT5Y2015.B01001-Data.csv": f"{codes}\n{table.to_csv(index=False)}"})[0] == {
        "2015": RIGHT["2015"]
    }


@pytest.mark.parametrize(
    ("role", "text", "people"),
    [
        ("controls", "Year,Low,High\n2030,5,7\n2040,6,\n", {"2030": 5, "2040": 6}),
        ("controls", "variant,2030,2040\nLow,5,6\nHigh,7,8\n", {"2030": 5, "2040": 6}),
        ("controls", "year,Total,Male,Female\n2030,5,2,3\n", {"2030": 5}),
        ("controls", "year,pop\n2030,5\n", {"2030": 5}),
        ("base_projection", "GEOID,ssp12030,ssp12040,ssp22030,ssp22040\n23001,5,6,7,8\n", {"2030": 5, "2040": 6}),
        ("base_projection", "fips,sex,July 2030\n23001,M,2\n23001,F,3\n23001,Total,5\n", {"2030": 5}),
        ("group_quarters", "fips,year,age,Total,Male,Female\n23001,2020,20-24,5,2,3\n", {"2020": 5}),
    ],
)
def test_every_role_may_be_wide(inspect, role, text, people):
    assert inspect(text, "--role", role)[0] == people


@pytest.mark.parametrize(
    ("role", "files", "hint"),
    [
        ("components", {"d.csv": PEOPLE.rename(columns={"population": "Deaths"})}, "columns deaths and population"),
        ("components", {"d.csv": wide(PEOPLE.query("county == '23001' and sex == 'Male'"), "age")}, "no deaths column"),
        ("group_quarters", {"q.csv": "fips,year,population\n23001,2020,5\n"}, "age and sex, as in Census table PCO1"),
        ("geography", {"counties.shp": b"\0\0\x27\x0a"}, "Convert it to GeoJSON"),
        ("population", {"z.csv": "FIPStxt,CZ2020\n23001,1\n"}, "Move the file to geography/"),
    ],
)
def test_a_refusal_asks_for_what_is_missing(inspect, role, files, hint):
    assert hint in inspect(files, "--role", role)[1]


@pytest.mark.parametrize(
    ("label", "name"),
    [
        ("WhiteNonHispanic", "White NH"),
        ("nh_black", "Black NH"),
        ("Anglo", "White NH"),
        ("Two or more races, not Hispanic or Latino", "Other NH"),
        ("Hispanic (any race)", "Hispanic"),
        ("Native Hawaiian and Other Pacific Islander alone", "Other"),
        ("NHPI", "Other"),
        ("Black or African American", "Black"),
    ],
)
def test_the_usual_spellings_of_races(label, name):
    assert race_sets.name_among(race_sets.FOUR | race_sets.THREE, race_sets.parse(label)) == name


@pytest.mark.parametrize(
    "label", ["Unknown", "White and Black", "Non-Black", "White alone or in combination", "1", "Not Hispanic Hispanic"]
)
def test_no_label_is_taken_for_its_nearest_neighbor(label):
    with pytest.raises(ValueError, match="race"):
        race_sets.parse(label)


def test_inspect_reports_on_every_file_of_a_data_directory(tmp_path, capsys):
    write(tmp_path / "population" / "a_bad.csv", "colour,size\nred,4\n")
    write(tmp_path / "population" / "b_good.csv", READ["wide by year"])
    write(tmp_path / "controls" / "own.csv", "year,pop\n2030,5\n")
    assert main(["inspect", str(tmp_path)]) == 1
    printed = capsys.readouterr().out
    for text in (
        "Refused   countycast does not recognize any column",
        "YR_2010 and 1 other column as population by year",
        "3 counties: Androscoggin County, Maine (23001), Aroostook County, Maine (23003) and",
        f"2015: {RIGHT['2015']:,}",
        "controls, for the folder controls/",
        "2 files were read, and 1 file was refused",
    ):
        assert text in printed


@pytest.mark.slow
def test_a_build_adds_up_slices_and_reads_every_role_as_inspect_does(tmp_path):
    by_race = split("race", {"WhiteNonHispanic": 5, "BlackNonHispanic": 2, "OtherNonHispanic": 1, "Hispanic": 2}, NAMED)
    for (race, sex), rows in by_race.groupby(["race", "sex"]):
        write(tmp_path / "population" / f"{race}_{sex}.csv", wide(rows, "year"))
    total = RIGHT["2015"]
    write(tmp_path / "controls" / "series.csv", f"YEAR,mig0,mig05\n2015,{total},{total}\n2025,{total},{total + 1000}\n")
    write(tmp_path / "controls" / "wpp.csv", f"country,2015,2025\nUSA,{total / 1000},{total / 1000}\n")
    write(tmp_path / "base_projection" / "base.csv", "county,ssp12025,ssp22025\n1,9,1\n3,9,1\n5,9,2\n")
    square = [[[-70, 44], [-70, 45], [-69, 45], [-70, 44]]]
    features = [
        {
            "id": 7,
            "properties": {"STATEFP": "23", "COUNTYFP": code[2:]},
            "geometry": {"type": "Polygon", "coordinates": square},
        }
        for code in COUNTIES
    ]
    write(tmp_path / "geography" / "map.geojson", json.dumps({"type": "FeatureCollection", "features": features}))
    result = build(tmp_path / "out.duckdb", "--data", tmp_path, "--states", "ME", "--no-dampening")

    assert dict(
        result.rows("select race, sum(population) from marts.population_history where year = 2015 group by 1")
    ) == {"White NH": 0.5 * total, "Black NH": 0.2 * total, "Other NH": 0.1 * total, "Hispanic": 0.2 * total}
    assert "covers part of the population, and is added to" in result.findings("slices_added")
    assert "seems to be in thousands" in result.findings("control_skipped")
    assert result.value("""
        select population from marts.county_projections
        where method = 'growth_share' and scenario = 'mig05' and year = 2025 and county_fips = '23005'
    """) == pytest.approx((total + 1000) / 2)
    assert len(county_map(result.value("from marts.county_shapes"), set(COUNTIES))["features"]) == 3
