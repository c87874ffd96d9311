"""`countycast publish` on the made-up demo: its workbook adds up, agrees with the marts, and is ready to send."""

import shutil
from pathlib import Path

import duckdb
import numpy as np
import openpyxl
import pandas as pd
import pytest
import released
from support import DEMO, NAME, Warehouse, write

from countycast.cli import main
from countycast.exporting import workbook as excel
from countycast.publishing import publish as command
from countycast.publishing import sheets

pytestmark = pytest.mark.xdist_group("published_workbook")

# Stated assumptions, past trends, a what-if on a base, and county totals that end in 2050.
LABELS = {
    "Fewer births": "Fewer births",
    "uncontrolled": "Past trends",
    "Retreat": "Retreat",
    "Regional plan": "Regional plan",
}
YEARS = [2020, 2021, 2030, 2034, 2035, 2053]
SMALL = ["--scenario", "uncontrolled", "--county", "92007", "--year", "2030"]
KEY = ["Scenario", "level", "area", "Year"]
GROUPS = [*(f"Ages {start}-{start + 4}" for start in range(0, 85, 5)), "Ages 85+"]
AGES = [*(f"Age {age}" for age in range(85)), "Ages 85+"]
EVENTS = ["Births", "Deaths", "Net migration"]
LOW, HIGH = "80% range, low", "80% range, high"
# Each sheet's figures that add up over counties.
SUMMED = {
    "Summary": list(map(str, YEARS)),
    "Totals": ["Population"],
    "Ages and sexes": ["All ages", *GROUPS],
    "Single ages": ["All ages", *AGES],
    "Households": ["Households"],
    "Measures": ["Number"],
    "Observed components": ["Population a year before", *EVENTS, "Residual", "Population"],
    "Projected components": ["Population a year before", *EVENTS, "Population"],
}


def publish(warehouse, out, *flags):
    return main(["publish", str(warehouse.path), "--out", str(out), *flags])


def read(out):
    """Each sheet as a data frame, with the marts' `level` and `area` added."""
    frames = pd.read_excel(out / "projections.xlsx", sheet_name=None, dtype={"FIPS code": str}, engine="calamine")
    for frame in frames.values():
        if "Level" in frame:
            frame["level"] = frame.Level.str.lower()
            frame["area"] = frame.get("FIPS code", frame.Place).fillna(frame.Place).mask(frame.level == "nation", "All")
    return frames


def published(warehouse, out, *flags):
    assert publish(warehouse, out, *flags) == 0
    return read(out)


def contents(frames):
    return {label: text for label, text in frames["Contents"].itertuples(index=False) if isinstance(text, str)}


@pytest.fixture(scope="module")
def folder(demo, tmp_path_factory):
    out = tmp_path_factory.mktemp("release")
    assert publish(demo, out, "--scenario", ",".join(LABELS), "--year", ",".join(map(str, YEARS))) == 0
    return out


@pytest.fixture(scope="module")
def book(folder):
    return read(folder)


def from_marts(demo, query):
    """The rows of the published runs in each published year, by KEY. The query has `{year}` for the year."""
    rows = pd.concat(demo.frame(query.format(year=year)) for year in YEARS)
    rows = rows[(rows.method == "ensemble") & rows.scenario.isin(LABELS)]
    return rows.assign(Scenario=rows.scenario.map(LABELS), Year=rows.year).set_index(KEY)


def assert_rounded(whole, exact, most=1):
    """Counties and states are within `most` people. An area or the nation may be off by that for each of its parts."""
    assert sorted(whole.index) == sorted(exact.index)
    assert (whole % 1 == 0).all()
    errors = (whole - exact).abs().groupby("level").max()
    assert errors["county"] < most
    assert errors["state"] < most
    assert errors["nation"] < 3 * most
    assert errors["area"] < 4 * most


