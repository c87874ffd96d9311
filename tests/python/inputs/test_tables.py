"""The one reader of tables, on files as people save them."""

import datetime
import gzip
import io
import tempfile
import zipfile
from pathlib import Path

import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import AGES, ROOT, plain_history, write

from countycast.errors import UserError
from countycast.inputs import recognition
from countycast.inputs.values.ages import OPEN_END, parse_band

CLEAN = plain_history([2015, 2020], ["01001", "06037"])
KEYS = ["year", "county_fips", "sex", "age_start"]


def read(content, folder="population", name="table.csv"):
    with tempfile.TemporaryDirectory() as directory:
        path = write(Path(directory) / name, content)
        return recognition.read(path, recognition.recognize(path, folder))


def cells(content, **options):
    return read(content, **options).groupby(KEYS).population.sum().to_dict()


EXPECTED = {
    (row.year, row.county, row.sex, int(row.age.split("-")[0].strip("+"))): row.population for row in CLEAN.itertuples()
}
AGE_STYLES = [
    {},
    {"0-4": "Under 5 years", "85+": "85 years and over"},
    {"5-9": "9-May", "10-14": "Oct-14"},
    {"5-9": "5/9/2026", "10-14": "2014-10-01 00:00:00"},
    {f"{age}-{age + 4}": str(age) for age in AGES} | {"85+": "85"},
    {f"{age}-{age + 4}": f"Ages {age} to {age + 4}" for age in AGES},
]


@given(
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "latin-1"]),
    delimiter=st.sampled_from(",;\t|"),
    newline=st.sampled_from(["\n", "\r\n", "\r", "\n\n"]),
    title=st.sampled_from(["", "Población, by county\n\n"]),
    foot=st.sampled_from(["", "Source: made up\n"]),
    case=st.sampled_from([str.lower, str.upper, str.title]),
    sexes=st.sampled_from([("M", "F"), ("male", "FEMALE"), (1, 2)]),
    ages=st.sampled_from(AGE_STYLES),
    thousands=st.sampled_from(["", ",", " "]),
    loses_zeros=st.booleans(),
    has_totals=st.booleans(),
    seed=st.integers(0, 99),
)
def test_a_table_reads_alike_however_it_is_saved(
    encoding, delimiter, newline, title, foot, case, sexes, ages, thousands, loses_zeros, has_totals, seed
):
    table = CLEAN.assign(
        sex=CLEAN.sex.map(dict(zip(("Male", "Female"), sexes, strict=True))), age=CLEAN.age.replace(ages)
    )
    if has_totals:
        totals = table.groupby(["year", "county", "sex"], as_index=False).population.sum()
        table = pd.concat([table, totals.assign(age="All ages"), totals.assign(age="Total", sex="Both sexes")])
    table["population"] = table.population.map(lambda count: f"{count:,}".replace(",", thousands))
    if loses_zeros:
        table["county"] = table.county.str.lstrip("0")
    table = table.sample(frac=1, random_state=seed).rename(columns=case)
    text = title + table.to_csv(sep=delimiter, index=False, lineterminator="\n") + foot
    assert cells(text.replace("\n", newline).encode(encoding)) == EXPECTED


@given(position=st.integers(0, 10**6), junk=st.binary(max_size=4), cut=st.booleans())
def test_damage_gives_rows_or_a_message_but_never_a_crash(position, junk, cut):
    data = CLEAN.to_csv(index=False).encode()
    position %= len(data)
    try:
        rows = read(data[:position] + junk + (b"" if cut else data[position + 1 :]))
    except UserError as error:
        assert "table.csv" in str(error)
    else:
        assert (rows.population >= 0).all()


def test_workbooks_parquet_and_archives_read_alike():
    workbook, parquet, archive = io.BytesIO(), io.BytesIO(), io.BytesIO()
    as_excel_keeps_it = CLEAN.assign(
        county=CLEAN.county.astype(int), age=CLEAN.age.replace({"5-9": datetime.datetime(2026, 5, 9)})
    )
    with pd.ExcelWriter(workbook) as writer:
        pd.DataFrame({"About": ["made up"]}).to_excel(writer, sheet_name="Notes")
        as_excel_keeps_it.to_excel(writer, sheet_name="Data", startrow=3, startcol=1, index=False)
    CLEAN.to_parquet(parquet)
    with zipfile.ZipFile(archive, "w") as zipped:
        zipped.writestr("inner.csv", CLEAN.to_csv(index=False))
    for content in (
        workbook.getvalue(),
        parquet.getvalue(),
        archive.getvalue(),
        gzip.compress(CLEAN.to_csv(index=False).encode()),
    ):
        assert cells(content) == EXPECTED


def test_single_years_sum_into_groups():
    rows = [(2020, 1001, sex, age, 1) for sex in "MF" for age in range(101)]
    result = cells(pd.DataFrame(rows, columns=CLEAN.columns))
    assert (result[2020, "01001", "Male", 80], result[2020, "01001", "Male", 85]) == (5, 16)


@pytest.mark.parametrize(
    ("label", "band"),
    [
        ("< 1 year", (0, 0)),
        ("1-4 years", (1, 4)),
        ("4-Jan", (1, 4)),
        ("100+", (100, OPEN_END)),
        ("05-Sep", (5, 9)),
    ],
)
def test_age_labels(label, band):
    assert parse_band(label) == band


@pytest.mark.parametrize(
    "white", ["White NH", "White, not of Hispanic origin", "Non\u2013Hispanic White", "White non-Latino"]
)
def test_race_labels(white):
    rows = read(pd.concat([CLEAN.assign(race=white), CLEAN.assign(race="Total Hispanic")]))
    assert rows.race_4.value_counts().to_dict() == {"White NH": 144, "Hispanic": 144}


