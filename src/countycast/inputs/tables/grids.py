"""Turns CSV, TSV, workbook, Parquet and JSON files into grids of text, each row under its line number."""

import csv
import datetime
import io
import json
import re
import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.csv as arrow_csv
import pyarrow.parquet as pq
from numpy.typing import NDArray
from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook

from countycast.errors import UserError
from countycast.inputs.tables import archives, workbooks

DELIMITERS = ",\t;|"
SAMPLE_LINES = 60
SAMPLE_BYTES = 2**23  # only a very wide table needs so much for its first lines
MOST_COLUMNS = 20_000
LABEL_COLUMNS = 10
UNTIDY = re.compile(r"[^\w.,+-]")
WORKBOOK_MAGIC = (archives.ZIP_MAGIC, b"\xd0\xcf\x11\xe0")


@dataclass(frozen=True)
class Grid:
    cells: pd.DataFrame  # text; in a whole file categorical, so that each distinct value is parsed once
    delimiter: str | None = None  # None where the file stores numbers as numbers
    sheet: str | None = None
    passed_over: int = 0  # lines that were never parsed
    is_turned: bool = False  # its rows are the file's columns
    shown_in_thousands: frozenset[int] = frozenset()  # the columns in which a workbook's format divides the numbers

    @cached_property
    def top(self) -> tuple[NDArray[np.object_], NDArray[np.bool_]]:
        """The cells of each row that could be the header and of some below, and which are filled."""
        texts = self.cells.iloc[: 2 * SAMPLE_LINES].to_numpy(object)
        return texts, texts != ""

    def holds(self, pattern: re.Pattern[str]) -> bool:
        return any(pattern.fullmatch(text) for column in self.cells for text in self.cells[column].cat.categories)


def read_grids(
    path: Path,
    sample: bool = False,
    wanted_cell: re.Pattern[str] | None = None,
    other_place: re.Pattern[str] | None = None,
) -> Iterator[Grid]:
    """A grid for each sheet of the file; with `sample`, its first lines only.

    Past those, a workbook's rows that have no `wanted_cell` may be left out: turning numbers into text is slow.
    So may the lines of a long text that start with an `other_place`.
    """
    start = archives.head(path)
    if start.startswith(b"PAR1"):
        yield _parquet_grid(path, sample)
    elif start.startswith(WORKBOOK_MAGIC):
        yield from _workbook_grids(path, sample, wanted_cell)
    elif re.match(r"\s*\[\s*\[", archives.decode(path, start)):
        yield _json_grid(path)
    else:
        if sample and start.count(b"\n") < SAMPLE_LINES:
            start = archives.head(path, SAMPLE_BYTES)
        text = archives.decode(path, start if sample else archives.content(path))
        yield (other_place and _thinned_grid(path, text, other_place)) or _text_grid(path, text, sample)


def _thinned_grid(path: Path, text: str, other_place: re.Pattern[str]) -> Grid | None:
    """None where little would be gained, or where only the whole text can say what is wrong, and on which line."""
    lines = text.rstrip("\r\n").split("\n")
    kept = {number: line for number, line in enumerate(lines, start=1) if not other_place.match(line)}
    if SAMPLE_LINES < len(kept) < len(lines) / 2:
        with suppress(UserError):
            grid = _text_grid(path, "\n".join(kept.values()), sample=False)
            if len(grid.cells) == len(kept):
                return Grid(grid.cells.set_axis(list(kept)), grid.delimiter, passed_over=len(lines) - len(kept))
    return None


def _refuse_too_wide(path: Path, width: int) -> None:
    if width > MOST_COLUMNS:
        raise UserError(
            f"{path}: the table has {width:,} columns, which is over the limit of {MOST_COLUMNS:,}. "
            "Split the table into several files."
        )


def _cells(line: str, delimiter: str) -> list[str]:
    try:
        return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:  # one cell of great length, as under the wrong delimiter
        return [line[:100]]