def test_the_folder_has_two_files_and_the_workbook_has_every_sheet(folder, book):
    assert sorted(path.name for path in folder.iterdir()) == ["methods.html", "projections.xlsx"]
    assert list(book) == ["Contents", *sheets.NAMES]
    totals = book["Totals"]
    assert list(totals.Scenario.unique()) == list(LABELS.values())
    assert list(totals.Level.unique()) == ["Nation", "State", "Area", "County"]
    assert totals.groupby("Scenario", sort=False).Year.max().tolist() == [2053, 2053, 2053, 2035]
    assert contents(book)["Regional plan"].endswith("It ends in 2050.")


@pytest.mark.parametrize("name", SUMMED)
def test_counties_add_up_to_their_states_areas_and_nation(demo, book, name):
    sheet, figures = book[name], SUMMED[name]
    keys = [column for column in ("Scenario", "Year", "Sex", "Measure") if column in sheet]
    members = demo.frame("select level, area, county_fips from marts.place_members() where level != 'county'")
    counties = sheet[sheet.level == "county"].drop(columns=["level", "area"])
    sums = counties.merge(members, left_on="FIPS code", right_on="county_fips")
    sums = sums.groupby([*keys, "level", "area"])[figures].sum(min_count=1)
    shown = sheet[sheet.level != "county"].set_index([*keys, "level", "area"])[figures].sort_index()
    assert len(shown) >= 6 * len(LABELS)
    pd.testing.assert_frame_equal(shown, sums, check_dtype=False, check_exact=True)


def test_ages_and_sexes_add_up_to_one_population_on_every_sheet(book):
    people = book["Totals"].set_index(KEY).Population
    both, female, male = (rows.set_index(KEY) for _, rows in book["Ages and sexes"].groupby("Sex"))
    single = book["Single ages"].set_index(KEY)
    assert (female[["All ages", *GROUPS]] + male[["All ages", *GROUPS]]).equals(both[["All ages", *GROUPS]])
    for rows, parts in ((both, GROUPS), (female, GROUPS), (male, GROUPS), (single, AGES)):
        assert (rows[parts].sum(axis=1) == rows["All ages"]).all()
        assert (rows[parts] >= 0).all(axis=None)
    for number, group in enumerate(GROUPS):
        assert (single[AGES[5 * number : 5 * number + 5]].sum(axis=1) == both[group]).all()
    assert (both["All ages"] == people).all()
    assert (single["All ages"] == people).all()
    summary = book["Summary"].set_index(KEY[:-1])[SUMMED["Summary"]].rename(columns=int).stack()
    assert summary.to_dict() == people.to_dict()


def test_components_lead_from_one_years_population_to_the_next(book):
    people = book["Totals"].set_index(KEY).Population
    projected = book["Projected components"].set_index(KEY)
    for rows in (projected.assign(Residual=0), book["Observed components"]):
        change = rows.Births - rows.Deaths + rows["Net migration"] + rows.Residual
        assert (rows["Population a year before"] + change == rows.Population).all()
    assert projected.Population.to_dict() == people.drop(2020, level="Year").to_dict()
    for year in (2021, 2035):
        assert projected.xs(year, level="Year")["Population a year before"].equals(people.xs(year - 1, level="Year"))
    last_observed = book["Observed components"].query("Year == 2020").set_index(["level", "area"]).Population
    assert last_observed.to_dict() == people.xs(("Past trends", 2020), level=("Scenario", "Year")).to_dict()


def test_totals_households_and_their_ranges_agree_with_the_marts(demo, book):
    marts = from_marts(demo, "from marts.totals_in({year})")
    for name, column, prefix in (("Totals", "Population", ""), ("Households", "Households", "households_")):
        rows = book[name].set_index(KEY)
        assert_rounded(rows[column], marts[column.lower()])
        assert_rounded(rows[LOW], marts[f"{prefix}lower_80"])
        assert_rounded(rows[HIGH], marts[f"{prefix}upper_80"])
        assert rows[column].between(rows[LOW], rows[HIGH]).all()
    totals = book["Totals"].set_index(KEY)
    assert (totals["Median age"] - marts.median_age).abs().max() <= 0.0501
    assert (totals.Population - marts.population).xs("nation", level="level").abs().max() <= 0.5001
    assert totals.groupby("Year")["Within tested years"].first()[[2021, 2053]].tolist() == ["Yes", "No"]


