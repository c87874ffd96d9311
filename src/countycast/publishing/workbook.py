"""Writes a `Sheet` into the workbook, with its formats, widths, frozen headers, filters and print setup."""

import math

from xlsxwriter import Workbook
from xlsxwriter.worksheet import Worksheet

from countycast import progress
from countycast.exporting.workbook import PADDING, WIDEST_COLUMN
from countycast.publishing.sheet import Column, Kind, Sheet
from countycast.query.source import Source

INK = "#1F3A5F"  # the color of headings
ROWS_FETCHED = 2000  # at a time
# Widths are in characters, and heights in points.
FILTER_BUTTON_WIDTH = 3
PROSE_WIDTH = 70
LONGEST_TITLE_LINE = 12  # a longer title wraps, unless its column is wider anyway
LINE_HEIGHT = 15
# A sheet up to this wide is shrunk to the width of one page. A wider one would then be too small to read.
WIDEST_ON_ONE_PAGE = 240
WIDE_SHEET_SCALE = 65  # percent
US_LETTER = 1  # Excel's code for the size of paper
LONGEST_PAGE_HEADER = 110  # Excel allows 255 characters, and each & counts twice


def set_up_printing(worksheet: Worksheet, title: str) -> None:
    """Puts the release's title, the sheet's name and the page's number on every page."""
    worksheet.set_paper(US_LETTER)
    worksheet.set_margins(left=0.5, right=0.5)
    worksheet.set_header(f"&L{title[:LONGEST_PAGE_HEADER].replace('&', '&&')}&R&A")  # & starts a code, such as &A
    worksheet.set_footer("&CPage &P of &N")


def _widths(source: Source, sheet: Sheet) -> list[int]:
    """Returns a width for each column that fits its longest value, and each word of its title."""
    [lengths] = source.tuples(f"select max(length(columns(*)::text)) from ({sheet.unsorted_query})")
    widths = []
    for column, length in zip(sheet.columns, lengths, strict=True):
        if column.kind is Kind.PROSE:
            widths.append(min(length + PADDING, PROSE_WIDTH))
            continue
        separators = 0 if column.kind.is_text else length // 3
        title_width = max(min(len(column.title), LONGEST_TITLE_LINE), *map(len, column.title.split()))
        widths.append(min(max((length or 0) + separators + PADDING, title_width + FILTER_BUTTON_WIDTH), WIDEST_COLUMN))
    return widths


def _write_header(workbook: Workbook, worksheet: Worksheet, columns: list[Column], widths: list[int]) -> None:
    """Writes the titles at the top of a row that has a spare line below them, for the filters' buttons."""
    most_lines = max(
        math.ceil(len(column.title) / (width - PADDING)) for column, width in zip(columns, widths, strict=True)
    )
    worksheet.set_row(0, LINE_HEIGHT * (most_lines + 1))
    style = {"bold": True, "font_color": "white", "bg_color": INK, "text_wrap": True, "valign": "top"}
    for number, (column, width) in enumerate(zip(columns, widths, strict=True)):
        worksheet.set_column(number, number, width)
        alignment = {"align": "left" if column.kind.is_text else "right"}
        worksheet.write_string(0, number, column.title, workbook.add_format(style | alignment))


def _write_rows(workbook: Workbook, worksheet: Worksheet, source: Source, sheet: Sheet, row_count: int) -> None:
    kinds = [column.kind for column in sheet.columns]
    alignment = {"valign": "top"} if Kind.PROSE in kinds else {}
    styles = {
        kind: workbook.add_format({"num_format": kind.number_format, "text_wrap": kind is Kind.PROSE, **alignment})
        for kind in Kind
    }
    cells = [
        (number, worksheet.write_string if kind.is_text else worksheet.write_number, styles[kind])
        for number, kind in enumerate(kinds)
    ]
    result = source.connection.execute(sheet.query)
    rows = (row for batch in iter(lambda: result.fetchmany(ROWS_FETCHED), []) for row in batch)
    for row_number, row in enumerate(progress.counted(rows, f"Writing the sheet {sheet.name}", row_count), start=1):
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
