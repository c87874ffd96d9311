"""Recognises a file among the layouts under `formats/`, and reads it."""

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

SEER, SHAPES = "seer", "shapes"
MOST_TRIES = 4
MOST_BYTES_TRIED = 2**26
MOST_TOTALS = 4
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
        """For a table of history, which may be one slice of it."""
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


def _recognise(path: Path, folder: str, states: tuple[str, ...], description: Description) -> str:
    start = archives.decode(path, archives.head(path))
    if not start.strip():
        raise UserError(f"{path}: the file is empty. Download or save it again, or move it away.")
    for each in EVERY_LAYOUT.values():
        if isinstance(each, FileLayout) and folder in each.folders.split() and each.fits(start):
            if description.path.exists():
                raise UserError(
                    f"{description.path}: only a table can be described, and this is {each.name}. Remove it."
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
            homes = " or ".join(f"{each}/" for each in elsewhere.folders.split())
            raise UserError(f"{path}: has the layout {elsewhere.name}. Move it to {homes}.")
    raise proposals.unknown_layout(path, folder, candidates, misses)


def _outcome(reading: Reading) -> str:
    what, totals = summing.totals(reading.rows, reading.fit.layout if reading.fit else None)
    figures = [
        f"{count:,.0f} {what}" + f" in {year}" * (year != "undated") + f" under {name}" * (len(totals) > 1)
        for name, by_year in totals.items()
        for year, count in by_year.items()
    ]
    counties = reading.rows.county_fips.nunique() if "county_fips" in reading.rows else 0
    more = f" and {len(figures) - MOST_TOTALS} more totals" * (len(figures) > MOST_TOTALS)
    series = understood.of(reading.rows, reading.fit.layout.name) if reading.fit else []
    examples = [f"{each.name}: {each.examples[0]}" for each in series[:MOST_TOTALS]]
    told = "; ".join(examples or figures[:MOST_TOTALS]) + more or f"{len(reading.rows):,} rows"
    where = f", in {counties:,} {'county' if counties == 1 else 'counties'}" * bool(counties)
    warning = next((f" It leaves a warning: {note}" for note in reading.notes if note.severity == "warning"), "")
    return f"The description below was tried, and gives {told}{where}.{warning}"


def _tried(error: UnclearTableError, path: Path, folder: str, states: tuple[str, ...]) -> UserError:
    """A user pastes what is proposed. So it is completed until the table reads, and is withdrawn if it never does."""
    cause, description = error.cause, error.description

    def then(further: object) -> str:
        return re.sub(r"^[^:]*: ", "", str(further).removeprefix(str(path)))

    for _ in range(MOST_TRIES if path.stat().st_size < MOST_BYTES_TRIED else 0):
        try:
            reading = _checked(path, _recognise(path, folder, states, description), states, description)
        except UnclearTableError as further:
            if further.description == description:
                break
            cause, description = f"{cause} Then: {then(further.cause)}", further.description
        except UserError as further:
            return UserError(f"{error.cause} The likeliest description was tried, and fails too: {then(further)}")
        else:
            is_new_filter = description["where"] != descriptions.load(path)["where"]
            if is_new_filter and any(note.check_name == described.PLACES_LEFT_OUT for note in reading.notes):
                break
            return UnclearTableError(f"{cause} {_outcome(reading)}", description)
    return UserError(f"{error.cause} Mend the table, or say how to read it in a description, {description.path.name}.")


def recognise(path: Path, folder: str, states: tuple[str, ...] = ()) -> str:
    """The name of the file's layout, among those that belong in its folder."""
    try:
        return _recognise(path, folder, states, descriptions.load(path))
    except UnclearTableError as error:
        raise _tried(error, path, folder, states) from None


def _find(path: Path, layout: Layout, states: tuple[str, ...], description: Description) -> tuple[Fit, list[str]]:
    """The one table in the file, and the names of the other sheets that hold anything."""
    grids = list(read_grids(path, wanted_cell=layout.wanted_cell, other_place=layout.other_place))
    found = [fit for fit in _fits(path, grids, [layout], states, description) if not fit.lacking]
    if not found:
        raise UserError(
            f"{path}: has no header with the columns {layout.columns[:60]}. Look for a stray quotation mark too."
        )
    if layout.wanted_cell and len(found) > 1:
        found = [fit for fit in found if fit.header.grid.holds(layout.wanted_cell)] or found[:1]
    sheets = [str(fit.header.grid.sheet) for fit in found]
    if len(found) > 1:
        cause = f"{path}: {len(found)} sheets hold such a table: {listed(sheets, 8)}."
        raise UserError(f"{cause} Name one in {description.path.name}, as `sheet: NAME`; for more, copy the file.")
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
        table.note(f"{count:,} row(s) are left out, because they are for places other than counties.", "rows_left_out")
    if other_sheets:
        table.note(f"Sheet {fit.header.grid.sheet!r} is read, and not {listed(other_sheets)}.", "sheets_left_out")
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
            error.cause += f" The file is taken for a table of {kind}."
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