def test_state_and_county_may_be_two_columns_with_the_states_total_as_county_zero():
    table = CLEAN.assign(state=CLEAN.county.str[:2], county=CLEAN.county.str[2:])
    assert cells(pd.concat([table, table.assign(county="000")])) == EXPECTED


def test_group_quarters_may_list_only_the_ages_and_sex_that_have_any():
    prison = CLEAN[(CLEAN.sex == "Male") & CLEAN.age.isin(["20-24", "35-39"])]
    assert set(read(prison, "group_quarters").age_start) == {20, 35}


def with_cell(column, value):
    table = CLEAN.astype(object)
    table.loc[1, column] = value
    return table


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (with_cell("population", -5), "line 3: population '-5' is negative"),
        (with_cell("population", "1.234"), "line 3: population '1.234' is ambiguous"),
        (with_cell("population", ""), "line 3: population is empty"),
        (with_cell("county", "Autauga"), "line 3: county 'Autauga' is not a county code"),
        (with_cell("age", "46151"), "line 3: age '46151' is not an age"),
        (with_cell("age", "0-17"), "overlaps"),
        (pd.concat([CLEAN, CLEAN.head(1)]), "line 146: this row is a duplicate of line 2"),
        (CLEAN[CLEAN.age != "20-24"], "has no rows for ages 20 to 24 in 2015"),
        (CLEAN[CLEAN.sex == "Male"], "has only Male rows"),
        (CLEAN.assign(age=list(range(1, 19)) * 8), "look like group codes"),
        (CLEAN.assign(population="71.234"), "is ambiguous"),
        (CLEAN.assign(sex="Total"), "has only totals across sexes"),
        (CLEAN.assign(race=["All"] * 72 + ["White"] * 72), "line 2: this row is a total across races .* are missing"),
        (CLEAN.assign(race=["Hispanic", "Hispanic White"] * 72), "includes 'Hispanic White'"),
        (CLEAN.assign(race="White, excluding Hispanics"), "does not say clearly"),
        (CLEAN.drop(columns="sex"), "the header has no sex column"),
        (
            CLEAN.to_csv(index=False).replace(",2015\n", ",2,015\n", 1),
            "line 2: this line has more cells than the header",
        ),
        (CLEAN.assign(race=["White", "Hispanic"] * 72), "may or may not include the Hispanic rows"),
        (
            ("Население\n" + CLEAN.to_csv(index=False)).encode("cp1251"),
            "line 1: the text is neither UTF-8 nor Latin-1",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 60 else "",
)
def test_a_doubtful_table_is_refused_with_its_place_and_cause(content, message):
    with pytest.raises(UserError, match=message):
        read(content)


def test_a_wonder_export_loses_its_totals_footer_and_missing_counties():
    header = ["Notes", "County", "County Code", "Yearly July 1st Estimates", "Yearly July 1st Estimates Code"]
    header += [
        "Gender",
        "Gender Code",
        "Age Group",
        "Age Group Code",
        "Race",
        "Race Code",
        "Ethnicity",
        "Population",
    ]
    lines = ["\t".join(f'"{name}"' for name in header)]
    for row in CLEAN.itertuples():
        keys = f'"{row.year}"\t"{row.year}"\t"{row.sex}"\t"{row.sex[0]}"\t"{row.age} years"\t"{row.age}"'
        keys += '\t"White"\t"2106-3"'
        lines.append(f'\t"Made-up County, ZZ"\t"{row.county}"\t{keys}\t"Hispanic or Latino"\t{row.population}')
    lines += [
        f'\t"Gone, ZZ"\t"02063"\t{keys}\t"Hispanic or Latino"\tMissing',
        '"Total"' + "\t" * 12 + "999",
        '"---"',
        '"Dataset: made up"',
    ]
    assert cells("\n".join(lines)) == EXPECTED
    assert set(read("\n".join(lines))[["race_4", "race_3"]].itertuples(index=False)) == {("Hispanic", "White")}


def test_controls_may_differ_in_detail_and_have_broad_ages():
    text = "Scenario;Year;State;Age;Population\nA;2030;;;500\nB;2030;FL;0-19;100\n"
    text += "B;2030;FL;20+;300\nB;2030;FL;Total;400\nTotal;;;;900\n"
    rows = read(text, "controls")[["scenario", "state_fips", "age_start", "age_last_start", "population"]]
    assert rows.fillna(-1).to_numpy().tolist() == [
        ["A", -1, -1, -1, 500],
        ["B", "12", 0, 15, 100],
        ["B", "12", 20, 85, 300],
    ]


def test_group_quarters_may_be_two_columns_or_two_files():
    both = CLEAN.rename(columns={"population": "total"}).assign(household=7)
    assert set(read(both, "group_quarters").measure) == {"total", "household"}
    assert set(read(CLEAN, "group_quarters", "gq_households.csv").measure) == {"household"}
    assert set(read(CLEAN, "group_quarters", "group_quarters_total.csv").measure) == {"group_quarters"}


@pytest.mark.parametrize("template", sorted((ROOT / "templates").glob("*.csv")), ids=lambda path: path.stem)
def test_each_template_is_read_as_its_layout(template):
    layout = recognition.BY_NAME[template.stem.removeprefix("commuting_").replace("county_controls", "controls")]
    assert recognition.recognize(template, layout.folders) == layout.name
    assert len(recognition.read(template, layout.name)) == len(template.read_text().splitlines()) - 1
