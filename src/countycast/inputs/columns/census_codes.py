"""A Census table says what it counts by its code. These are the codes of households, and the usual shapes."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path

import pandas as pd

from countycast.errors import UserError
from countycast.inputs.counting import plain
from countycast.inputs.tables.descriptions import Description
from countycast.inputs.tables.grids import SAMPLE_LINES, Grid
from countycast.inputs.tables.table import column_key


@dataclass(frozen=True)
class Known:
    cell: int  # the one that holds all households
    label: str  # how that cell's row is called, where the counties run across
    census: int | None = None  # its year; or else it is the survey's
    has_ages: bool = False


TABLES = {
    "B25007": Known(1, "total", has_ages=True),
    "B11001": Known(1, "total"),
    "B25003": Known(1, "total"),
    "B25002": Known(2, "occupied"),
    "DP02": Known(1, "totalhouseholds"),
    "DP04": Known(2, "occupiedhousingunits"),
    "H13": Known(1, "total", 2020, has_ages=True),
    "H1": Known(2, "occupied", 2020),
    "H17": Known(1, "total", 2010, has_ages=True),
}
OTHERS = {"B25001": "counts housing units, vacant ones too", "B11002": "counts the people in households"}
AGE_CELLS = 21
# B25007_003E, B25007_E003, DP04_0002, H13_003N; and H017003, as in 2010.
CELL = re.compile(
    r"(?i)([BC]\d{5}|DP\d\d|S\d{4}|[HP]\d{1,2})([A-Z]{0,3})_(?:C\d\d_)?E?(\d{3,4})[EN]?|([HP])0(\d\d)([A-Z]?)(\d{3,4})"
)
IN_TEXT = re.compile(r"(?i)(?<![a-z\d])([BC]\d{5}|DP\d\d|S\d{4}|(?<=20[12]0\.)[HP]\d{1,2})([A-Z]?)(?![a-z\d])")
FIGURES = ("estimate", "value", "count")
KEYS = {*plain.BY_COUNTY["county"], *plain.SYNONYMS["state"], *plain.SYNONYMS["year"], "state", "year"}


def _cell(text: str) -> tuple[str, int] | None:
    """Its table, with any letter of a race, and its number."""
    if not (found := CELL.fullmatch(text)):
        return None
    table = found[1] + found[2] if found[1] else f"{found[4]}{int(found[5])}{found[6]}"
    return table.upper(), int(found[3] or found[7])


def spellings(table: str, cell: int) -> tuple[str, ...]:
    """As `column_key` gives them."""
    if TABLES[table].census == 2010:
        return tuple(f"h{int(table[1:]):03d}{cell:0{digits}d}" for digits in (3, 4))
    number = f"{cell:0{4 if table.startswith('DP') else 3}d}"
    return tuple(table.lower() + form for form in (f"{number}e", f"e{number}", f"{number}n", number))


def _refuse_others(path: Path, tables: Iterable[str]) -> None:
    if not (tables := sorted(tables)) or any(table in TABLES for table in tables):
        return
    table = tables[0]
    is_of_a_race = table[-1].isalpha() and not table.endswith("PR")
    what = (
        "is of one race or origin alone" if is_of_a_race else OTHERS.get(table, "is not known to count all households")
    )
    raise UserError(
        f"{path}: Census table {table} {what}. Download B25007 or B11001; or, if one of its columns does hold all "
        f"households, say so in {path.name}.yml, as in `columns: {{Its header: households}}`."
    )


def _with_header(grid: Grid, rows: pd.DataFrame, line: int, is_turned: bool = False) -> Grid:
    """The lines above `line`, and then these rows under their columns' names."""
    above = grid.cells.loc[: line - 1].astype(object)
    header = pd.DataFrame([list(rows)], [line])
    cells = pd.concat([above, header, rows.set_axis(range(rows.shape[1]), axis=1)]).fillna("")
    return replace(grid, cells=cells.astype("category"), is_turned=is_turned)


def _from_long(path: Path, grid: Grid, line: int, header: list[str], at: int) -> Grid:
    """A row for each place and cell, as tidycensus gives."""
    body = grid.cells.loc[line + 1 :].astype(object)
    body = body[body[at].map(_cell).notna()]
    figure = next(place for place, cell in enumerate(header) if column_key(cell) in FIGURES)
    keys = [place for place, cell in enumerate(header) if column_key(cell) in KEYS]
    if not keys:
        return grid
    if (is_twice := body.duplicated([*keys, at])).any():
        raise UserError(
            f"{path}, line {is_twice.idxmax()}: gives a cell of one place twice. Keep one, or add a year column."
        )
    first_lines = body.index.to_series().groupby([body[key] for key in keys]).transform("first")
    cells = body.assign(line=first_lines).pivot(index="line", columns=at, values=figure)
    places = body.loc[cells.index, keys].set_axis([header[key] for key in keys], axis=1)
    return _with_header(grid, places.join(cells), line)


def _from_across(path: Path, grid: Grid, line: int, header: list[str], named: list[str]) -> Grid:
    """A column for each place, as data.census.gov shows a table. Its rows are known by their labels."""
    body = grid.cells.loc[line + 1 :].astype(object)
    labels = [column_key(label) for label in body[0]]
    has_ages = "householder15to24years" in labels
    # Without a code, only a label can say that households are counted.
    told = [name for name, each in TABLES.items() if not each.census and each.label in labels and each.label != "total"]
    if not (
        table := next((name for name in named if name in TABLES), None)
        or next(iter(["B25007"] * has_ages + told), None)
    ):
        raise UserError(f"{path}: nothing says which Census table this is. Put its code, such as B11001, in its name.")
    known = TABLES[table]
    if known.label not in labels:
        raise UserError(f"{path}: has no row of all households, as table {table} has. Download it again.")
    first = labels.index(known.label)
    count = AGE_CELLS if known.has_ages and has_ages else 1
    columns = {at: cell.partition("!!") for at, cell in enumerate(header) if at and cell}
    names = {at: name for at, (name, _, kind) in columns.items() if kind.lower() in ("", *FIGURES)}
    rows = body.iloc[first : first + count][list(names)].T
    rows = rows.set_axis([spellings(table, known.cell + at)[0].upper() for at in range(rows.shape[1])], axis=1)
    rows = pd.Series(names, name="NAME").to_frame().join(rows)
    return _with_header(replace(grid, cells=grid.cells.iloc[:0]), rows.set_axis(rows.index + 1), 1, is_turned=True)


def prepare(path: Path, grid: Grid, description: Description) -> Grid:
    """Refuses a table whose code says that it is of something else, and gives any other a column for each cell."""
    top = grid.top[0][:SAMPLE_LINES].tolist()
    in_cells = {found[0] for cells in top for cell in cells if (found := _cell(cell))}
    texts = [path.name, *(" ".join(cells) for cells in top[:5] if sum(map(bool, cells)) == 1)]
    named = [(found[1] + found[2]).upper() for text in texts for found in IN_TEXT.finditer(text)]
    if description["columns"]:
        return grid
    for line, header in zip(grid.cells.index, top, strict=False):
        keys = list(map(column_key, header))
        if "variable" in keys and set(keys) & set(FIGURES) and in_cells:
            _refuse_others(path, in_cells)
            return _from_long(path, grid, line, header, keys.index("variable"))
        if keys[:1] == ["labelgrouping"] or (keys[:1] == ["label"] and "!!" in "".join(header)):
            _refuse_others(path, named)
            return _from_across(path, grid, line, header, named)
    _refuse_others(path, in_cells or named)
    return grid
