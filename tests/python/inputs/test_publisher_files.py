import gzip
import tempfile
import zipfile
from pathlib import Path

import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import SHARED, needs_real_data, seer_line, write

from countycast.errors import UserError
from countycast.inputs import inventory, recognition, seer
from countycast.inputs.tables import archives

LINES = [seer_line(2000, "91001", sex=sex, age=age, people=age + 1) for sex in (1, 2) for age in range(19)]


def unpack(content):
    with tempfile.TemporaryDirectory() as directory:
        target = Path(directory) / "unpacked"
        return seer.unpack(write(Path(directory) / "seer.txt", content), target), target.read_text()


@given(
    newline=st.sampled_from(["\r\n", "\n", "\r", " \n\n"]),
    encoding=st.sampled_from(["ascii", "utf-8-sig", "utf-16"]),
    zipped=st.booleans(),
    ends_in_newline=st.booleans(),
    block_bytes=st.sampled_from([100, 333, 2**20]),
)
def test_a_seer_file_unpacks_alike_however_it_is_saved(newline, encoding, zipped, ends_in_newline, block_bytes):
    text = "".join(LINES).replace("\r\n", newline)
    data = (text if ends_in_newline else text.rstrip()).encode(encoding)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(archives, "BLOCK_BYTES", block_bytes)
        assert unpack(gzip.compress(data) if zipped else data) == (False, "".join(LINES).replace("\r", ""))


@given(line=st.integers(0, len(LINES) - 1), column=st.integers(0, 25), junk=st.sampled_from(["x", "-", "", "12"]))
def test_a_garbled_seer_line_is_named(line, column, junk):
    lines = list(LINES)
    lines[line] = lines[line][:column] + junk + lines[line][column + 1 :]
    if junk == "-" and column in (11, 12):  # the registry is not used
        assert not unpack("".join(lines))[0]
    else:
        with pytest.raises(UserError, match=f"seer.txt, line {line + 1}: "):
            unpack("".join(lines))


def test_single_years_are_told_from_one_stray_age_code():
    assert unpack("".join(seer_line(2000, "91001", age=age) for age in range(91)))[0]
    with pytest.raises(UserError, match="line 39: age code 45"):
        unpack("".join([*LINES, seer_line(2000, "91001", age=45)]))


def test_two_seer_series_in_one_file_are_refused():
    with pytest.raises(UserError, match=r"line 39: .* no valid origin"):
        unpack("".join([*LINES, seer_line(2000, "91001", origin=0)]))


def test_an_archive_that_expands_without_end_is_refused_early(tmp_path):
    member = gzip.compress(LINES[0].encode() * 10**6)
    path = write(tmp_path / "endless.gz", member * 4)
    with pytest.raises(UserError, match="expands past the limit"):
        seer.unpack(path, tmp_path / "unpacked")
    with zipfile.ZipFile(tmp_path / "endless.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sheet.xml", b" " * 10**8)
    with pytest.raises(UserError, match="expands past the limit"):
        recognition.recognize(tmp_path / "endless.xlsx", "population")


def test_a_file_past_the_limit_is_refused_unread(tmp_path):
    with (tmp_path / "huge.txt").open("wb") as sparse:
        sparse.truncate(archives.MAX_FILE_BYTES + 1)
    with pytest.raises(UserError, match="limit of 16 GiB"):
        recognition.recognize(tmp_path / "huge.txt", "population")


def test_census_year_codes_need_the_vintage_in_the_name(tmp_path):
    rows = [(91, 1, year, age, 1, 2) for year in (1, 2, 3) for age in range(86)]
    table = pd.DataFrame(rows, columns=["STATE", "COUNTY", "YEAR", "AGE", "TOT_MALE", "TOT_FEMALE"])
    assert set(recognition.read(write(tmp_path / "cc-est2021-syasex.csv", table), "census_syasex").year) == {
        2020,
        2021,
    }
    assert set(recognition.read(write(tmp_path / "cc-est2019-syasex.csv", table), "census_syasex").year) == {2010}
    assert set(recognition.read(write(tmp_path / "cc-est2020int-syasex.csv", table), "census_syasex").year) == {
        2010,
        2011,
    }
    with pytest.raises(UserError, match="vintage"):
        recognition.read(write(tmp_path / "renamed.csv", table), "census_syasex")


@needs_real_data
@pytest.mark.parametrize(
    ("name", "july_2000_code", "years", "total_rows"),
    [
        ("CC-EST2009-ALLDATA-35.csv", 3, range(2000, 2010), "AGEGRP == 0"),
        ("CC-EST2015-ALLDATA-09.csv", -7, range(2010, 2016), "AGEGRP == 0"),
        ("CC-EST2015-ALLDATA-35.csv", -7, range(2010, 2016), "AGEGRP == 0"),
        ("cc-est2019-alldata-06.csv", -7, range(2010, 2020), "AGEGRP == 0"),
        ("co-est00int-alldata-12.csv", 2, range(2000, 2011), "AGEGRP == 99"),
        ("cc-est2023-agesex-10.csv", -18, range(2020, 2024), "YEAR > 0"),
        ("cc-est2024-syasex-09.csv", -18, range(2020, 2025), "YEAR > 0"),
    ],
)
def test_census_samples_give_their_own_totals(name, july_2000_code, years, total_rows):
    path = SHARED / "samples" / name
    totals = pd.read_csv(path, encoding="latin-1").query(total_rows).filter(regex="^(YEAR|TOT_POP|POPESTIMATE)$")
    by_code = totals.groupby("YEAR").sum().iloc[:, 0]
    expected = {
        year: by_code[13 if (year, "00int" in name) == (2010, True) else year - 2000 + july_2000_code] for year in years
    }
    assert (
        recognition.read(path, recognition.recognize(path, "population")).groupby("year").population.sum().to_dict()
        == expected
    )


@needs_real_data
def test_the_wonder_sample_is_refused_for_lacking_age():
    path = SHARED / "samples" / "wonder_bridged_county_no_age.txt"
    with pytest.raises(UserError, match="has no age column"):
        recognition.read(path, recognition.recognize(path, "population"))


def test_the_demo_never_mixes_with_a_users_files_and_a_misspelled_folder_is_refused(tmp_path):
    history = write(tmp_path / "population" / "seer.txt", "".join(LINES))
    write(tmp_path / "population" / ".DS_Store", "")
    assert inventory.find_files("", [str(history.parent)]) == [("population", history)]
    (tmp_path / "control").mkdir()
    with pytest.raises(UserError, match="Rename the folder to controls"):
        inventory.find_files(str(tmp_path), [])
