"""Recognizes a file among the layouts under `formats/`, and reads it."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import takewhile
from pathlib import Path

import pandas as pd

from countycast.errors import UserError
from countycast.inputs import formats, slices, summing, understood
from countycast.inputs.columns import accounting, described, headers, proposals
from countycast.inputs.columns.fit import Fit, Header
from countycast.inputs.columns.layout import FileLayout, Layout
from countycast.inputs.counting import forecast_rows
from countycast.inputs.tables import archives, descriptions
from countycast.inputs.tables.descriptions import Description, UnclearTableError
from countycast.inputs.tables.grids import Grid, read_grids
from countycast.inputs.tables.table import Note, Synonyms, Table, UnreadKeyError, listed
from countycast.inputs.values import county_codes
from countycast.wording import agreeing, counted, first_few, in_words

SEER, SHAPES = "seer", "shapes"
MOST_TRIES = 4
MOST_BYTES_TRIED = 2**26
MOST_TOTALS = 4
MOST_COLUMNS_NAMED = 6
EVERY_LAYOUT = {layout.name: layout for layout in formats.discover()}
# The first that fits is taken.
LAYOUTS = tuple(
    sorted((each for each in EVERY_LAYOUT.values() if isinstance(each, Layout)), key=lambda each: each.is_plain)
)
BY_NAME = {layout.name: layout for layout in LAYOUTS}


@dataclass(frozen=True)
class Reading:
    rows: pd.DataFrame
    notes: list[Note] = field(default_factory=list)
    fit: Fit | None = None

    def as_part(self, path: Path) -> slices.Part | None:
        """For a table of history, which may cover only part of the population."""
        if not self.fit or self.fit.layout.gives != "population":
            return None
        return slices.Part(str(path), self.rows, tuple(note.text for note in self.notes if note.is_limit), self.notes)


def _fits(
    path: Path, grids: Iterable[Grid], layouts: list[Layout], states: tuple[str, ...], description: Description
) -> Iterator[Fit]:
    """Every way to read each sheet, up to the first that lacks nothing."""
    found: set[str | None] = set()
    prepare = next((layout.prepare for layout in layouts if layout.prepare), None)

    def candidates() -> Iterator[Header]:
        for grid in described.sheets(grids, description):
            grid = prepare(path, grid, description) if prepare else grid
            yield from takewhile(lambda header: header.grid.sheet not in found, headers.candidates(grid, layouts))

    for header in described.headers(candidates(), description):
        for fit in headers.fits(header, layouts, path, states):
            if fit.lacking or fit.is_sure:
                yield fit
            if not fit.lacking and fit.is_sure:
                found.add(header.grid.sheet)
                break


def _recognize(path: Path, folder: str, states: tuple[str, ...], description: Description) -> str:
    start = archives.decode(path, archives.head(path))
    if not start.strip():
        raise UserError(f"{path}: the file is empty. Download or save the file again, or move it out of the folder.")
    for each in EVERY_LAYOUT.values():
        if isinstance(each, FileLayout) and folder in each.folders.split() and each.fits(start):
            if description.path.exists():
                raise UserError(
                    f"{description.path}: a description file can only describe a table, and {path.name} is not a "
                    f"table (its layout is {each.name}). Remove the description file."
                )
            return each.name
    candidates = [layout for layout in LAYOUTS if folder in layout.folders.split()]
    misses = []
    for fit in _fits(path, read_grids(path, sample=True), candidates, states, description):
        if not fit.lacking:
            return fit.layout.name
        misses.append(fit)
    others = [layout for layout in LAYOUTS if not layout.is_plain and layout not in candidates]
    for header in {id(fit.header): fit.header for fit in misses}.values():
        if elsewhere := next((fit.layout for fit in headers.fits(header, others, path, ()) if not fit.lacking), None):
            homes = in_words([f"{each}/" for each in elsewhere.folders.split()], "or")
            raise UserError(
                f"{path}: the file has the layout {elsewhere.name}, which is not read from the folder {folder}/. "
                f"Move the file to {homes}."
            )
    raise proposals.unknown_layout(path, folder, candidates, misses)


def _contents(reading: Reading) -> str:
    """Returns a few of the table's figures, such as "80,000 people in 2030 and 81,000 people in 2040"."""
    if reading.fit and (series := understood.of(reading.rows, reading.fit.layout.name)):
        return first_few([f"{each.examples[0]} ({each.name})" for each in series], MOST_TOTALS, "series", "series")
    what, totals = summing.totals(reading.rows, reading.fit.layout if reading.fit else None)
    figures = []
    for name, by_year in totals.items():
        for year, count in by_year.items():
            when = "" if year == "undated" else f" in {year}"
            scenario = f" ({name})" if len(totals) > 1 else ""
            figures.append(summing.total_in_words(count, what) + when + scenario)
    return first_few(figures, MOST_TOTALS, "total") or counted(len(reading.rows), "row")


