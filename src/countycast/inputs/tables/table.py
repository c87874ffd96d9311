"""The one reader of tables that people edit: finds the header, and converts cells or says which is wrong."""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache, reduce
from itertools import repeat
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from countycast.errors import UserError
from countycast.inputs.tables import numbers
from countycast.inputs.tables.archives import SAVE_AS_UTF_8
from countycast.inputs.tables.descriptions import MOST_PROPOSED, UNITS, Description, Keys, UnclearTableError, merge
from countycast.inputs.tables.grids import Grid, too_many_cells
from countycast.inputs.tables.unit_words import UNIT
from countycast.wording import agreeing, counted, first_few, in_words

Synonyms = Mapping[str, tuple[str, ...]]  # other spellings of a column, best first

SEE_INSPECT = "Run `countycast inspect` on the file to see how it is read."
NUMBER = r"[-+]?\d[\d,. ]*"
DIGITS, SIGNED_DIGITS = (re.compile(rf"(?:{sign}[0-9]{{1,15}}\n)++") for sign in ("", "-?"))  # a cell to a line
ANY_COUNTS = "#counts"  # among a table's used columns, once any has been read in its unit
DETAIL = ["sex", "age", "race", "origin"]
KEYS = ("scenario", "year", "state", "county", "sex", "age", "race", "origin")
FOOTNOTE = re.compile(r"[#*`]|(sources?|notes?|footnotes?|generated|exported|printed|created)\b", re.IGNORECASE)
# Text that is no row of data if it stands alone below the table: a date, or some words that name no county.
LOOSE_TEXT = re.compile(r"(?i)\d{1,4}([-/.]\d{1,4}){2}( .*)?|(?=.*[a-z])(?!.* (county|parish|city)\b)\S+( \S+)+")
REMARK_HEADER = re.compile("(?i)note|comment|remark|description")
MOST_REMARKS = 50  # that are searched for a unit, or for whom the figures cover
SENTENCE = re.compile(rf"(\S+ ){{5}}|(\S+ ){{2}}.*\.$|.*({UNIT.pattern})", re.IGNORECASE)


@lru_cache(maxsize=2**16)
def column_key(header: str) -> str:
    """`County FIPS`, `county_fips` and `CountyFIPS` are one name."""
    return re.sub(r"[^a-z0-9]", "", header.lower())


def quoted(texts: Iterable[str]) -> list[str]:
    """A user's texts as a message shows them: in quotation marks, and cut short if they are long."""
    return [repr(text[:80]) for text in texts]


def listed(texts: list[str], most: int = MOST_PROPOSED) -> str:
    """Such as "'A', 'B' and 3 others". To say what the others are, use `first_few` on the `quoted` texts."""
    others = [counted(len(texts) - most, "other")] if len(texts) > most else []
    return in_words([*quoted(texts[:most]), *others])


def plural_of(key: str) -> str:
    """Such as "counties" for the column `county`."""
    return {"county": "counties", "sex": "sexes"}.get(key, f"{key}s")


