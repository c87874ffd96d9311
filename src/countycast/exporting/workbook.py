"""Writes rows as an Excel workbook that is ready to send."""

import io
import traceback
from pathlib import Path

import xlsxwriter
from duckdb import DuckDBPyConnection
from xlsxwriter.exceptions import FileCreateError

from countycast.errors import UserError

EXCEL_ROWS = 1_048_575  # below the header
EXCEL_CELL_CHARACTERS = 32_767
WIDEST_COLUMN = 50


def _write_sheet(workbook: xlsxwriter.Workbook, name: str, connection: DuckDBPyConnection, query: str) -> None:
    rows = connection.sql(query)
    sheet, header = workbook.add_worksheet(name), rows.columns
    [lengths] = rows.aggregate("max(length(columns(*)::text))").fetchall()
    text, whole = (workbook.add_format({"num_format": code}) for code in ("@", "#,##0"))
    is_year = [title.isdigit() for title in header]  # in a wide table
    sheet.freeze_panes(1, is_year.index(True) if any(is_year) else 0)
    for column, title in enumerate(header):
        longest = 12 if rows.types[column] == "DOUBLE" else lengths[column] or 0
        sheet.set_column(column, column, min(max(longest + 2 * is_year[column], len(title)) + 2, WIDEST_COLUMN))
        style = {"bold": True, "bottom": 1, "align": "right" if is_year[column] else "left"}
        sheet.write_string(0, column, title, workbook.add_format(style))
    for number, row in enumerate(iter(connection.execute(query).fetchone, None), start=1):
        for column, value in enumerate(row):
            if not isinstance(value, str):
                sheet.write(number, column, value, whole if is_year[column] and isinstance(value, int) else None)
            elif len(value) <= EXCEL_CELL_CHARACTERS:
                sheet.write_string(number, column, value, text)
            else:
                raise UserError("--format xlsx: a value is longer than a cell can hold. Choose csv or parquet.")
    sheet.repeat_rows(0)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)


def write_workbook(connection: DuckDBPyConnection, query: str, path: Path) -> int:
    count = int(connection.sql(f"select count(*) from ({query})").fetchall()[0][0])
    if count > EXCEL_ROWS:
        raise UserError(
            f"--format xlsx: {count:,} rows pass Excel's limit of {EXCEL_ROWS:,}. "
            "Filter them with --state, --method, --scenario or --year, or choose csv or parquet."
        )
    options = {"constant_memory": True, "tmpdir": path.parent, "strings_to_formulas": False, "strings_to_urls": False}
    try:
        with xlsxwriter.Workbook(content := io.BytesIO(), options) as workbook:
            _write_sheet(workbook, "data", connection, query)
            _write_sheet(workbook, "about", connection, "from marts.build_info")
    except FileCreateError as error:
        [system_error] = error.args
        # XlsxWriter has left its archive open. Closed only at exit, that would print a traceback.
        traceback.clear_frames(system_error.__traceback__)
        raise system_error from None
    path.write_bytes(content.getvalue())
    return count