def _outcome(reading: Reading) -> str:
    """Says what the table gives under a proposed description file, so that the user can judge the proposal."""
    sentences = [f"With the description file below, the table gives {_contents(reading)}."]
    if "county_fips" in reading.rows and (county_count := reading.rows.county_fips.nunique()):
        sentences.append(f"The table then covers {counted(county_count, 'county', 'counties')}.")
    if warnings := [note for note in reading.notes if note.severity == "warning"]:
        sentences.append(f"This warning would remain: {warnings[0]}")
    return " ".join(sentences)


def _tried(error: UnclearTableError, path: Path, folder: str, states: tuple[str, ...]) -> UserError:
    """A user pastes what is proposed. So it is completed until the table reads, and is withdrawn if it never does."""
    cause, description = error.cause, error.description

    def without_place(further: object) -> str:
        return re.sub(r"^[^:]*: ", "", str(further).removeprefix(str(path)))

    for _ in range(MOST_TRIES if path.stat().st_size < MOST_BYTES_TRIED else 0):
        try:
            reading = _checked(path, _recognize(path, folder, states, description), states, description)
        except UnclearTableError as further:
            if further.description == description:
                break
            cause = f"{cause} Once that is fixed, there is another problem: {without_place(further.cause)}"
            description = further.description
        except UserError as further:
            return UserError(
                f"{error.cause} Even on the most likely reading, the table has another problem: "
                f"{without_place(further)}"
            )
        else:
            is_new_filter = description["where"] != descriptions.load(path)["where"]
            if is_new_filter and any(note.check_name == described.PLACES_LEFT_OUT for note in reading.notes):
                break
            return UnclearTableError(f"{cause} {_outcome(reading)}", description)
    return UserError(
        f"{error.cause} Fix the table, or say how to read it in a description file named {description.path.name}."
    )


def recognize(path: Path, folder: str, states: tuple[str, ...] = ()) -> str:
    """The name of the file's layout, among those that belong in its folder."""
    try:
        return _recognize(path, folder, states, descriptions.load(path))
    except UnclearTableError as error:
        raise _tried(error, path, folder, states) from None


recognise = recognize  # the released spelling


def _find(path: Path, layout: Layout, states: tuple[str, ...], description: Description) -> tuple[Fit, list[str]]:
    """The one table in the file, and the names of the other sheets that contain anything."""
    grids = list(read_grids(path, wanted_cell=layout.wanted_cell, other_place=layout.other_place))
    found = [fit for fit in _fits(path, grids, [layout], states, description) if not fit.lacking]
    if not found:
        raise UserError(
            f"{path}: the file has no header row that names "
            f"{first_few(layout.columns.split(), MOST_COLUMNS_NAMED, 'column')}. "
            "Check the header, and look for a stray quotation mark."
        )
    if layout.wanted_cell and len(found) > 1:
        found = [fit for fit in found if fit.header.grid.holds(layout.wanted_cell)] or found[:1]
    sheets = [str(fit.header.grid.sheet) for fit in found]
    if len(found) > 1:
        raise UserError(
            f"{path}: {len(found)} sheets contain this kind of table, but only one sheet of a workbook can be read. "
            f"The sheets are {listed(sheets, 8)}. Choose one by writing `sheet: NAME` in a description file named "
            f"{description.path.name}. To use several sheets, make a copy of the workbook for each."
        )
    return found[0], [grid.sheet for grid in grids if grid.sheet and grid.sheet not in sheets and grid.top[1].any()]


