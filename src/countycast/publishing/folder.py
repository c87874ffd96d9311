"""Puts a release's finished files into the user's folder, and leaves everything else there alone."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from countycast import warehouse, workspace
from countycast.errors import UserError
from countycast.publishing import sheets

WORKBOOK = "projections.xlsx"
STATEMENT = "methods.html"
# Any sheet's header starts in one of these ways, which tells an earlier release's CSV file from one of the user's.
HEADER_STARTS = (b"Scenario,Level,FIPS code,Place,", b"Level,FIPS code,Place,", b"Scenario,Assumption,In words")


def csv_name(sheet_name: str) -> str:
    """Returns the name of the file for a sheet that is too long for Excel, such as projections_single_ages.csv."""
    return f"projections_{sheet_name.lower().replace(' ', '_')}.csv"


def _is_from_a_release(csv_file: Path) -> bool:
    if not csv_file.is_file():
        return False
    with csv_file.open("rb") as stream:
        return stream.read(max(map(len, HEADER_STARTS))).startswith(HEADER_STARTS)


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
    try:
        with workspace.beside(out / WORKBOOK) as scratch:
            yield scratch
    finally:
        if is_new:
            with suppress(OSError):  # it holds the release
                out.rmdir()


def refuse_to_replace(csv_file: Path) -> None:
    """Raises a UserError if a file of this name exists, unless an earlier release wrote it."""
    if csv_file.exists() and not _is_from_a_release(csv_file):
        raise UserError(
            f"--out: {csv_file} was not written by `countycast publish`, so it was not replaced. "
            "Rename that file, or choose another folder."
        )


def deliver(scratch: Path, out: Path, csv_names: list[str]) -> list[Path]:
    """Moves the finished files into `out`. Removes and returns any earlier release's CSV files that are now stale."""
    # The workbook goes first. It is the file most likely to be open, which stops its replacement on Windows.
    for name in (WORKBOOK, STATEMENT, *csv_names):
        workspace.replace(scratch / name, out / name)
    others = [out / name for name in map(csv_name, sheets.NAMES) if name not in csv_names]
    stale = [csv_file for csv_file in others if _is_from_a_release(csv_file)]
    for csv_file in stale:
        csv_file.unlink()
    return stale
