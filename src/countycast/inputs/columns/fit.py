"""A row that may be a table's header, and one way to read it."""

import re
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from countycast.inputs.columns.layout import Layout
from countycast.inputs.tables import numbers
from countycast.inputs.tables.descriptions import Description
from countycast.inputs.tables.grids import Grid
from countycast.inputs.tables.table import NUMBER, Table, column_key, distinct_headers, name_columns
from countycast.wording import first_few, in_words

ROWS_FOR_A_SIZE = 20
FEWEST_CELLS_OF_A_ROW = 5  # a title with commas in it may have fewer


@dataclass(frozen=True)
class Header:
    grid: Grid
    line: int
    cells: list[str]  # as they are read, which a description may change
    height: int = 1  # lines, with that of merged cells
    description: Description = field(default_factory=Description)
    as_written: list[str] | None = None
    renamed: frozenset[int] = frozenset()
    ignored: frozenset[int] = frozenset()
    filtered: frozenset[int] = frozenset()  # by `where`, which thereby accounts for them

    @cached_property
    def own(self) -> list[str]:
        """What the user calls each column."""
        return distinct_headers(self.as_written or self.cells)

    @cached_property
    def lines_above(self) -> tuple[str, ...]:
        above = self.grid.top[0][: self._rows_above]
        return tuple(", ".join(filter(None, cells)) for cells in above if any(cells))

    @property
    def title(self) -> str:
        return " ".join(self.lines_above)

    @property
    def _rows_above(self) -> int:
        return int(self.grid.cells.index.searchsorted(self.line - self.height, "right"))

    @cached_property
    def _start(self) -> int:
        return int(self.grid.cells.index.searchsorted(self.line, "right"))

    def values(self, position: int) -> list[str]:
        """The first filled cells of a column."""
        texts, filled = (each[self._start :, position] for each in self.grid.top)
        if filled.any() or len(self.grid.cells) == len(self.grid.top[0]):
            return texts[filled].tolist()
        return list(filter(None, self.grid.cells.iloc[self._start :, position].unique()))

    @property
    def row_below(self) -> list[str]:
        below = self.grid.top[0][self._start : self._start + 1].tolist()
        return list(below[0]) if below else [""] * len(self.cells)

    @property
    def may_be_the_first_row(self) -> bool:
        """A title is narrower than the rows below it, and a row of data has a row as full as itself above it."""
        filled = self.grid.top[1]
        above = filled[: self._rows_above]
        widths = sorted(np.flatnonzero(row)[-1] + 1 for row in filled[self._start :][:ROWS_FOR_A_SIZE] if row.any())
        is_wide_enough = not widths or any(self.cells[widths[len(widths) // 2] - 1 :])
        is_below_a_full_row = (above.sum(axis=1) >= max(sum(map(bool, self.cells)), FEWEST_CELLS_OF_A_ROW)).any()
        return is_wide_enough and not is_below_a_full_row

    def first_value(self, position: int) -> str:
        below = self.grid.top[0][self._start : self._start + 1, position]
        return "".join(below) or "".join(self.values(position)[:1])

    def holds_numbers(self, position: int) -> bool:
        return not np.isnan(numbers.roughly(self.first_value(position))) or bool(
            re.fullmatch(NUMBER, self.first_value(position))
        )

    def _sizes(self, position: int) -> NDArray[np.float64]:
        cells = self.grid.top[0][self._start : self._start + ROWS_FOR_A_SIZE, position]
        return np.abs([numbers.roughly(cell) for cell in cells])

    def ratio(self, parts: list[int], whole: int) -> float:
        """Of some columns' numbers to another's, in the first rows. 1 where they have no row in common."""
        above, below = np.sum([self._sizes(position) for position in parts], axis=0), self._sizes(whole)
        both = ~np.isnan(above + below)
        return float((above[both].sum() + 1e-9) / (below[both].sum() + 1e-9))


@dataclass(frozen=True)
class Column:
    """What a header says. A dimension that it does not mention is a total."""

    keys: tuple[tuple[str, str], ...] = ()
    measure: str | None = None
    rest: str = ""  # words that are not understood; in a table of scenarios, its name
    is_forecast: bool = False
    is_april: bool = False

    @property
    def dimensions(self) -> set[str]:
        return {key for key, _ in self.keys}


@dataclass(frozen=True)
class Fit:
    layout: Layout
    header: Header
    names: list[str]
    columns: dict[int, Column] = field(default_factory=dict)  # the wide ones, by position
    from_name: dict[str, str] = field(default_factory=dict)
    doubtful: str | None = None  # a wide header that may mean either of two years
    left_out: dict[int, str] = field(default_factory=dict)  # why columns that are understood are not read
    is_sure: bool = True  # else a wide reading of the same header comes first

    @cached_property
    def constants(self) -> dict[str, str]:
        """What the description sets, under the layout's names."""
        given = self.header.description["set"]
        return dict(zip(name_columns(given, self.layout.synonyms), given.values(), strict=True))

    @cached_property
    def across(self) -> set[str]:
        return set().union(*(column.dimensions for column in self.columns.values()))

    @cached_property
    def given(self) -> set[str]:
        values = self.layout.values
        measures = {column.measure if column.measure in values else values[-1] for column in self.columns.values()}
        return {*self.names, *self.from_name, *self.constants, *map(str, measures), *self.across}

    @property
    def lacking(self) -> list[str]:
        return [name for name in self.layout.columns.split() if name not in self.given]

    @cached_property
    def counts(self) -> list[int]:
        """The positions of the columns of people."""
        return list(self.columns) or [self.names.index(name) for name in self.layout.counts if name in self.names]

    @cached_property
    def _positions(self) -> dict[str, int]:
        return {name: at for at, name in reversed(list(enumerate(self.names)))}

    def spare(self, table: Table) -> dict[str, int]:
        """The table's columns that the layout does not read, with their positions."""
        known = set(self.layout.known)
        found = {name: int(name[1:]) if name[0] == "#" else self._positions.get(name) for name in table.headers}
        return {
            name: at
            for name, at in found.items()
            if at is not None and name in table and name not in known and at not in self.columns
        }

    def cell(self, position: int) -> str:
        return "".join(self.header.cells[position : position + 1])

    def understood(self) -> list[str]:
        """In the user's words."""
        known = set(self.layout.known)
        named = [
            f"{cell} as {name}" if column_key(cell) != column_key(name) else cell
            for position, (cell, name) in enumerate(zip(self.header.own, self.names, strict=False))
            if name in known and position not in self.columns and not name.endswith("code")
        ]
        if self.columns:
            headers = first_few([self.header.own[position][-80:] for position in self.columns], 1, "column")
            by = f" by {in_words(sorted(self.across))}" if self.across else ""
            named.append(f"{headers} as {in_words(self.layout.values)}{by}")
        return named

    def unused(self) -> list[str]:
        known = set(self.layout.known)
        cells = enumerate(zip(self.header.as_written or self.header.cells, self.names, strict=False))
        return [cell for position, (cell, name) in cells if cell and name not in known and position not in self.columns]