def sample_fit(path: Path, layout_name: str, states: tuple[str, ...] = ()) -> Fit | None:
    """How the header fits, from the file's first lines alone. None for a file that is no table."""
    if layout_name not in BY_NAME:
        return None
    fits = _fits(path, read_grids(path, sample=True), [BY_NAME[layout_name]], states, descriptions.load(path))
    return next((fit for fit in fits if not fit.lacking), None)


def find_table(path: Path, columns: str, synonyms: Synonyms) -> Table:
    """The one table in the file whose header has these columns."""
    layout = Layout("", "", columns, lambda table: table.rows, synonyms)
    return headers.table_of(_find(path, layout, (), descriptions.load(path))[0], path, ())


def _read(path: Path, layout_name: str, states: tuple[str, ...], description: Description) -> Reading:
    layout = EVERY_LAYOUT[layout_name]
    if isinstance(layout, FileLayout):
        rows = layout.read(path)
        return Reading(rows, list(rows.attrs.pop("notes", [])))
    fit, other_sheets = _find(path, layout, states, description)
    try:
        table = headers.table_of(fit, path, states)
        rows = layout.read(table)
    except UnreadKeyError as error:
        raise proposals.for_unread_key(error, fit) from None
    if count := fit.header.grid.passed_over:
        one_row = "1 row is left out, because it is for a place other than a county."
        many_rows = f"{count:,} rows are left out, because they are for places other than counties."
        table.note(agreeing(count, one_row, many_rows), "rows_left_out")
    if other_sheets:
        others = agreeing(len(other_sheets), "The other sheet is", "The other sheets are")
        text = f"Only the sheet {fit.header.grid.sheet!r} is read. {others} left out: {listed(other_sheets)}."
        table.note(text, "sheets_left_out")
    accounting.close(table, fit, rows)
    return Reading(rows, list(dict.fromkeys(table.notes)), fit)


def _checked(path: Path, layout_name: str, states: tuple[str, ...], description: Description) -> Reading:
    reading = _read(path, layout_name, states, description)
    if {"county_fips", "population"} <= set(reading.rows):
        county_codes.refuse_old_beside_new(str(path), reading.rows)
    if EVERY_LAYOUT[layout_name].folders == "population":
        forecast_rows.refuse_future(path, int(reading.rows.year.max()))
    return reading


def read_with_notes(path: Path, layout_name: str, states: tuple[str, ...] = ()) -> Reading:
    layout = EVERY_LAYOUT[layout_name]
    try:
        return _checked(path, layout_name, states, descriptions.load(path))
    except UnclearTableError as error:
        if kind := getattr(layout, "kind", ""):
            error.cause += f" The file was read as a table of {kind}."
        raise _tried(error, path, layout.folders.split()[0], states) from None


def read(path: Path, layout_name: str, states: tuple[str, ...] = ()) -> pd.DataFrame:
    """The rows of a file that stands alone, in the layout's columns."""
    reading = read_with_notes(path, layout_name, states)
    if part := reading.as_part(path):
        slices.add_up([part])
    return reading.rows


def is_written_by_users(layout_name: str) -> bool:
    """True for a plain table, which its user can correct. False for a file as its publisher wrote it.

    Only the layouts that users write have a `kind`, which is what messages call such a table.
    """
    return bool(getattr(EVERY_LAYOUT[layout_name], "kind", ""))


def giving(kind: str) -> list[str]:
    """The names of the layouts whose rows are of this kind."""
    return [name for name, layout in EVERY_LAYOUT.items() if layout.gives == kind]
