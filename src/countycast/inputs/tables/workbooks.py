"""What calamine does not give of a workbook: a large sheet's start alone, the cells with an error, and formats."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice, product
from pathlib import Path, PurePosixPath
from xml.etree import ElementTree

import xlrd

from countycast.inputs.tables import archives
from countycast.inputs.tables.unit_words import read_unit

LARGE_BYTES = 2**23  # of one sheet's XML: some 200,000 cells
SHEET = re.compile(r"xl/worksheets/[^/]+\.xml")
ROW_END = re.compile(rb"</(\w+:|)row>")
ERROR_CELL = re.compile(
    rb"""<(?:\w+:)?c (?=[^>]*\bt=["']e["'])[^>]*?\br=["']([A-Z]+)(\d+)["'][^>]*>(.*?)</(?:\w+:)?c>""", re.S
)
ERROR = re.compile(r"#(N/A|(REF|VALUE|DIV/0|NUM|NULL|SPILL|CALC|FIELD|BLOCKED|CONNECT|BUSY|UNKNOWN)!|NAME\?)")
STYLED_CELL = re.compile(rb"""<(?:\w+:)?c (?=[^>]*\bs=["'](\d+)["'])[^>]*?\br=["']([A-Z]+)(\d+)["']""")
BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}  # the only ones that change a number's size
LITERAL = re.compile(r'"[^"]*"|\\.|_.|\[[^]]*\]')  # in a format: text that is shown as it stands, padding, a color
DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError)  # left for the full reading to put in words


def _large_sheets(archive: zipfile.ZipFile) -> list[str]:
    return [
        each.filename for each in archive.infolist() if SHEET.fullmatch(each.filename) and each.file_size > LARGE_BYTES
    ]


def first_rows(path: Path, count: int) -> bytes:
    """The workbook, with its large sheets cut off after so many rows."""
    content = archives.content(path)
    with suppress(*DAMAGE), zipfile.ZipFile(io.BytesIO(content)) as archive:
        if large := _large_sheets(archive):
            with zipfile.ZipFile(shortened := io.BytesIO(), "w") as copy:
                for name in archive.namelist():
                    start = archive.open(name).read(LARGE_BYTES) if name in large else b""
                    if len(ends := list(islice(ROW_END.finditer(start), count))) == count:
                        copy.writestr(
                            name, start[: ends[-1].end()] + b"</%bsheetData></%bworksheet>" % (ends[-1].group(1, 1))
                        )
                    else:
                        copy.writestr(name, archive.read(name))
            return shortened.getvalue()
    return content


def texts_if_large(path: Path) -> set[str]:
    """The distinct texts in a large workbook's cells, and none for any other file."""
    texts: set[bytes] = set()
    with suppress(*DAMAGE), zipfile.ZipFile(path) as archive:
        if large := _large_sheets(archive):
            # Most programs keep the texts in one small list, and some in the cells.
            for name in [name for name in archive.namelist() if name == "xl/sharedStrings.xml"] or large:
                stream, tail = archive.open(name), b""
                while block := stream.read(archives.BLOCK_BYTES):
                    texts.update(re.findall(rb"<t(?: [^>]*)?>([^<]+)<", tail + block))
                    tail = block[-1024:]
        return {text.decode(errors="replace").strip() for text in texts}
    return set()


def _sheet_files(archive: zipfile.ZipFile) -> dict[str, str]:
    """Each sheet's name, by the name of its file."""
    links, book = (
        ElementTree.fromstring(archive.read(f"xl/{name}")) for name in ("_rels/workbook.xml.rels", "workbook.xml")
    )
    targets = {link.get("Id"): PurePosixPath(link.get("Target", "")).name for link in links}
    return {
        targets[value]: sheet.get("name", "")
        for sheet in book.iterfind(".//{*}sheet")
        for key, value in sheet.items()
        if key.endswith("}id")
    }


def _column_number(letters: bytes) -> int:
    """From 0 for A."""
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters))) - 1


def _sheet_blocks(archive: zipfile.ZipFile) -> Iterator[tuple[str, bytes]]:
    """Each sheet's file and its XML, in blocks that overlap so that no cell is cut in two."""
    for name in filter(SHEET.fullmatch, archive.namelist()):
        stream, tail = archive.open(name), b""
        while block := stream.read(archives.BLOCK_BYTES):
            yield PurePosixPath(name).name, tail + block
            tail = block[-(2**14) :]


