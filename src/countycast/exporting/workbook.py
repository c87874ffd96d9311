"""Writes rows as an Excel workbook that is ready to send."""

import io
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import xlsxwriter
from duckdb import DuckDBPyConnection, DuckDBPyRelation
from xlsxwriter.exceptions import FileCreateError
from xlsxwriter.worksheet import Worksheet

from countycast import progress
from countycast.errors import UserError

EXCEL_ROWS = 1_048_575  # below the header
EXCEL_CELL_CHARACTERS = 32_767

# The widths of columns, in characters.
WIDEST_COLUMN = 50
DECIMAL_WIDTH = 12  # Excel rounds a decimal number to fit, so its full length does not matter
SEPARATORS_WIDTH = 2  # for the commas in a count of millions
PADDING = 2


def _is_year(title: str) -> bool:
    """Tells whether a column is one of the years of a wide table."""
    return title.isdigit()


def _column_widths(rows: DuckDBPyRelation) -> list[int]:
    """Returns a width for each column that fits its title and its longest value."""
    [longest_values] = rows.aggregate("max(length(columns(*)::text))").fetchall()
    widths = []
    for title, sql_type, longest_value in zip(rows.columns, rows.types, longest_values, strict=True):
        value_width = DECIMAL_WIDTH if sql_type == "DOUBLE" else longest_value or 0
        if _is_year(title):
            value_width += SEPARATORS_WIDTH
        widths.append(min(max(value_width, len(title)) + PADDING, WIDEST_COLUMN))
    return widths


def _write_header(workbook: xlsxwriter.Workbook, sheet: Worksheet, rows: DuckDBPyRelation) -> None:
    """Writes the titles and sets the widths. The titles stay in view, as do the columns before a wide table's years."""
    first_year_column = next((column for column, title in enumerate(rows.columns) if _is_year(title)), 0)
    sheet.freeze_panes(1, first_year_column)
    for column, (title, width) in enumerate(zip(rows.columns, _column_widths(rows), strict=True)):
        sheet.set_column(column, column, width)
        style = {"bold": True, "bottom": 1, "align": "right" if _is_year(title) else "left"}
        sheet.write_string(0, column, title, workbook.add_format(style))


def _write_sheet(workbook: xlsxwriter.Workbook, name: str, connection: DuckDBPyConnection, query: str) -> None:
    """Adds a sheet that holds the query's rows under a header, and is set up for printing."""
    rows = connection.sql(query)
    sheet = workbook.add_worksheet(name)
    text_format = workbook.add_format({"num_format": "@"})  # so that a FIPS code keeps its leading zero
    count_format = workbook.add_format({"num_format": "#,##0"})
    _write_header(workbook, sheet, rows)

    is_year_column = [_is_year(title) for title in rows.columns]
    [(row_count,)] = rows.aggregate("count(*)").fetchall()
    fetched = iter(connection.execute(query).fetchone, None)
    one_row_at_a_time = progress.counted(fetched, f"Writing the sheet {name}", row_count)
    for row_number, row in enumerate(one_row_at_a_time, start=1):
        for column, value in enumerate(row):
            if not isinstance(value, str):
                is_count = is_year_column[column] and isinstance(value, int)
                sheet.write(row_number, column, value, count_format if is_count else None)
            elif len(value) <= EXCEL_CELL_CHARACTERS:
                sheet.write_string(row_number, column, value, text_format)
            else:
                raise UserError(
                    f"the column {rows.columns[column]} has a value that is longer than Excel's limit of "
                    f"{EXCEL_CELL_CHARACTERS:,} characters in a cell. Write a CSV or Parquet file instead."
                )

    # It prints one page wide and as many pages long as it needs, with the header on each page.
    sheet.repeat_rows(0)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)


@contextmanager
def new_workbook(path: Path) -> Iterator[xlsxwriter.Workbook]:
    """Gives a workbook that is saved when the block ends. Write each sheet's rows in order, since none is kept."""
    options = {
        "constant_memory": True,
        "tmpdir": path.parent,
        "strings_to_formulas": False,
        "strings_to_urls": False,
        "use_zip64": True,  # used only for a sheet of more than 2 GB before it is compressed
    }
    content = io.BytesIO()
    try:
        with xlsxwriter.Workbook(content, options) as workbook:
            yield workbook
    except FileCreateError as error:  # it wraps the system's own error, such as a full disk
        [system_error] = error.args
        # XlsxWriter has left its archive open. Closed only at exit, that would print a traceback.
        traceback.clear_frames(system_error.__traceback__)
        raise system_error from None
    path.write_bytes(content.getbuffer())


def write_workbook(connection: DuckDBPyConnection, query: str, path: Path) -> int:
    """Writes the query's rows on the sheet "data" and the build's record on "about". Returns the number of rows."""
    [(row_count,)] = connection.sql(f"select count(*) from ({query})").fetchall()
    if row_count > EXCEL_ROWS:
        raise UserError(
            f"the table has {row_count:,} rows, which is more than Excel's limit of {EXCEL_ROWS:,}. "
            "Keep fewer rows with --state, --method, --scenario or --year, or write a CSV or Parquet file instead."
        )
    with new_workbook(path) as workbook:
        _write_sheet(workbook, "data", connection, query)
        _write_sheet(workbook, "about", connection, "from marts.build_info")
    return int(row_count)
