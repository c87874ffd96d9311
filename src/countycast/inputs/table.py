"""The one reader of tables that people edit: finds the header, and converts cells or says which is wrong."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from countycast.errors import UserError
from countycast.inputs import numbers
from countycast.inputs.grids import Grid, too_many_cells

Synonyms = Mapping[str, tuple[str, ...]]  # other spellings of a column, best first

FOOTNOTE = re.compile(r"[#*]|(sources?|notes?|footnotes?|generated|exported|printed|created)\b", re.IGNORECASE)


def column_key(header: str) -> str:
    """`County FIPS`, `county_fips` and `CountyFIPS` are one name."""
    return re.sub(r"[^a-z0-9]", "", header.lower())


@dataclass(frozen=True)
class Note:
    """What a reader left out or assumed. With a `check_name`, it is a finding of the build too."""

    text: str
    check_name: str | None = None
    severity: str = "info"


@dataclass(frozen=True)
class Table:
    """Rows of text under their line numbers, with columns under the names that the layout uses."""

    path: Path
    place: str
    rows: pd.DataFrame
    delimiter: str | None
    headers: Mapping[str, str] = field(default_factory=dict)  # what the file calls each column
    footer: tuple[str, ...] = ()
    notes: list[Note] = field(default_factory=list)  # shared with every table made from this one

    def __contains__(self, column: str) -> bool:
        return column in self.rows

    def error(self, cause: str, line: int | None = None) -> UserError:
        where = "" if line is None else f", {'line' if self.delimiter else 'row'} {line}"
        return UserError(f"{self.place}{where}: {cause}")

    def where(self, keep: pd.Series) -> "Table":
        return replace(self, rows=self.rows[keep])

    def note(self, text: str, check_name: str | None = None, severity: str = "info") -> None:
        self.notes.append(Note(text, check_name, severity))

    def drop(self, unwanted: pd.Series, reason: str, check_name: str | None = None) -> "Table":
        if unwanted.any():
            self.note(f"{unwanted.sum():,} row(s) are left out, because {reason}.", check_name)
        return self.where(~unwanted)

    def column(self, name: str) -> pd.Series:
        if name not in self:
            raise self.error(f"the header has no {name} column. Download the whole file.")
        return self.rows[name]

    def matches(self, column: str, pattern: re.Pattern[str]) -> pd.Series:
        cells = self.rows[column]
        return cells.isin([value for value in cells.cat.categories if pattern.fullmatch(value)])

    def convert(self, column: str, parse: Callable[[str], Any]) -> pd.Series:
        """Parses each distinct value once. `parse` raises ValueError with the cause and the remedy."""
        codes, values = pd.factorize(self.column(column))
        parsed = []
        for code, value in enumerate(values):
            try:
                parsed.append(parse(value))
            except ValueError as error:
                cause = f"{value[:40]!r} {error}" if value else "is empty. Fill it in, or remove the row."
                raise self.error(f"{column} {cause}", self.rows.index[np.argmax(codes == code)]) from None
        distinct = pd.Series(parsed, dtype=None if parsed else object)
        return pd.Series(distinct.to_numpy()[codes], self.rows.index)

    def text(self, column: str) -> pd.Series:
        """The column as it stands; empty or absent is None."""
        if column not in self:
            return pd.Series([None] * len(self.rows), self.rows.index, dtype=object)
        return self.convert(column, lambda value: value or None)

    def numbers(self, column: str, signed: bool = False, counts: bool = True) -> pd.Series:
        codes, values = pd.factorize(self.column(column))
        if all(value.isascii() and value.isdigit() and len(value) < 16 for value in values):  # as publishers write
            return pd.Series(np.array(values, float)[codes], self.rows.index)
        return self.convert(column, numbers.parser(values, self.delimiter, signed, counts)).astype(float)

    def refuse_duplicates(self, keys: pd.DataFrame) -> None:
        repeated = keys.duplicated()
        if repeated.any():
            line = repeated.idxmax()
            groups = keys.groupby(list(keys), dropna=False, observed=True).ngroup()
            first = (groups == groups[line]).idxmax()
            key = ", ".join(f"{name} {value}" for name, value in keys.loc[line].items() if pd.notna(value))
            raise self.error(f"is a duplicate of line {first} ({key}). Keep one, or add them up.", line)


def name_columns(header: Iterable[str], synonyms: Synonyms) -> list[str]:
    """Gives a layout's name to the column that holds its best synonym."""
    keys = [column_key(cell) for cell in header]
    for name, spellings in synonyms.items():
        # Codes outrank labels: beside "GEOID" or "County Code", "County" holds a name.
        ranked = (*spellings, name) if name == "county" else (column_key(name), *spellings)
        if found := next((key for key in ranked if key in keys), None):
            keys = [name if key == found else f"{key}label" if key == name else key for key in keys]
    return keys


def table_below(path: Path, grid: Grid, header_line: int, names: list[str]) -> Table:
    """The rows under a header, less empty rows, repeated headers and the notes at the foot."""
    place = f"{path}, sheet {grid.sheet!r}" if grid.sheet else str(path)
    header = grid.cells.loc[max(header_line, grid.cells.index[0])]
    rows = grid.cells.loc[header_line + 1 :]
    filled = rows != ""
    is_header = np.logical_and.reduce([(rows[column] == header[column]).to_numpy() for column in rows])
    is_header &= header_line in grid.cells.index
    rows = rows[filled.any(axis=1).to_numpy() & ~is_header]
    last_line = _last_data_line(rows, filled.sum(axis=1))
    footer = tuple(", ".join(filter(None, cells)) for cells in rows.loc[last_line + 1 :].itertuples(index=False))
    rows = rows.loc[:last_line]
    table = Table(path, place, rows, grid.delimiter, dict(zip(names, header, strict=False)), footer)

    last_named = max(position for position, name in enumerate(names) if name)
    overflowing = filled.loc[rows.index].iloc[:, last_named + 1 :].any(axis=1)
    if grid.delimiter and overflowing.any():
        raise too_many_cells(place, overflowing.idxmax())
    named = {position: name for position, name in enumerate(names) if name}
    for position, name in list(named.items()):
        if (first := names.index(name)) < position:
            # The Census API repeats a column that is asked for twice.
            if not rows[first].astype(object).equals(rows[position].astype(object)):
                raise table.error(f"the header has two columns named {name}. Rename or remove one.", header_line)
            del named[position]
    if rows.empty:
        raise table.error("has a header but no rows. Fill it in, or move it away.")
    return replace(table, rows=rows[list(named)].rename(columns=named))


def _last_data_line(rows: pd.DataFrame, filled_cells: pd.Series) -> int:
    first_cells = rows.iloc[:, 0]
    if (rule := first_cells == "---").any():  # CDC WONDER's footer
        return int(rule.idxmax()) - 1
    last = 0
    for last in reversed(rows.index):
        if filled_cells[last] > 2 or not FOOTNOTE.match("".join(rows.loc[last])):
            break
    return last
