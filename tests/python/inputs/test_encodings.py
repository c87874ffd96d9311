"""What any way of turning bytes into text must get right. Each detector that was tried fails at least one of these."""

from pathlib import Path

import pytest

from countycast.inputs.tables.archives import decode

PATH = Path("table.csv")
HEADER, ROW = "county,population\n", "Doña Ana County,100\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "latin-1", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_a_single_accent_late_in_a_large_file_is_kept(encoding):
    text = HEADER + "Luna County,100\n" * 100_000 + ROW
    assert decode(PATH, text.encode(encoding)) == text


@pytest.mark.parametrize(("first", "second"), [("latin-1", "utf-8"), ("utf-8", "latin-1")])
def test_files_of_two_encodings_may_be_stacked(first, second):
    assert decode(PATH, (HEADER + ROW).encode(first) + ROW.encode(second)) == HEADER + ROW + ROW


def test_a_head_that_is_cut_in_mid_character_keeps_its_earlier_accents():
    assert decode(PATH, (HEADER + ROW + "Doñ").encode()[:-1]).startswith(HEADER + ROW)