def test_ages_and_sexes_agree_with_the_marts(demo, book):
    def summed(macro, keys):
        return from_marts(demo, f"""
            select method, scenario, year, level, area, {keys}, sum(population) as people
            from marts.{macro}({{year}}) inner join marts.place_members() using (county_fips)
            where method = 'ensemble' group by all
        """)  # fmt: skip

    by_sex = book["Ages and sexes"].query("Sex != 'Both sexes'").set_index([*KEY, "Sex"])[GROUPS]
    groups = summed("projections_in", "sex as Sex, age_start // 5 as part").set_index(["Sex", "part"], append=True)
    by_age = book["Single ages"].set_index(KEY)[AGES]
    ages = summed("single_ages", "age as part").set_index("part", append=True)
    for shown, exact in ((by_sex, groups), (by_age, ages)):
        shown = shown.set_axis(pd.RangeIndex(shown.shape[1], name="part"), axis=1).stack()
        assert_rounded(shown, exact.people, most=2)  # in a rare table, no rounding keeps the state within one
        assert (shown - exact.people).xs("county", level="level").abs().max() < 1


def test_measures_and_components_agree_with_the_marts(demo, book):
    measures = from_marts(demo, "from marts.measures_in({year})")
    measures["Measure"] = measures.measure.str.replace("_", " ").str.capitalize()
    shown = book["Measures"].set_index([*KEY, "Measure"])
    assert_rounded(shown.Number, measures.set_index("Measure", append=True).value)
    assert shown.Number.between(shown[LOW], shown[HIGH]).all()

    projected = from_marts(demo, "from marts.components_in({year})")
    observed = demo.frame("from marts.observed_components").rename(columns={"year": "Year"}).set_index(KEY[1:])
    for title, column in zip(EVENTS, ("births", "deaths", "net_migration"), strict=True):
        assert_rounded(book["Projected components"].set_index(KEY)[title], projected[column], most=2)
        assert_rounded(book["Observed components"].set_index(KEY[1:])[title], observed[f"{column}_a_year"])

    rates = book["Projected rates"].set_index([*KEY[:-1], "From", "To"]).sort_index()
    assert rates.loc["Fewer births", "state", "92", 2050, 2055]["Net migration a year"] == 12_000


def test_an_adopted_total_comes_back_exactly(book):
    adopted = pd.read_csv(DEMO / "controls" / "regional_plan.csv", dtype={"county_fips": str}).query("year == 2030")
    people = book["Totals"].query("Scenario == 'Regional plan' and Year == 2030").set_index("area").Population
    assert people[adopted.county_fips].tolist() == adopted.population.tolist() == [404_500, 1_045_400, 450_000]


def test_every_scenario_has_something_true_among_the_assumptions(demo, book):
    rows = book["Assumptions"]
    described = rows[rows.Assumption == "Description"].set_index("Scenario")["In words"]
    descriptions = dict(demo.rows("select label, description from marts.scenarios where method = 'ensemble'"))
    assert described.to_dict() == {label: descriptions[label] for label in LABELS.values()}
    targets = rows[(rows.Scenario == "Fewer births") & rows.Year.notna()]
    assert targets[["Assumption", "Place", "Year", "Assumed"]].to_numpy().tolist() == [
        ["Total fertility rate", "All 36 counties", 2035, 1.4],
        ["Life expectancy", "Pretendia", 2040, 84],
        ["Net migration", "Pretendia", 2040, 12_000],
    ]
    retreat = rows[rows.Scenario == "Retreat"]
    assert retreat["Base scenario"].dropna().tolist() == ["SSP2: middle of the road"]
    assert retreat[retreat.Assumption == "People leaving"].Assumed.sum() == pytest.approx(48_700, abs=50)
    assert rows[rows.Scenario == "Regional plan"]["FIPS code"].dropna().tolist() == ["92005", "92007", "92013"]


