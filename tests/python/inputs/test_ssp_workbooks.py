"""A large SSP workbook is not parsed where it cannot apply."""

import duckdb
import pytest
import xlsxwriter

from countycast.inputs import recognition, staging
from countycast.inputs.formats import iamc
from countycast.inputs.tables import grids, workbooks


@pytest.fixture(params=[False, True], ids=["shared texts", "texts in cells"])
def workbook(request, tmp_path, monkeypatch):
    monkeypatch.setattr(workbooks, "LARGE_BYTES", 50_000)

    def write(region="United States", others=500):
        rows = [["Model", "Scenario", "Region", "Variable", "Unit", 2030]]
        rows += [["OECD", "SSP1", "Chad", f"GDP|{number}", "USD", 1] for number in range(others)]
        rows += [["IIASA-WiC POP 2025", "SSP5", region, "Population|Male|Age 0-4", "million", 9]]
        with xlsxwriter.Workbook(path := tmp_path / "ssp.xlsx", {"constant_memory": request.param}) as book:
            sheet = book.add_worksheet()
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
        return path

    return write


def test_it_is_recognized_and_its_scenarios_named_from_the_first_rows_and_the_texts(workbook, monkeypatch):
    path, heights, load = workbook(), [], grids.CalamineWorkbook.from_filelike

    class Watched:
        @staticmethod
        def from_filelike(stream):
            heights.append((book := load(stream)).get_sheet_by_index(0).height)
            return book

    monkeypatch.setattr(grids, "CalamineWorkbook", Watched)
    assert recognition.recognize(path, "controls") == "iamc"
    files = duckdb.sql("select 1 as file_id, 'iamc' as layout, ? as path", params=[str(path)])
    rows = staging.stage(files, ["iamc"], "model text, scenario text, year int", iamc.names_only).to_pydict()
    assert (rows["scenario"], rows["year"]) == (["SSP1", "SSP5"], [None, None])
    assert set(rows["model"]) == {"IIASA-WiC POP 2025"}
    assert heights == [grids.SAMPLE_LINES]
    assert recognition.read(path, "iamc").amount.tolist() == [9]


def test_a_small_one_or_one_of_another_region_is_read(workbook):
    assert iamc.names_only(workbook(others=5)) is None
    assert iamc.names_only(workbook(region="Florida")) is None


@pytest.mark.parametrize(("count", "asked", "lacks"), [(51, [], False), (50, [], True), (51, ["FL"], True)])
def test_the_nation_needs_every_state(count, asked, lacks):
    history = duckdb.sql(f"select format('{{:02d}}001', range) as county_fips from range({count})")
    assert staging.lacks_states([history], asked) == lacks