@dataclass(frozen=True)
class Note:
    """What a reader left out or assumed. It is a finding of the build, under its `check_name` if it has one."""

    text: str
    check_name: str | None = None
    severity: str = "info"
    is_limit: bool = False  # the file's own word that it is only part of a population

    def __str__(self) -> str:
        return f"The file's footer limits its people to {self.text!r}." if self.is_limit else self.text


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
    title: tuple[str, ...] = ()  # the lines above the header
    description: Description = field(default_factory=Description)
    constants: tuple[str, ...] = ()  # the columns that the description sets
    used: set[str] = field(default_factory=set)  # the columns that a reader has looked at; shared like the notes
    is_turned: bool = False  # its rows are the file's columns
    sheet: str = ""
    has_cells_shown_in_thousands: bool = False  # by a workbook's format, while they hold the whole number

    def __contains__(self, column: str) -> bool:
        return column in self.rows

    @property
    def remarks(self) -> tuple[str, ...]:
        """The words around the table: its title, its sheet's name and the notes at its foot."""
        return (*self.title, self.sheet, *self.footer)

    def remark_cells(self) -> list[str]:
        """The first texts in its columns of notes."""
        columns = [name for name, header in self.headers.items() if name in self and REMARK_HEADER.search(header)]
        return [text for name in columns for text in self.distinct(name)[:MOST_REMARKS] if text]

    def headers_of(self, column: str) -> pd.Series:
        """For each row, the file's own header over its cell of this column. In a wide table they differ by row."""
        if not self.stacked:
            return pd.Series(self.headers.get(column, ""), self.rows.index, object)
        return pd.Series(np.array(self.stacked, object)[self.rows.index % len(self.stacked)], self.rows.index)

    @property
    def scale(self) -> str:
        """Its `unit` as a word, such as thousands."""
        return next(word for word, size in UNITS.items() if size == self.unit)

    def line(self, row: int) -> str:
        word = "column" if self.is_turned else "line" if self.delimiter else "row"
        if not self.stacked:
            return f"{word} {row}"
        line, column = divmod(row, len(self.stacked))
        return f"{word} {line}, column {self.stacked[column][-40:]!r}"

    def error(self, cause: str, line: int | None = None, proposal: Keys | None = None) -> UserError:
        """With a `proposal`, the message ends in a description that has those keys too."""
        text = f"{self.place}{'' if line is None else f', {self.line(line)}'}: {cause}"
        return UnclearTableError(text, self.description.merged(proposal)) if proposal else UserError(text)

    def about_label(self, column: str, line: int, instead: str | None = None) -> Keys:
        """The keys of a description that leave out the rows with this one's label, or read it as `instead`."""
        label = self.rows[column][line]
        if column not in self.headers:
            return {"ignore": [self.stacked[line % len(self.stacked)]]} if self.stacked else {}
        # A name may have been put in the place of an empty code.
        beside = (name for name in self.headers if name in self and name not in KEYS and self.rows[name][line] == label)
        header = self.headers[next(beside, column) if label else column]
        return {"labels": {header: {label: instead}}} if instead else {"omit": {header: [label]}}

    def with_column(self, name: str, texts: pd.Series | str) -> "Table":
        return replace(self, rows=self.rows.assign(**{name: pd.Series(texts, self.rows.index, "category")}))

    def without(self, *columns: str) -> "Table":
        self.used.update(columns)
        return replace(self, rows=self.rows.drop(columns=list(columns), errors="ignore"))

    def where(self, keep: pd.Series) -> "Table":
        return replace(self, rows=self.rows[keep])

    def note(self, text: str, check_name: str | None = None, severity: str = "info") -> None:
        self.notes.append(Note(text, check_name, severity))

    def note_columns(self, headers: list[str], reason: str, severity: str = "info") -> None:
        """`reason` is about one column, and follows the word "It", as in "is not needed"."""
        first, *others = quoted(headers)
        sentences = [f"Column {first} is left out. It {reason}."]
        if len(others) == 1:
            sentences.append(f"Column {others[0]} is left out for the same reason.")
        elif others:
            sentences.append(f"Columns {first_few(others, MOST_PROPOSED, 'column')} are left out for the same reason.")
        if severity == "warning":
            ignore = self.description.instruction({"ignore": headers[:MOST_PROPOSED]})
            rename = self.description.line({"columns": {headers[0]: "NEW_NAME"}})
            sentences.append(f"If you do not need {agreeing(len(headers), 'the column', 'these columns')}, {ignore}.")
            sentences.append(f"To have a column read, give it a name that countycast knows, as in {rename}.")
        self.note(" ".join(sentences), "columns_left_out", severity)

    def drop(self, unwanted: pd.Series, reason: str, check_name: str | None = None) -> "Table":
        """Leaves out rows with a note. `reason` is about several rows, as in "they are totals"."""
        if len(unwanted) and unwanted.all():
            raise self.error(
                f"no row can be used. All of the rows are left out, because {reason}. "
                "Download the whole file again, or move it out of the data directory."
            )
        # The count comes first, where reader_findings.sql ignores it to combine the notes of like files.
        if (count := int(unwanted.sum())) == 1:
            self.note(f"1 row is left out. Rows are left out when {reason}.", check_name or "rows_left_out")
        elif count:
            self.note(f"{count:,} rows are left out, because {reason}.", check_name or "rows_left_out")
        return self.where(~unwanted)

    def column(self, name: str) -> pd.Series:
        if name not in self:
            raise self.error(
                f"the header has no {name} column, which this kind of file needs. "
                "Download the file again with all of its columns."
            )
        self.used.add(name)
        return self.rows[name]

    def coded(self, column: str) -> tuple[NDArray[np.intp], list[str]]:
        """Each cell's place among the column's `distinct` texts, and those."""
        cells = self.rows[column].array
        codes, used = pd.factorize(cells.codes)
        return codes, cells.categories.to_numpy()[used].tolist()

    def distinct(self, column: str) -> list[str]:
        """The texts that the column holds, in the order that they first occur."""
        return self.coded(column)[1]

    def matches(self, column: str, pattern: re.Pattern[str]) -> pd.Series:
        cells = self.rows[column]
        return cells.isin([value for value in cells.cat.categories if pattern.fullmatch(value)])

    def convert(self, column: str, parse: Callable[[str], Any]) -> pd.Series:
        """Parses each distinct value once. `parse` raises ValueError with the cause and the remedy."""
        index = self.column(column).index
        codes, values = self.coded(column)
        parsed: list[Any] = []
        failures: dict[int, ValueError] = {}
        for code, value in enumerate(values):
            try:
                if "\ufffd" in value:
                    raise ValueError(f"has characters that are neither UTF-8 nor Latin-1. {SAVE_AS_UTF_8}")
                parsed.append(parse(value))
            except ValueError as error:
                failures[index[np.argmax(codes == code)]] = error
                if len(failures) > MOST_PROPOSED:
                    break
        if failures:
            raise self._bad_cells(column, failures)
        distinct = pd.Series(parsed, dtype=None if parsed else object)
        return pd.Series(distinct.to_numpy()[codes], index)

    def _bad_cells(self, column: str, failures: dict[int, ValueError]) -> UserError:
        line, error = next(iter(failures.items()))
        value = self.rows[column][line]
        if value:
            cause = f"{column} {value[:40]!r} {error}"
        else:
            cause = f"{column} is empty. Fill in the cell, or remove the row."
        if column in self.constants:
            return self.description.error("set", cause)
        proposals = [
            each.keys or self.about_label(column, at, each.instead)
            for at, each in failures.items()
            if isinstance(each, LabelError) and value and (each.keys or each.instead)
        ]
        if isinstance(error, LabelError) and not proposals and column in self.headers:
            relabel = self.description.instruction(self.about_label(column, line, "CORRECT_VALUE"))
            omit = self.description.line(self.about_label(column, line))
            cause += f" To correct it without editing the table, {relabel}. To leave out its rows, write {omit} there."
        return self.error(cause, line, reduce(merge, proposals, {}))

    def text(self, column: str) -> pd.Series:
        """The column as it stands; empty or absent is None."""
        if column not in self:
            return pd.Series([None] * len(self.rows), self.rows.index, dtype=object)
        return self.convert(column, lambda value: value or None)

    def numbers(self, column: str, signed: bool = False, counts: bool = True) -> pd.Series:
        self.used.add(ANY_COUNTS if counts else column)
        if self.column(column).dtype == float:  # already worked out
            return self.rows[column]
        codes, texts = self.coded(column)
        if (SIGNED_DIGITS if signed else DIGITS).fullmatch("\n".join([*texts, ""])):
            found = pd.Series(np.array(texts, float)[codes], self.rows.index)  # as publishers write
        else:
            found = self.convert(column, numbers.parser(texts, self.delimiter, signed, counts and self.unit == 1))
        return (found.astype(float) * self.unit).round(6) if counts and self.unit > 1 else found.astype(float)

    def refuse_duplicates(self, keys: pd.DataFrame) -> None:
        repeated = keys.duplicated()
        if repeated.any():
            line = repeated.idxmax()
            groups = keys.groupby(list(keys), dropna=False, observed=True).ngroup()
            first = (groups == groups[line]).idxmax()
            key = ", ".join(f"{name} {value}" for name, value in keys.loc[line].items() if pd.notna(value))
            cells = self.rows.loc[[first, line]].astype(str)
            unread = [name for name in cells if name not in (*KEYS, *self.used) and name in self.headers]
            differing = [name for name in unread if cells[name].nunique() > 1]
            # Small whole numbers may be codes, as of groups of income.
            keys_like = [name for name in differing if not cells[name].str.fullmatch(NUMBER).all()] or [
                name for name in differing if all(re.fullmatch(r"\d{0,2}", value) for value in self.distinct(name))
            ]
            cause = f"this row is a duplicate of {self.line(first)} ({key})."
            if keys_like:
                raise UnreadKeyError(self, cause, line, keys_like[0])
            raise self.error(f"{cause} Remove or correct one of the two, so that nothing is counted twice.", line)


