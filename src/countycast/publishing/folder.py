"""Puts a release's finished files into the user's folder, and leaves everything else there alone.

The user names only the folder. So a file there is replaced only if an earlier release wrote it, and none is deleted.
"""

import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from countycast import warehouse, workspace
from countycast.errors import UserError
from countycast.publishing import sheets

WORKBOOK = "projections.xlsx"
STATEMENT = "methods.html"
# The workbook has these words in its properties, and the statement has them in its head.
SIGNATURE = "Written by countycast publish"
WORKBOOK_PROPERTIES = "docProps/core.xml"  # within the workbook, which is a ZIP archive
# A CSV file has no place for a signature, but any sheet's header starts in one of these ways.
HEADER_STARTS = (b"Scenario,Level,FIPS code,Place,", b"Level,FIPS code,Place,", b"Scenario,Assumption,In words")


def csv_name(sheet_name: str) -> str:
    """Returns the name of the file for a sheet that is too long for Excel, such as projections_single_ages.csv."""
    return f"projections_{sheet_name.lower().replace(' ', '_')}.csv"


def _is_from_a_release(file: Path) -> bool:
    if not file.is_file():
        return False
    if file.name == STATEMENT:
        return SIGNATURE.encode() in file.read_bytes()
    if file.name == WORKBOOK:
        with suppress(zipfile.BadZipFile, KeyError), zipfile.ZipFile(file) as workbook:
            return SIGNATURE.encode() in workbook.read(WORKBOOK_PROPERTIES)
        return False
    with file.open("rb") as stream:
        return stream.read(max(map(len, HEADER_STARTS))).startswith(HEADER_STARTS)


def refuse_to_replace(file: Path) -> None:
    """Raises a UserError if a file of this name exists, unless an earlier release wrote it."""
    if file.exists() and not _is_from_a_release(file):
        raise UserError(
            f"--out: {file} was not written by `countycast publish`, so it was not replaced. "
            "Rename that file, or choose another folder."
        )


@contextmanager
def scratch_in(out: Path, source: Path) -> Iterator[Path]:
    """Checks or makes the folder `out`, and gives a scratch folder in it. A failure leaves no new `out` behind."""
    is_new = not out.exists()
    if out.suffix.lower() in (".xlsx", ".html", ".csv") if is_new else not out.is_dir():
        raise UserError(
            f"--out: {out} is the name of a file. Give a folder, such as release, to hold {WORKBOOK} and {STATEMENT}."
        )
    for name in (WORKBOOK, STATEMENT):
        warehouse.refuse_as_output(out / name, source)
        refuse_to_replace(out / name)
    try:
        with workspace.beside(out / WORKBOOK) as scratch:
            yield scratch
    finally:
        if is_new:
            with suppress(OSError):  # it holds the release
                out.rmdir()


def deliver(scratch: Path, out: Path, csv_names: list[str]) -> list[Path]:
    """Moves the finished files into `out`. Returns any CSV files there that seem to be left from an earlier release."""
    # The workbook goes first. It is the file most likely to be open, which stops its replacement on Windows.
    workspace.replace_all({scratch / name: out / name for name in (WORKBOOK, STATEMENT, *csv_names)})
    others = [out / name for name in map(csv_name, sheets.NAMES) if name not in csv_names]
    return [csv_file for csv_file in others if _is_from_a_release(csv_file)]