def _text_grid(path: Path, text: str, sample: bool) -> Grid:
    if "\0" in text:
        raise UserError(
            f"{path}: the file is not text, a workbook or a Parquet file, so countycast cannot read it. "
            "If it is a table, save it as CSV. If not, move it out of the data directory."
        )
    first_lines = re.split(r"\r\n|\r|\n", text[:SAMPLE_BYTES], maxsplit=SAMPLE_LINES)[:SAMPLE_LINES]
    widths = {delimiter: [len(_cells(line, delimiter)) for line in first_lines] for delimiter in DELIMITERS}
    # The true delimiter cuts the most lines alike; titles and decimal commas cut them unevenly.
    delimiter = max(
        DELIMITERS,
        key=lambda each: max(((widths[each].count(n), n) for n in widths[each] if n > 1), default=(0, 0)),
    )
    _refuse_too_wide(path, max(widths[delimiter]))
    if sample:
        return Grid(_tidied([_cells(line, delimiter) for line in first_lines], sample), delimiter)
    if (regular := _regular_cells(text, delimiter, widths[delimiter][0])) is not None:
        return Grid(regular, delimiter)
    try:
        cells = pd.read_csv(
            io.BytesIO(text.rstrip("\x1a").encode()),
            sep=delimiter,
            names=range(max(widths[delimiter]) + 1),
            index_col=False,
            dtype="category",
            na_filter=False,
            skip_blank_lines=False,
            skipinitialspace=True,
        )
    except pd.errors.ParserError as error:
        if match := re.search(r"in line (\d+)", str(error)):
            raise too_many_cells(str(path), int(match[1])) from error
        opened = re.search(r"row (\d+)", str(error))
        place = f", line {int(opened[1]) + 1}" if opened else ""
        raise UserError(
            f"{path}{place}: a quotation mark is never closed, so the rest of the file cannot be split into cells. "
            "Add the closing quotation mark, or remove the opening one."
        ) from error
    return Grid(_categorical(cells), delimiter)


def _regular_cells(text: str, delimiter: str, width: int) -> pd.DataFrame | None:
    """Several times faster, for a file as publishers write it: every line a row, and all of one width."""
    if width < 2 or f'{delimiter} "' in text:
        return None
    names = list(map(str, range(width)))
    try:
        table = arrow_csv.read_csv(
            pa.BufferReader(text.encode()),
            arrow_csv.ReadOptions(column_names=names),
            arrow_csv.ParseOptions(delimiter=delimiter),
            arrow_csv.ConvertOptions(column_types=dict.fromkeys(names, pa.large_string())),
        )
    except pa.ArrowInvalid:
        return None
    line_end = "\n" if "\n" in text else "\r"  # as in the Census Bureau's projection of 2014
    if len(table) != text.count(line_end) + (not text.endswith(line_end)) or text.count('"') % 2:
        return None
    columns = (column.combine_chunks().dictionary_encode() for column in table.columns)
    cells = [_from_codes(column.indices.to_numpy(), column.dictionary.to_numpy(False)) for column in columns]
    return pd.DataFrame(dict(enumerate(cells)), index=pd.RangeIndex(1, len(table) + 1))


def too_many_cells(place: str, line: int) -> UserError:
    return UserError(
        f"{place}, line {line}: this line has more cells than the header. Remove the extra cells. "
        'If a number or a name contains a comma, put quotation marks around it, as in "1,234".'
    )


def _json_grid(path: Path) -> Grid:
    """An array of rows, as the Census API sends."""
    try:
        rows = json.loads(archives.decode(path, archives.content(path)))
        if len({len(row) for row in rows}) > 1:
            raise ValueError
        _refuse_too_wide(path, len(rows[0]))
        return Grid(_tidied(rows, sample=False))
    except (ValueError, TypeError) as error:
        raise UserError(
            f"{path}: the file is cut short, or is not a JSON array of rows that all have the same length. "
            "Download it again."
        ) from error


def _workbook_grids(path: Path, sample: bool, wanted_cell: re.Pattern[str] | None) -> Iterator[Grid]:
    try:
        content = workbooks.first_rows(path, SAMPLE_LINES) if sample else archives.content(path)
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        errors = workbooks.error_cells(content)
        # A layout that wants only some rows is a publisher's, whose large workbook has no percentages to read.
        formatted = [] if wanted_cell else workbooks.formatted_cells(content)
        for name in workbook.sheet_names:
            sheet = workbook.get_sheet_by_name(name)
            rows = dict(enumerate(sheet.to_python(skip_empty_area=False, nrows=SAMPLE_LINES), start=1))
            if not sample and len(rows) == SAMPLE_LINES:
                rows |= _later_rows(sheet, wanted_cell)
            for _, line, column, text in (each for each in errors if each[0] == name and each[1] in rows):
                rows[line][column : column + 1] = [text]
            _refuse_too_wide(path, len(rows.get(1, ())))
            in_thousands = _write_as_shown(rows, [each[1:] for each in formatted if each[0] == name])
            cells = _tidied(list(rows.values()), sample).set_axis(list(rows))
            yield Grid(cells, sheet=name, shown_in_thousands=in_thousands)
    except CalamineError as error:
        raise UserError(
            f"{path}: the file cannot be read as a workbook ({error}). "
            "Open it in your spreadsheet program, and save the table as CSV."
        ) from error