class LabelError(ValueError):
    """A label that a description could settle: by these `keys`, by reading it as `instead`, or as the user knows."""

    def __init__(self, cause: str, instead: str | None = None, keys: Keys | None = None) -> None:
        super().__init__(cause)
        self.instead, self.keys = instead, keys


class UnreadKeyError(UserError):
    """Rows differ only in a column that is not read."""

    def __init__(self, table: Table, cause: str, line: int, column: str) -> None:
        self.table, self.line, self.column = table, line, column
        self.cause = f"{cause} The two rows differ in column {table.headers[column]!r}, which is not read."
        super().__init__(str(table.error(self.cause, line)))


@lru_cache(maxsize=2**16)
def _bare_key(header: str) -> str:
    """Without its unit: `Population (in thousands)` is `population`."""
    return re.sub("in$", "", column_key(UNIT.sub("", header))) if UNIT.search(header) else column_key(header)


def name_columns(header: Iterable[str], synonyms: Synonyms) -> list[str]:
    """Gives a layout's name to the column that holds its best synonym."""
    keys = [_bare_key(cell) or column_key(cell) for cell in header]
    present = set(keys)
    for name, spellings in synonyms.items():
        # Codes outrank labels: beside "GEOID" or "County Code", "County" holds a name.
        own = () if column_key(name) in spellings else (column_key(name),)
        ranked = (*spellings, *own) if name == "county" else (*own, *spellings)
        if found := next((key for key in ranked if key in present), None):
            keys = [name if key == found else f"{key}label" if key == name else key for key in keys]
            present = set(keys)
    return keys


