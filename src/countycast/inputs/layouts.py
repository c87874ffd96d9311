"""Recognises a file among the layouts under `formats/`, and reads it."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

import pandas as pd

from countycast.errors import UserError
from countycast.inputs import archives, formats

# These are imported for their released names alone.
from countycast.inputs.formats.census_estimates import CENSUS_KEYS, CENSUS_RACES  # noqa: F401
from countycast.inputs.formats.census_geography import ADJACENCY, ADJACENCY_2010_HEADER  # noqa: F401
from countycast.inputs.formats.plain_geography import CHANGES, NAMES  # noqa: F401
from countycast.inputs.formats.plain_group_quarters import QUARTERS  # noqa: F401
from countycast.inputs.formats.plain_vital import FERTILITY  # noqa: F401
from countycast.inputs.formats.zones import ZONES  # noqa: F401
from countycast.inputs.grids import SAMPLE_LINES, Grid, read_grids
from countycast.inputs.layout import FileLayout, Layout
from countycast.inputs.table import Note, Synonyms, Table, name_columns, table_below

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


def _lacking(header: list[str], columns: str, synonyms: Synonyms) -> list[str]:
    names = name_columns(header, synonyms)
    return [column for column in columns.split() if column not in names]


def _headers(grid: Grid, layouts: Iterable[Layout] = LAYOUTS) -> Iterator[tuple[int, list[str]]]:
    """Each row that could be the header, and the header that a layout lends to a file with none."""
    for line, *cells in grid.cells.head(SAMPLE_LINES).itertuples():
        yield line, cells
        for layout in layouts:
            if layout.lend_header and (header := layout.lend_header(cells)):
                yield line - 1, header


def recognise(path: Path, folder: str) -> str:
    """The name of the file's layout, among those that belong in its folder."""
    start = archives.decode(path, archives.head(path))
    if not start.strip():
        raise UserError(f"{path}: the file is empty. Download or save it again, or move it away.")
    for each in EVERY_LAYOUT.values():
        if isinstance(each, FileLayout) and folder in each.folders.split() and each.fits(start):
            return each.name
    candidates = [layout for layout in LAYOUTS if folder in layout.folders.split()]
    near_misses = []
    for grid in read_grids(path, sample=True):
        for _, header in _headers(grid, candidates):
            for layout in candidates:
                if not (lacking := _lacking(header, layout.columns, layout.synonyms)):
                    return layout.name
                near_misses.append((len(lacking) / len(layout.columns.split()), lacking))
    share_lacking, lacking = min(near_misses, default=(1, []))
    hint = f": the header has no {' or '.join(lacking[:3])} column" if share_lacking < 0.5 else ""
    raise UserError(
        f"{path}: unknown layout for {folder}/{hint}. Compare it with docs/inputs.md and templates/, or move it away."
    )


def find_table(path: Path, columns: str, synonyms: Synonyms, wanted_cell: re.Pattern[str] | None = None) -> Table:
    """The one table in the file whose header has these columns."""
    found = []
    for grid in read_grids(path, wanted_cell=wanted_cell):
        for line, header in _headers(grid):
            if not _lacking(header, columns, synonyms):
                found.append((grid, line, header))
                break
    if not found:
        raise UserError(f"{path}: has no header with the columns {columns[:60]}. Look for a stray quotation mark too.")
    if wanted_cell and len(found) > 1:
        found = [each for each in found if each[0].holds(wanted_cell)] or found[:1]
    if len(found) > 1:
        raise UserError(f"{path}: {len(found)} sheets hold such a table. Put the rows on one, or save a file for each.")
    [(grid, line, header)] = found
    return table_below(path, grid, line, name_columns(header, synonyms))


def read_with_notes(path: Path, layout_name: str) -> Reading:
    layout = EVERY_LAYOUT[layout_name]
    if isinstance(layout, FileLayout):
        return Reading(layout.read(path))
    table = find_table(path, layout.columns, layout.synonyms, layout.wanted_cell)
    return Reading(layout.read(table), table.notes)


def read(path: Path, layout_name: str) -> pd.DataFrame:
    """The file's rows in the layout's columns."""
    return read_with_notes(path, layout_name).rows


def giving(kind: str) -> list[str]:
    """The names of the layouts whose rows are of this kind."""
    return [name for name, layout in EVERY_LAYOUT.items() if layout.gives == kind]