def test_a_what_if_on_stated_assumptions_lists_its_bases_targets(demo, tmp_path):
    path = shutil.copy(demo.path, tmp_path / "layered.duckdb")
    with duckdb.connect(path) as connection:
        connection.execute("update marts.scenarios set base_scenario = 'Fewer births' where scenario = 'Factory'")
    flags = ["--scenario", "Factory", "--county", "91001", "--year", "2020"]
    rows = published(Warehouse(path), tmp_path / "out", *flags)["Assumptions"].dropna(subset="Base scenario")
    # Pretendia's own targets do not concern a county of another state.
    assert rows.Assumption.tolist() == ["Description of the base", "Total fertility rate"]
    assert set(rows["Base scenario"]) == {"Fewer births"}


def test_a_countys_figures_depend_neither_on_the_flags_nor_on_a_compact_build(compact, book, tmp_path):
    flags = ["--scenario", "retreat", "--area", "Made-up Coast", "--year", "2034"]
    part = published(compact, tmp_path, *flags)
    assert part["Totals"].area.tolist() == ["Made-up Coast", "92023", "93007", "93015"]
    for name in SUMMED.keys() - {"Summary"}:
        columns = [column for column in ("Scenario", "area", "Year", "Sex", "Measure") if column in part[name]]
        columns += SUMMED[name]
        assert len(part[name][columns].merge(book[name][columns])) == len(part[name]) > 0, name


def test_every_year_is_published_by_default(demo, tmp_path, capsys):
    book = published(demo, tmp_path, "--scenario", "past trends", "--method", "cohort_component", "--state", "92")
    assert book["Totals"].Year.unique().tolist() == list(range(2020, 2061))
    # That method has no ages, and a release within one state needs no column of states.
    assert list(book) == ["Contents", "Summary", "Totals", "Households", "Observed components", "Assumptions"]
    assert "State" not in book["Totals"]
    assert "There are no ages" in contents(book)["Not included"]
    assert "There are no ages" in capsys.readouterr().out


def test_a_college_county_without_single_ages_is_cautioned_and_an_early_end_is_warned_of(demo, tmp_path, capsys):
    flags = ["--scenario", "Regional plan,SSP2", "--county", "92007,92011", "--year", "2050,2051"]
    assert (
        "especially rough in Made-up College County 206," in contents(published(demo, tmp_path, *flags))["Single ages"]
    )
    warned = capsys.readouterr().err
    assert "Ages 15 to 24 cannot be split well in Made-up College County 206 (92011)," in warned
    assert "the scenario 'Regional plan' ends in 2050" in warned


def test_low_and_high_paths_are_not_called_a_range(demo, tmp_path):
    book = published(demo, tmp_path, *SMALL, "--method", "local_level")
    assert "Low path" in book["Totals"]
    assert not [title for sheet in book.values() for title in sheet if "80%" in title]


def test_counties_without_households_are_named_and_left_out_with_their_state(demo, tmp_path):
    path = shutil.copy(demo.path, tmp_path / "gap.duckdb")
    with duckdb.connect(path) as connection:
        connection.execute("update marts.county_projections set households = null where county_fips = '91001'")
    book = published(Warehouse(path), tmp_path / "out", "--scenario", "SSP2", "--state", "91", "--year", "2032")
    assert set(book["Totals"].area) - set(book["Households"].area) == {"91", "91001"}
    assert "There are no households for Makebelieve and " in contents(book)["Not included"]