def _cells_among(cells: pd.DataFrame, texts: Iterable[Iterable[str]]) -> NDArray[np.bool_]:
    """Whether each cell is one of its column's `texts`."""
    found = np.zeros(cells.shape[::-1], bool)
    for is_among, (_, column), own in zip(found, cells.items(), texts, strict=False):
        known = column.array.categories
        for text in filter(known.__contains__, own):
            is_among |= column.array.codes == known.get_loc(text)
    return found.T


def distinct_headers(cells: list[str], width: int = 0) -> list[str]:
    """What messages and descriptions call each column: one with no header of its own goes by its number."""
    first = {cell: position for position, cell in reversed(list(enumerate(cells))) if cell}
    padded = cells + [""] * (width - len(cells))
    return [cell if first.get(cell) == at else f"column {at + 1}" for at, cell in enumerate(padded)]


def table_below(path: Path, grid: Grid, header_line: int, names: list[str], own: list[str] | None = None) -> Table:
    """The rows under a header, without empty rows, repeated headers and the notes at the foot.

    A column with no name, or with that of another, is named by its position, as in `#3`. `own` are the file's
    words for the columns, where they are not just the cells of that line.
    """
    place = f"{path}, sheet {grid.sheet!r}" if grid.sheet else str(path)
    rows = grid.cells.loc[header_line + 1 :]
    is_kept = np.asarray(~_cells_among(rows, repeat(["", ".", "-", "---"])).all(axis=1))
    texts = names
    if header_line in grid.cells.index:
        texts = grid.top[0][grid.cells.index.get_loc(header_line)].tolist()
        is_kept &= ~_cells_among(rows, zip(texts)).all(axis=1)
    filled = ~_cells_among(rows, repeat([""]))
    end = _end_of_data(rows, filled, is_kept)
    footer = tuple(", ".join(filter(None, cells)) for cells in rows.iloc[end:].to_numpy(object) if any(cells))
    rows, filled = rows.iloc[:end][is_kept[:end]], filled[:end][is_kept[:end]]
    table = Table(
        path, place, rows, grid.delimiter, footer=footer, is_turned=grid.is_turned, sheet=grid.sheet or "",
        has_cells_shown_in_thousands=bool(grid.shown_in_thousands),
    )  # fmt: skip
    if rows.empty:
        raise table.error(
            "the table has a header but no rows. Add the rows, or move the file out of the data directory."
        )
    last_named = max(position for position, name in enumerate(names) if name)
    if grid.delimiter and (overflowing := filled[:, last_named + 1 :].any(axis=1)).any():
        raise too_many_cells(place, rows.index[overflowing.argmax()])
    positions: dict[str, int] = {}
    for position, name in enumerate(names + [""] * (rows.shape[1] - len(names))):
        if name and name not in positions:
            positions[name] = position
        # The Census API repeats a column that is asked for twice.
        elif filled[:, position].any() and not (name and list(rows[positions[name]]) == list(rows[position])):
            positions[f"#{position}"] = position
    called = distinct_headers(own or texts, rows.shape[1])
    return replace(
        table,
        rows=rows[list(positions.values())].set_axis(list(positions), axis=1),
        headers={name: called[position] for name, position in positions.items()},
    )


def _end_of_data(rows: pd.DataFrame, filled: NDArray[np.bool_], is_kept: NDArray[np.bool_]) -> int:
    """How many rows lie above the notes at the foot."""
    for rule in np.flatnonzero(rows.iloc[:, 0] == "---")[:1]:  # CDC WONDER's footer, unless data go on below
        below = rows.iloc[rule:, 1:].astype(str).stack()
        if not below.str.fullmatch(NUMBER).groupby(level=0).any().iloc[1:].mean() > 0.5:
            return int(rule)
    end = len(rows)
    for at in np.flatnonzero(is_kept)[::-1]:
        cells = [rows.iat[at, position] for position in np.flatnonzero(filled[at])[:3]]
        is_alone = len(cells) == 1
        if (len(cells) <= 2 and FOOTNOTE.match(cells[0])) or (is_alone and SENTENCE.match(cells[0])):
            end = at
        elif not (is_alone and LOOSE_TEXT.fullmatch(cells[0])):
            break
        elif at > 0 and not is_kept[at - 1]:  # loose text is a note only below an empty row, or below another note
            end = at
    return end
