"""Looks into a large .xlsx without parsing it: calamine loads a whole sheet, however few rows are asked for."""

import io
import re
import zipfile
import zlib
from contextlib import suppress
from itertools import islice
from pathlib import Path

from countycast.inputs.tables import archives

LARGE_BYTES = 2**23  # of one sheet's XML: some 200,000 cells
SHEET = re.compile(r"xl/worksheets/[^/]+\.xml")
ROW_END = re.compile(rb"</(\w+:|)row>")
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