def test_each_sheet_is_ready_to_read_and_print(folder):
    workbook = openpyxl.load_workbook(folder / "projections.xlsx")
    links = [cell.hyperlink for cell in workbook["Contents"]["A"] if cell.hyperlink]
    assert [link.location for link in links[:-1]] == [f"'{name}'!A1" for name in sheets.NAMES]
    assert links[-1].target == "methods.html"
    assert workbook["Contents"]["A1"].value.endswith("2020 to 2053 (made-up data)")
    for name in sheets.NAMES:
        sheet = workbook[name]
        assert (sheet.sheet_view.pane.state, sheet.sheet_view.pane.ySplit) == ("frozen", 1)
        assert sheet.auto_filter.ref == sheet.dimensions
        assert sheet.print_title_rows == "$1:$1"
    last_row = {title.value: cell for title, cell in zip(workbook["Totals"][1], [*workbook["Totals"]][-1], strict=True)}
    formats = {title: last_row[title].number_format for title in ("FIPS code", "Year", "Population", "Median age")}
    assert formats == {"FIPS code": "@", "Year": "0", "Population": "#,##0", "Median age": "#,##0.0"}
    assert last_row["FIPS code"].data_type == "s"


def test_a_name_never_becomes_a_formula(hostile, tmp_path, monkeypatch):
    monkeypatch.setattr(excel, "EXCEL_ROWS", 2)
    assert publish(hostile, tmp_path, "--scenario", "SSP2", "--county", "91015", "--year", "2030") == 0
    workbook = openpyxl.load_workbook(tmp_path / "projections.xlsx")
    assert workbook["Totals"]["D2"].value == NAME
    assert NAME in workbook["Contents"]["A1"].value
    assert not [cell for sheet in workbook for row in sheet for cell in row if cell.data_type == "f"]
    assert set(pd.read_csv(tmp_path / "projections_ages_and_sexes.csv").Place) == {f"'{NAME}"}


def test_a_sheet_that_is_too_long_becomes_a_csv_file_until_it_fits_again(demo, tmp_path, monkeypatch, capsys):
    own_files = {"notes.txt": "Mine", "projections_totals.csv": "county,people\n92007,1\n"}
    for name, text in own_files.items():
        write(tmp_path / name, text)
    with monkeypatch.context() as patch:
        patch.setattr(excel, "EXCEL_ROWS", 2)  # the county has 3 rows of sexes, 3 measures and 17 observed years
        short = published(demo, tmp_path, *SMALL)
    files = {
        "Ages and sexes": "projections_ages_and_sexes.csv",
        "Measures": "projections_measures.csv",
        "Observed components": "projections_observed_components.csv",
    }
    tables = {name: pd.read_csv(tmp_path / file, dtype={"FIPS code": str}) for name, file in files.items()}
    printed = capsys.readouterr().out
    for name, file in files.items():
        assert name not in short
        assert file in contents(short)[name]
        assert file in printed

    whole = published(demo, tmp_path, *SMALL)
    for name, table in tables.items():
        pd.testing.assert_frame_equal(table, whole[name].drop(columns=["level", "area"]), check_dtype=False)
    assert capsys.readouterr().err.count("is not part of this release") == 3
    kept = {"projections.xlsx", "methods.html", *own_files, *files.values()}
    assert {path.name for path in tmp_path.iterdir()} == kept
    assert {name: (tmp_path / name).read_text() for name in own_files} == own_files


@pytest.mark.parametrize("name", ["projections_measures.csv", "projections.xlsx", "methods.html"])
def test_a_users_own_file_is_never_replaced(demo, tmp_path, monkeypatch, capsys, name):
    monkeypatch.setattr(excel, "EXCEL_ROWS", 2)
    own = write(tmp_path / name, "Mine")
    assert publish(demo, tmp_path, *SMALL) == 1
    assert f"{name} was not written by `countycast publish`" in capsys.readouterr().err
    assert (list(tmp_path.iterdir()), own.read_text()) == ([own], "Mine")