def _write_as_shown(rows: dict[int, list[Any]], formatted: list[tuple[int, int, workbooks.Shown]]) -> frozenset[int]:
    """Gives each number the unit that its format shows, so that 52% under "Rate (%)" is not divided twice.

    Returns the columns whose numbers are shown in thousands. Those keep the whole number that they hold.
    """
    in_thousands = set()
    for line, column, shown in formatted:
        value = rows[line][column] if column < len(rows.get(line, ())) else None
        if not isinstance(value, int | float) or isinstance(value, bool):
            continue
        if shown.is_in_thousands:
            in_thousands.add(column)
        else:
            rows[line][column] = f"{shown.times * value:.15g}{shown.unit}"
    return frozenset(in_thousands)


def _later_rows(sheet: CalamineSheet, wanted_cell: re.Pattern[str] | None) -> dict[int, list[Any]]:
    if not wanted_cell:
        return dict(enumerate(sheet.to_python(skip_empty_area=False), start=1))
    # Rows come one at a time, to spare memory, and without the empty columns on the left.
    margin = [""] * (sheet.start or (0, 0))[1]
    return {
        line: margin + row
        for line, row in enumerate(sheet.iter_rows(), start=1)
        if any(isinstance(cell, str) and wanted_cell.fullmatch(cell.strip()) for cell in row[:LABEL_COLUMNS])
    }


def _parquet_grid(path: Path, sample: bool) -> Grid:
    try:
        parquet = pq.ParquetFile(pa.BufferReader(archives.content(path)))
        # Parquet packs repeated values into almost nothing, so judge it by its cells, at a byte each.
        archives.check_size(path, parquet.metadata.num_rows * parquet.metadata.num_columns, archives.MAX_TABLE_BYTES)
        _refuse_too_wide(path, parquet.metadata.num_columns)
        table = next(parquet.iter_batches(SAMPLE_LINES), None) if sample else None
        table = parquet.read() if table is None else table
        body = table.to_pandas(strings_to_categorical=True, ignore_metadata=True)
        columns = {}
        for position, name in enumerate(table.column_names):
            codes, values = pd.factorize(body.iloc[:, position], use_na_sentinel=False)
            columns[position] = _from_codes(np.append(0, codes + 1), [f" {name}", *values])  # the space has it tidied
    except (pa.ArrowException, OSError, TypeError) as error:
        raise UserError(
            f"{path}: the Parquet file is cut short, or has nested columns such as lists. "
            "Save it again, with a single value in each cell."
        ) from error
    cells = pd.DataFrame(columns)
    return Grid(cells)  # the header is row 0, so rows count from 1 as in a query


def _tidied(rows: list[list[Any]], sample: bool) -> pd.DataFrame:
    if not sample:
        return _categorical(pd.DataFrame(rows, dtype=object))
    width = max(map(len, rows), default=0)
    texts = np.array([[*map(_text, row), *[""] * (width - len(row))] for row in rows], object)
    return pd.DataFrame(texts.reshape(len(rows), width), pd.RangeIndex(1, len(rows) + 1))


def _categorical(cells: pd.DataFrame) -> pd.DataFrame:
    columns = {name: _from_codes(*pd.factorize(cells[name], use_na_sentinel=False)) for name in cells}
    return pd.DataFrame(columns, index=pd.RangeIndex(1, len(cells) + 1))


def _from_codes(codes: Any, values: Any) -> pd.Categorical:
    """`values` are distinct, but may be so no longer once they are tidied."""
    texts = pd.Index(values, dtype=object)
    if texts.inferred_type == "string" and not UNTIDY.search("".join(texts)):
        return pd.Categorical.from_codes(codes, texts, validate=False)
    tidy_codes, tidy = pd.factorize(pd.Index([_text(value) for value in texts], dtype=object))
    return pd.Categorical.from_codes(tidy_codes[codes], tidy, validate=False)


def _text(value: object) -> str:
    if isinstance(value, str):
        if value.isalnum():
            return value
        # Spreadsheets guard leading zeros as ="01001" or '01001.
        text = " ".join(unicodedata.normalize("NFC", value).replace("\ufeff", "").replace("\u200b", "").split())
        return re.sub(r"""^="(.*)"$|^'(\d.*)$""", r"\1\2", text) if text[:1] in ("=", "'") else text
    if pd.isna(value):
        return ""
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    if isinstance(value, datetime.date):
        return value.isoformat()[:10]
    return str(value)