def _errors_in_xlsx(content: bytes) -> Iterator[tuple[str, int, int, str]]:
    with suppress(*DAMAGE, KeyError, ElementTree.ParseError), zipfile.ZipFile(io.BytesIO(content)) as archive:
        for file, text in _sheet_blocks(archive):
            found = ERROR_CELL.findall(text) if b't="e"' in text or b"t='e'" in text else []
            sheet = _sheet_files(archive)[file] if found else ""
            for letters, line, inside in found:
                said = ERROR.search(inside.decode(errors="replace").rpartition("f>")[2])
                yield sheet, int(line), _column_number(letters), said[0] if said else "#VALUE!"


def _errors_in_xls(content: bytes) -> Iterator[tuple[str, int, int, str]]:
    for sheet in xlrd.open_workbook(file_contents=content, logfile=io.StringIO()).sheets():
        for at in range(sheet.nrows):
            for column in (place for place, kind in enumerate(sheet.row_types(at)) if kind == xlrd.XL_CELL_ERROR):
                yield sheet.name, at + 1, column, xlrd.error_text_from_code.get(sheet.cell_value(at, column), "#N/A")


def error_cells(content: bytes) -> list[tuple[str, int, int, str]]:
    """The sheet, line, column and text of each, such as #N/A. Calamine gives them as empty."""
    if content.startswith(archives.ZIP_MAGIC):
        return list(_errors_in_xlsx(content))
    try:
        return list(_errors_in_xls(content))
    except Exception:
        return []


@dataclass(frozen=True)
class Shown:
    """How a cell's format changes what its number seems to be."""

    times: float = 1  # 100 where 0.52 is shown as 52%
    unit: str = ""  # the sign or the words after the number
    is_in_thousands: bool = False  # 3000 is shown as 3


def _how_shown(number_format: str) -> Shown | None:
    for_positive_numbers = number_format.partition(";")[0]
    code = LITERAL.sub("", for_positive_numbers)
    words = "".join(part.strip('"\\') for part in LITERAL.findall(for_positive_numbers) if part[0] in '"\\').strip()
    if "%" in code:
        return Shown(times=100, unit="%")
    if re.search(r"[0#?],+(?![0#?,])", code):
        return Shown(is_in_thousands=True)
    unit = read_unit(words)
    if unit.per or unit.scale or unit.unknown or words.upper() in ("K", "M"):
        return Shown(unit=words if words == "%" else f" {words}")
    return None


def _formats_in_xlsx(content: bytes) -> Iterator[tuple[str, int, int, Shown]]:
    with suppress(*DAMAGE, KeyError, ElementTree.ParseError), zipfile.ZipFile(io.BytesIO(content)) as archive:
        styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
        codes = BUILT_IN_FORMATS | {
            each.get("numFmtId", ""): each.get("formatCode", "") for each in styles.iterfind("{*}numFmts/{*}numFmt")
        }
        by_style = {
            number: shown
            for number, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
            if (shown := _how_shown(codes.get(style.get("numFmtId", ""), "")))
        }
        sheets = _sheet_files(archive)
        for file, text in _sheet_blocks(archive) if by_style else ():
            for style, letters, line in STYLED_CELL.findall(text):
                if int(style) in by_style:
                    yield sheets[file], int(line), _column_number(letters), by_style[int(style)]


def _formats_in_xls(content: bytes) -> Iterator[tuple[str, int, int, Shown]]:
    book = xlrd.open_workbook(file_contents=content, logfile=io.StringIO(), formatting_info=True)
    by_style = [_how_shown(book.format_map[style.format_key].format_str or "") for style in book.xf_list]
    for sheet in book.sheets():
        for at, column in product(range(sheet.nrows), range(sheet.ncols)):
            if shown := by_style[sheet.cell_xf_index(at, column)]:
                yield sheet.name, at + 1, column, shown


def formatted_cells(content: bytes) -> list[tuple[str, int, int, Shown]]:
    """The sheet, line and column of each cell whose format changes its size or adds a unit, and how."""
    if content.startswith(archives.ZIP_MAGIC):
        return list(_formats_in_xlsx(content))
    try:
        return list(_formats_in_xls(content))
    except Exception:  # xlrd raises many kinds, and calamine says whether the file can be read
        return []