def test_a_workbook_that_export_wrote_is_never_replaced(demo, tmp_path, capsys):
    exported = tmp_path / "projections.xlsx"
    assert main(["export", str(demo.path), "--table", "national_projections", "--out", str(exported)]) == 0
    assert publish(demo, tmp_path, *SMALL) == 1
    assert "projections.xlsx was not written by `countycast publish`" in capsys.readouterr().err


def test_a_failure_leaves_the_earlier_release_as_it_was(demo, tmp_path, monkeypatch, capsys):
    def fill_the_disk(*_):
        raise OSError(28, "No space left on device")

    assert publish(demo, tmp_path, *SMALL) == 0
    earlier = {path.name: path.read_bytes() for path in tmp_path.iterdir()}
    monkeypatch.setattr(command, "add_sheet", fill_the_disk)
    assert publish(demo, tmp_path, *SMALL, "--scenario", "SSP5") == 1
    assert "Free some space" in capsys.readouterr().err
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == earlier


def test_a_statement_that_cannot_be_replaced_is_said_not_to_match(demo, tmp_path, monkeypatch, capsys):
    replace = Path.replace

    def replace_unless_open(finished, target):
        if Path(target).name == "methods.html":
            raise PermissionError(13, "Permission denied")
        return replace(finished, target)

    monkeypatch.setattr(Path, "replace", replace_unless_open)
    assert publish(demo, tmp_path, *SMALL) == 1
    assert "it does not match the new projections.xlsx" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--scenario", "Medium"], "--scenario: 'Medium' is not in"),
        (["--scenario", ","], "--scenario: no value was given"),
        (["--scenario", "Fewer births", "--method", "blend"], "did not project the scenario 'Fewer births' with the"),
        (["--scenario", "SSP2", "--method", "blend,ensemble"], "--method: a release has only one method"),
        (["--scenario", "SSP2", "--year", "2019"], "runs from 2020 to 2100"),
        (["--scenario", "SSP2,Regional plan", "--year", "2060"], "--year: the scenario 'Regional plan' ends in 2050"),
        (["--scenario", "SSP2", "--county", "Atlantis"], "--county: 'Atlantis' is not in this warehouse"),
        (["--scenario", "SSP2", "--state", "91", "--area", "Made-up Metro"], "no county is in all the places"),
        (["--scenario", "SSP2", "--memory-limit", "1MB"], "--memory-limit: DuckDB ran out of memory"),
    ],
)
def test_a_bad_flag_gets_one_line_and_leaves_nothing(demo, tmp_path, capsys, flags, message):
    assert publish(demo, tmp_path / "release", *flags) == 1
    [line] = [line for line in capsys.readouterr().err.splitlines() if line.startswith("error: ")]
    assert message in line
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("name", ["notes.txt", "release.xlsx"])
def test_the_output_must_be_a_folder(demo, tmp_path, capsys, name):
    notes = write(tmp_path / "notes.txt", "Mine")
    assert publish(demo, tmp_path / name, *SMALL) == 1
    assert "is the name of a file. Give a folder" in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == [notes]


@pytest.mark.slow
@pytest.mark.parametrize("commit", released.COMMITS)
def test_a_released_warehouse_is_published_with_what_it_has(tmp_path, commit):
    old = released.warehouse(commit, tmp_path)
    book = published(old, tmp_path / "out", "--scenario", "SSP2", "--state", "92", "--year", "2032")
    for name, column in (("Totals", "Population"), ("Single ages", "Age 17")):
        levels = book[name].groupby("level")[column].sum()
        assert levels["county"] == levels["state"] > 0
    assert np.array_equal(book["Single ages"][AGES].sum(axis=1), book["Totals"].Population)
    lacking = contents(book).get("Not included", "")
    for name, words in (("Households", "no households"), ("Measures", "no measures"),
                        ("Projected components", "no projected births")):  # fmt: skip
        assert (name in book) != (words in lacking)
