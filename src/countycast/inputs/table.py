"""The one reader of tables that people edit: finds the header, and converts cells or says which is wrong."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from countycast.errors import UserError
from countycast.inputs import numbers
from countycast.inputs.grids import Grid, too_many_cells

Synonyms = Mapping[str, tuple[str, ...]]  # other spellings of a column, best first

SEE_INSPECT = "See `countycast inspect`."
NUMBER = r"[-+]?\d[\d,. ]*"
KEYS = ("scenario", "year", "state", "county", "sex", "age", "race", "origin")
FOOTNOTE = re.compile(r"[#*]|(sources?|notes?|footnotes?|generated|exported|printed|created)\b", re.IGNORECASE)


@lru_cache(maxsize=4096)
def column_key(header: str) -> str:
    """`County FIPS`, `county_fips` and `CountyFIPS` are one name."""
    return re.sub(r"[^a-z0-9]", "", header.lower())


def _distinct(cells: pd.Series) -> tuple[NDArray[np.intp], list[str]]:
    """Each cell's place among the texts that occur, in the order that they first do."""
    codes, used = pd.factorize(cells.cat.codes.to_numpy())
    return codes, cells.cat.categories.to_numpy()[used].tolist()


@dataclass(frozen=True)
class Note:
    """What a reader left out or assumed. With a `check_name`, it is a finding of the build too."""

    text: str
    check_name: str | None = None
    severity: str = "info"
    is_limit: bool = False  # the file's own word that it is only part of a population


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
    states: tuple[str, ...] = ()  # the codes of --states, which place counties that come without theirs
    stacked: tuple[str, ...] = ()  # the headers of a wide table's columns, whose cells are numbered along its lines
    unit: float = 1  # people in each count

    def __contains__(self, column: str) -> bool:
        return column in self.rows

    def line(self, row: int) -> str:
        word = "line" if self.delimiter else "row"
        if not self.stacked:
            return f"{word} {row}"
        line, column = divmod(row, len(self.stacked))
        return f"{word} {line}, column {self.stacked[column][-40:]!r}"

    def error(self, cause: str, line: int | None = None) -> UserError:
        return UserError(f"{self.place}{'' if line is None else f', {self.line(line)}'}: {cause}")

    def with_column(self, name: str, texts: pd.Series | str) -> "Table":
        return replace(self, rows=self.rows.assign(**{name: pd.Series(texts, self.rows.index, "category")}))

    def without(self, *columns: str) -> "Table":
        return replace(self, rows=self.rows.drop(columns=list(columns), errors="ignore"))

    def where(self, keep: pd.Series) -> "Table":
        return replace(self, rows=self.rows[keep])

    def note(self, text: str, check_name: str | None = None, severity: str = "info") -> None:
        self.notes.append(Note(text, check_name, severity))

    def drop(self, unwanted: pd.Series, reason: str, check_name: str | None = None) -> "Table":
        if len(unwanted) and unwanted.all():
            raise self.error(f"no row can be used, because {reason}. Download the whole file, or move it away.")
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
        codes, values = _distinct(self.column(column))
        parsed = []
        for code, value in enumerate(values):
            try:
                if "\ufffd" in value:
                    raise ValueError("is neither UTF-8 nor Latin-1. Save the file as UTF-8.")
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
        if self.column(column).dtype == float:  # already worked out
            return self.rows[column]
        codes, texts = _distinct(self.column(column))
        if all(texts) and (joined := "".join(texts)).isascii() and joined.isdigit() and max(map(len, texts)) < 16:
            found = pd.Series(np.array(texts, float)[codes], self.rows.index)  # as publishers write
        else:
            found = self.convert(column, numbers.parser(texts, self.delimiter, signed, counts and self.unit == 1))
        return found.astype(float) * (self.unit if counts else 1)

    def refuse_duplicates(self, keys: pd.DataFrame) -> None:
        repeated = keys.duplicated()
        if repeated.any():
            line = repeated.idxmax()
            groups = keys.groupby(list(keys), dropna=False, observed=True).ngroup()
            first = (groups == groups[line]).idxmax()
            key = ", ".join(f"{name} {value}" for name, value in keys.loc[line].items() if pd.notna(value))
            cells = self.rows.loc[[first, line]].astype(str)
            others = [
                name for name in cells if cells[name].nunique() > 1 and not cells[name].str.fullmatch(NUMBER).all()
            ]
            remedy = "Keep one."
            if differing := [self.headers.get(name, name) for name in others if name not in KEYS]:
                remedy = (
                    f"They differ in {differing[0]!r}, which is not read: keep one row, or the sum if they are parts."
                )
            raise self.error(f"is a duplicate of {self.line(first)} ({key}). {remedy}", line)


def name_columns(header: Iterable[str], synonyms: Synonyms) -> list[str]:
    """Gives a layout's name to the column that holds its best synonym."""
    keys = [column_key(cell) for cell in header]
    for name, spellings in synonyms.items():
        # Codes outrank labels: beside "GEOID" or "County Code", "County" holds a name.
        own = () if column_key(name) in spellings else (column_key(name),)
        ranked = (*spellings, *own) if name == "county" else (*own, *spellings)
        if found := next((key for key in ranked if key in keys), None):
            keys = [name if key == found else f"{key}label" if key == name else key for key in keys]
    return keys


def table_below(path: Path, grid: Grid, header_line: int, names: list[str]) -> Table:
    """The rows under a header, less empty rows, repeated headers and the notes at the foot."""
    place = f"{path}, sheet {grid.sheet!r}" if grid.sheet else str(path)
    header = grid.cells.loc[max(header_line, grid.cells.index[0])]
    texts = list(header) if header_line in grid.cells.index else names
    rows = grid.cells.loc[header_line + 1 :]
    filled = rows != ""
    is_header = np.logical_and.reduce([(rows[column] == header[column]).to_numpy() for column in rows])
    is_header &= header_line in grid.cells.index
    is_spacer = rows.isin(["", ".", "-"]).all(axis=1).to_numpy()
    rows = rows[~is_spacer & ~is_header]
    last_line = _last_data_line(rows, filled.sum(axis=1))
    footer = tuple(", ".join(filter(None, cells)) for cells in rows.loc[last_line + 1 :].itertuples(index=False))
    rows = rows.loc[:last_line]
    table = Table(
        path,
        place,
        rows,
        grid.delimiter,
        {name: text for name, text in zip(names, texts, strict=False) if name},
        footer,
    )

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
