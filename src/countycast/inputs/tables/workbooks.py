"""What calamine does not give of a workbook: a large sheet's start alone, and the cells that hold an error."""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path, PurePosixPath
from xml.etree import ElementTree

import xlrd

from countycast.inputs.tables import archives

LARGE_BYTES = 2**23  # of one sheet's XML: some 200,000 cells
SHEET = re.compile(r"xl/worksheets/[^/]+\.xml")
ROW_END = re.compile(rb"</(\w+:|)row>")
ERROR_CELL = re.compile(
    rb"""<(?:\w+:)?c (?=[^>]*\bt=["']e["'])[^>]*?\br=["']([A-Z]+)(\d+)["'][^>]*>(.*?)</(?:\w+:)?c>""", re.S
)
ERROR = re.compile(r"#(N/A|(REF|VALUE|DIV/0|NUM|NULL|SPILL|CALC|FIELD|BLOCKED|CONNECT|BUSY|UNKNOWN)!|NAME\?)")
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


def _errors_in_xlsx(content: bytes) -> Iterator[tuple[str, int, int, str]]:
    with suppress(*DAMAGE, KeyError, ElementTree.ParseError), zipfile.ZipFile(io.BytesIO(content)) as archive:
        for name in filter(SHEET.fullmatch, archive.namelist()):
            stream, tail = archive.open(name), b""
            while block := stream.read(archives.BLOCK_BYTES):
                text, tail = tail + block, block[-(2**14) :]
                found = ERROR_CELL.findall(text) if b't="e"' in text or b"t='e'" in text else []
                sheet = _sheet_files(archive)[PurePosixPath(name).name] if found else ""
                for letters, line, inside in found:
                    column = sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters))) - 1
                    said = ERROR.search(inside.decode(errors="replace").rpartition("f>")[2])
                    yield sheet, int(line), column, said[0] if said else "#VALUE!"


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
