"""Recognises a file among the layouts under `formats/`, and reads it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import pandas as pd

from countycast.errors import UserError
from countycast.inputs import archives, dates, formats, headers, places, slices

# These are imported for their released names alone.
from countycast.inputs.formats.census_estimates import CENSUS_KEYS, CENSUS_RACES  # noqa: F401
from countycast.inputs.formats.census_geography import ADJACENCY, ADJACENCY_2010_HEADER  # noqa: F401
from countycast.inputs.formats.plain_geography import CHANGES, NAMES  # noqa: F401
from countycast.inputs.formats.plain_group_quarters import QUARTERS  # noqa: F401
from countycast.inputs.formats.plain_vital import FERTILITY  # noqa: F401
from countycast.inputs.formats.zones import ZONES  # noqa: F401
from countycast.inputs.grids import Grid, read_grids
from countycast.inputs.headers import Fit
from countycast.inputs.layout import FileLayout, Layout
from countycast.inputs.table import SEE_INSPECT, Note, Synonyms, Table

SEER, SHAPES = "seer", "shapes"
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


def _fits(grid: Grid, layouts: list[Layout], path: Path, states: tuple[str, ...]) -> Iterator[Fit]:
    for header in headers.candidates(grid, layouts):
        yield from headers.fits(header, layouts, path, states)


def _unknown_layout(path: Path, folder: str, misses: list[Fit]) -> UserError:
    def nearness(fit: Fit) -> tuple[int, int]:
        return len(fit.layout.columns.split()) - 2 * len(fit.lacking), len(fit.understood())

    near = [fit for fit in misses if fit.layout.needs and fit.understood()]
    if near:
        nearest = max(near, key=nearness)
        known = ", ".join(nearest.understood())
        cause = f"the header has no {' or '.join(nearest.lacking)} column. Understood: {known}. {nearest.layout.needs}"
    else:
        needs = dict.fromkeys(fit.layout.needs for fit in misses if fit.layout.needs)
        cause = " ".join(["no column is understood.", *needs, "Or move it away."])
    return UserError(f"{path}: unknown layout for {folder}/: {cause} {SEE_INSPECT}")


def recognise(path: Path, folder: str, states: tuple[str, ...] = ()) -> str:
    """The name of the file's layout, among those that belong in its folder."""
    start = archives.decode(path, archives.head(path))
    if not start.strip():
        raise UserError(f"{path}: the file is empty. Download or save it again, or move it away.")
    for each in EVERY_LAYOUT.values():
        if isinstance(each, FileLayout) and folder in each.folders.split() and each.fits(start):
            return each.name
    candidates = [layout for layout in LAYOUTS if folder in layout.folders.split()]
    misses = []
    for grid in read_grids(path, sample=True):
        for fit in _fits(grid, candidates, path, states):
            if not fit.lacking:
                return fit.layout.name
            misses.append(fit)
    others = [layout for layout in LAYOUTS if not layout.is_plain and layout not in candidates]
    for header in {fit.header.line: fit.header for fit in misses}.values():
        if elsewhere := next((fit.layout for fit in headers.fits(header, others, path, ()) if not fit.lacking), None):
            homes = " or ".join(f"{each}/" for each in elsewhere.folders.split())
            raise UserError(f"{path}: has the layout {elsewhere.name}. Move it to {homes}.")
    raise _unknown_layout(path, folder, misses)


def _find(path: Path, layout: Layout, states: tuple[str, ...]) -> Fit:
    grids = read_grids(path, wanted_cell=layout.wanted_cell)
    firsts = (next((fit for fit in _fits(grid, [layout], path, states) if not fit.lacking), None) for grid in grids)
    found = [fit for fit in firsts if fit]
    if not found:
        raise UserError(
            f"{path}: has no header with the columns {layout.columns[:60]}. Look for a stray quotation mark too."
        )
    if layout.wanted_cell and len(found) > 1:
        found = [fit for fit in found if fit.header.grid.holds(layout.wanted_cell)] or found[:1]
    if len(found) > 1:
        sheets = " and ".join(repr(fit.header.grid.sheet) for fit in found[:2])
        raise UserError(
            f"{path}: {len(found)} sheets, such as {sheets}, hold such a table. Save each that you want as a file."
        )
    return found[0]


def sample_fit(path: Path, layout_name: str, states: tuple[str, ...] = ()) -> Fit | None:
    """How the header fits, from the file's first lines alone. None for a file that is no table."""
    grids = read_grids(path, sample=True) if layout_name in BY_NAME else ()
    return next(
        (fit for grid in grids for fit in _fits(grid, [BY_NAME[layout_name]], path, states) if not fit.lacking), None
    )


def find_table(path: Path, columns: str, synonyms: Synonyms) -> Table:
    """The one table in the file whose header has these columns."""
    return headers.table_of(_find(path, Layout("", "", columns, lambda table: table.rows, synonyms), ()), path, ())


def read_with_notes(path: Path, layout_name: str, states: tuple[str, ...] = ()) -> Reading:
    layout = EVERY_LAYOUT[layout_name]
    if isinstance(layout, FileLayout):
        reading = Reading(layout.read(path))
    else:
        fit = _find(path, layout, states)
        table = headers.table_of(fit, path, states)
        reading = Reading(layout.read(table), table.notes, fit)
    if {"county_fips", "population"} <= set(reading.rows):
        places.refuse_old_beside_new(str(path), reading.rows)
    if layout.folders == "population":
        dates.refuse_future(path, int(reading.rows.year.max()))
    return reading


def read(path: Path, layout_name: str, states: tuple[str, ...] = ()) -> pd.DataFrame:
    """The rows of a file that stands alone, in the layout's columns."""
    reading = read_with_notes(path, layout_name, states)
    if part := reading.as_part(path):
        slices.add_up([part])
    return reading.rows


def giving(kind: str) -> list[str]:
    """The names of the layouts whose rows are of this kind."""
    return [name for name, layout in EVERY_LAYOUT.items() if layout.gives == kind]
