"""Writes a `Sheet` into the workbook, with its formats, widths, frozen headers, filters and print setup."""

import textwrap

from xlsxwriter import Workbook
from xlsxwriter.worksheet import Worksheet

from countycast import progress
from countycast.exporting.workbook import PADDING, WIDEST_COLUMN
from countycast.publishing.sheet import Column, Kind, Sheet
from countycast.query.source import Source

INK = "#1F3A5F"  # the color of headings
ROWS_FETCHED = 2000  # at a time
# Widths are in characters, and heights in points.
INDENT = 1
PROSE_WIDTH = 60
LONGEST_TITLE_LINE = 10  # a longer title wraps, unless its column is wider anyway
LINE_HEIGHT = 15
TALLEST_ROW = 409  # Excel's limit
# A sheet up to this wide is shrunk to the width of one page. A wider one would then be too small to read.
WIDEST_ON_ONE_PAGE = 280
WIDE_SHEET_SCALE = 55  # percent
US_LETTER = 1  # Excel's code for the size of paper
LONGEST_PAGE_HEADER = 110  # Excel allows 255 characters, and each & counts twice


def set_up_printing(worksheet: Worksheet, title: str) -> None:
    """Puts the release's title, the sheet's name and the page's number on every page."""
    worksheet.set_paper(US_LETTER)
    worksheet.set_margins(left=0.5, right=0.5)
    worksheet.set_header(f"&L{title[:LONGEST_PAGE_HEADER].replace('&', '&&')}&R&A")  # & starts a code, such as &A
    worksheet.set_footer("&CPage &P of &N")


def line_count(text: str, width: int) -> int:
    """Returns the lines that the text takes when it wraps. Not every spreadsheet fits a row's height by itself."""
    return sum(len(textwrap.wrap(line, width)) or 1 for line in text.splitlines())


def _alignment(kind: Kind) -> dict[str, object]:
    """Text is indented, so that it stands clear of any numbers to its left."""
    return {"align": "left", "indent": INDENT} if kind.is_text else {"align": "right"}


def _widths(source: Source, sheet: Sheet) -> list[int]:
    """Returns a width for each column that fits its longest value, and each word of its title."""
    [lengths] = source.tuples(f"select max(length(columns(*)::text)) from ({sheet.unsorted_query})")
    widths = []
    for column, length in zip(sheet.columns, lengths, strict=True):
        if column.kind is Kind.PROSE:
            widths.append(min(length + PADDING, PROSE_WIDTH))
            continue
        added = INDENT if column.kind.is_text else length // 3  # a number has a comma for every three digits
        title_width = max(min(len(column.title), LONGEST_TITLE_LINE), *map(len, column.title.split()))
        widths.append(min(max(length + added, title_width + INDENT) + PADDING, WIDEST_COLUMN))
    return widths


def _write_header(workbook: Workbook, worksheet: Worksheet, columns: list[Column], widths: list[int]) -> None:
    """Writes the titles at the top of a row that has a spare line below them, for the filters' buttons."""
    most_lines = max(line_count(column.title, width - PADDING) for column, width in zip(columns, widths, strict=True))
    worksheet.set_row(0, LINE_HEIGHT * (most_lines + 1))
    style = {"bold": True, "font_color": "white", "bg_color": INK, "text_wrap": True, "valign": "top"}
    for number, (column, width) in enumerate(zip(columns, widths, strict=True)):
        worksheet.set_column(number, number, width)
        worksheet.write_string(0, number, column.title, workbook.add_format(style | _alignment(column.kind)))


def _write_rows(workbook: Workbook, worksheet: Worksheet, source: Source, sheet: Sheet, row_count: int) -> None:
    kinds = [column.kind for column in sheet.columns]
    styles = {
        kind: workbook.add_format(
            {"num_format": kind.number_format, "text_wrap": kind is Kind.PROSE, "valign": "top", **_alignment(kind)}
        )
        for kind in Kind
    }
    prose_columns = [number for number, kind in enumerate(kinds) if kind is Kind.PROSE]
    cells = [
        (number, worksheet.write_string if kind.is_text else worksheet.write_number, styles[kind])
        for number, kind in enumerate(kinds)
    ]
    result = source.connection.execute(sheet.query)
    rows = (row for batch in iter(lambda: result.fetchmany(ROWS_FETCHED), []) for row in batch)
    for row_number, row in enumerate(progress.counted(rows, f"Writing the sheet {sheet.name}", row_count), start=1):
        if prose_columns:
            lines = max(line_count(row[number] or " ", PROSE_WIDTH) for number in prose_columns)
            worksheet.set_row(row_number, min(LINE_HEIGHT * lines, TALLEST_ROW))
        for (column_number, write, style), value in zip(cells, row, strict=True):
            if value is not None:
                write(row_number, column_number, value, style)


def add_sheet(workbook: Workbook, source: Source, sheet: Sheet, row_count: int, title: str) -> None:
    """Adds a worksheet with the sheet's titles in its first row, and its `row_count` rows below."""
    worksheet = workbook.add_worksheet(sheet.name)
    widths = _widths(source, sheet)
    _write_header(workbook, worksheet, sheet.columns, widths)
    _write_rows(workbook, worksheet, source, sheet, row_count)

    worksheet.freeze_panes(1, len(sheet.keys))
    worksheet.autofilter(0, 0, row_count, len(widths) - 1)
    worksheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})  # FIPS codes, and years as titles

    set_up_printing(worksheet, title)
    worksheet.set_landscape()
    worksheet.repeat_rows(0)
    if sum(widths) <= WIDEST_ON_ONE_PAGE:
        worksheet.fit_to_pages(1, 0)
    else:
        worksheet.set_print_scale(WIDE_SHEET_SCALE)
        worksheet.repeat_columns(0, len(sheet.keys) - 1)
        worksheet.print_across()
