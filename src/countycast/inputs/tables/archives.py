"""Opens a file as it is on disk, or through its gzip or zip wrapper, within the size limits."""

import codecs
import gzip
import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO, cast

from countycast.errors import UserError
from countycast.wording import counted

GIB = 2**30
MAX_FILE_BYTES = 16 * GIB  # the national single-year SEER file is about 2 GB
MAX_TABLE_BYTES = 4 * GIB  # tables are read in memory, where SEER files are streamed
MAX_EXPANSION = 200  # population files shrink 5 to 30 times
EXPANSION_GRACE_BYTES = 64 * 2**20  # small files of zeros may shrink as much as they like
BLOCK_BYTES = 4 * 2**20
ZIP_MAGIC = b"PK\x03\x04"
COMPANIONS = ("-Column-Metadata.csv", "-Table-Notes.txt")  # of each table from data.census.gov
FOREIGN = re.compile(rb"[\x80-\xff]{3,}")  # a run of accented letters means another alphabet
NOT_LATIN_1 = re.compile(rb"[\x80-\xff]{3}|[\xc2-\xc5][\x80-\xbf]")  # unused, but a released name
SAVE_AS_UTF_8 = "Save the file as UTF-8 (in Excel, choose the file type CSV UTF-8)."


def check_size(path: Path, unpacked: int, limit: int) -> None:
    if unpacked > limit:
        raise UserError(
            f"{path}: the file's contents are larger than the limit of {limit // GIB} GiB. "
            "Split the file into one file for each state."
        )
    if unpacked > max(EXPANSION_GRACE_BYTES, MAX_EXPANSION * path.stat().st_size):
        raise UserError(
            f"{path}: the file expands past the limit of {MAX_EXPANSION} times its size when it is unpacked. "
            "No real population file expands that much, so this file may be damaged. "
            "If you trust the file, unpack it yourself and use the unpacked file instead."
        )


def is_workbook(archive: zipfile.ZipFile) -> bool:
    return any(name.startswith("xl/") or name == "content.xml" for name in archive.namelist())


def _refuse_shapefile(path: Path, name: str) -> None:
    if re.search(r"\.(shp|shx|dbf|prj|cpg|sbn|sbx)(\.\w+)*$", name, re.IGNORECASE):
        raise UserError(
            f"{path}: countycast cannot read a shapefile. Convert it to GeoJSON at mapshaper.org, or with "
            "`ogr2ogr -t_srs EPSG:4326 counties.geojson counties.shp`. "
            "Then move all of the shapefile's files out of the data directory."
        )


def _only_member(path: Path, archive: zipfile.ZipFile) -> zipfile.ZipInfo:
    members = [
        member
        for member in archive.infolist()
        if not member.is_dir()
        and not Path(member.filename).name.startswith(".")
        and not member.filename.endswith(COMPANIONS)
    ]
    for member in members:
        _refuse_shapefile(path, member.filename)
    if len(members) != 1:
        raise UserError(
            f"{path}: the zip archive contains {counted(len(members), 'file')}, but countycast reads an archive only "
            "if it contains exactly one. Unpack the archive, and use the files that you need instead."
        )
    if members[0].flag_bits & 1:
        raise UserError(
            f"{path}: the zip archive needs a password. Unpack the archive yourself, and use the unpacked file instead."
        )
    return members[0]


@contextmanager
def _opened(path: Path, limit: int) -> Iterator[IO[bytes]]:
    _refuse_shapefile(path, path.name)
    try:
        with ExitStack() as stack:
            check_size(path, path.stat().st_size, limit)
            stream: IO[bytes] = stack.enter_context(path.open("rb"))
            magic = stream.read(4)
            stream.seek(0)
            if magic.startswith(b"\x1f\x8b"):
                stream = cast(IO[bytes], stack.enter_context(gzip.open(stream)))
            elif magic == ZIP_MAGIC:
                archive = stack.enter_context(zipfile.ZipFile(path))
                check_size(path, sum(member.file_size for member in archive.infolist()), limit)
                if not is_workbook(archive):
                    stream = stack.enter_context(archive.open(_only_member(path, archive)))
            yield stream
    except (EOFError, zlib.error, gzip.BadGzipFile, zipfile.BadZipFile, NotImplementedError) as error:
        raise UserError(f"{path}: the archive is cut short or damaged. Download or copy it again.") from error
    except OSError as error:
        raise UserError(
            f"{path}: the file cannot be read ({error.strerror}). "
            "Check that the file exists and that you have permission to open it."
        ) from error


def blocks(path: Path, limit: int = MAX_FILE_BYTES) -> Iterator[bytes]:
    """The unpacked content, a block at a time."""
    with _opened(path, limit) as stream:
        unpacked = 0
        while block := stream.read(BLOCK_BYTES):
            unpacked += len(block)
            check_size(path, unpacked, limit)
            yield block


def head(path: Path, size: int = 2**18) -> bytes:
    with _opened(path, MAX_FILE_BYTES) as stream:
        return stream.read(size)


def content(path: Path) -> bytes:
    data = b"".join(blocks(path, MAX_TABLE_BYTES))
    if data.startswith(ZIP_MAGIC):
        # A workbook inside an archive is an archive too, with an expansion of its own.
        try:
            members = zipfile.ZipFile(io.BytesIO(data)).infolist()
        except zipfile.BadZipFile as error:
            raise UserError(f"{path}: the workbook is cut short or damaged. Save or download it again.") from error
        check_size(path, sum(member.file_size for member in members), MAX_TABLE_BYTES)
    return data


def wide_encoding(start: bytes) -> str | None:
    """UTF-16 or UTF-32, known by a byte-order mark or by the zero bytes beside ASCII letters."""
    if start.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if len(start) >= 4 and not any(start[1:8:2]) and all(start[0:8:2]):
        return "utf-16-le"
    if len(start) >= 4 and not any(start[0:8:2]) and all(start[1:8:2]):
        return "utf-16-be"
    return None


def _as_latin_1(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    if foreign := FOREIGN.match(error.object, error.start):
        return "\ufffd", foreign.end()
    return error.object[error.start : error.end].decode("cp1252", errors="replace"), error.end


codecs.register_error("countycast_latin_1", _as_latin_1)


def decode(path: Path, data: bytes) -> str:
    """Text from bytes: what the file marks, else UTF-8 with the Windows form of Latin-1 wherever that fails.

    What is neither becomes U+FFFD, which is refused only in a cell that is read.

    No library is used, because a detector chooses one encoding for a whole file. A table stacked from the Census
    Bureau's older and newer files has Doña Ana County in both Latin-1 and UTF-8, so one of the two would be garbled.
    ftfy fixes that mix, but alters other files, and reads no UTF-16.
    """
    if encoding := wide_encoding(data):
        return data.decode(encoding, errors="replace")
    if data.count(b"\0", 0, 2**16) > 1 + min(len(data), 2**16) // 1000:
        return data.decode("latin-1")  # no text at all
    text = data.decode("utf-8-sig", errors="countycast_latin_1").replace("\0", "\ufffd")
    if "\ufffd" in text[:4096].partition("\n")[0] and not data.startswith((ZIP_MAGIC, b"PAR1")):
        raise UserError(
            f"{path}, line 1: the text is neither UTF-8 nor Latin-1, so some of its characters cannot be read. "
            f"{SAVE_AS_UTF_8}"
        )
    return text
