"""Opens a published warehouse, which is the DuckDB file that a build makes.

This module also turns DuckDB's failures into messages for the user, and keeps `--out` from overwriting a file that
countycast should leave alone.
"""

import hashlib
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import duckdb

from countycast.errors import ArgumentError, BadValueError, MissingFileError, UserError

SCHEMA_VERSION = 1  # the newest that this release can read; models/marts/build_info.sql writes it
# In build_info, the key of each input file starts with this. Its value has the file's checksum, and then " path=...".
INPUT_FILE_PREFIX = "input_file:"
# Every DuckDB file has these bytes at this offset, after the checksum of its header.
MAGIC_BYTES = b"DUCK"
MAGIC_OFFSET = 8

# DuckDB raises the same types of exception for different causes, so these patterns tell the causes by their wording.
DAMAGE = re.compile(
    "checksum|corrupt|could not read|not a valid DuckDB|metadata ?(block|pointer|reader)", re.IGNORECASE
)
# Why DuckDB may refuse to attach a database that is sound.
SOUND_BUT_UNREADABLE = re.compile(
    "version number|newer version|encrypted|extension|WAL file|Cannot open file", re.IGNORECASE
)
OUT_OF_MEMORY = re.compile("Out of Memory|could not allocate|failed to (allocate|pin block)", re.IGNORECASE)
DISK_FULL = re.compile("No space left|Disk quota|File too large")

# Messages, and parts of messages, for the user.
NO_ROOM = "--out: the disk is full, so nothing was written. Free some space on the disk, or write to another disk."
REBUILD = "If the file is a copy, copy it again. Otherwise, rebuild it with `countycast build`."
LACKS = "This warehouse was built by an earlier release of countycast, so it lacks"


class WarehouseInUseError(UserError, OSError):
    """Another program has the warehouse open for writing, so DuckDB cannot read it."""


class DamagedError(BadValueError):
    """The file is a DuckDB database, but is corrupt or cut short."""


class NeedsRebuildError(BadValueError):
    """The question needs a mart or a column that this older warehouse lacks, and that cannot be worked out from it."""


def lacks(what: str) -> str:
    """Returns the message for a mart or a column that an older warehouse does not have."""
    return f"{LACKS} {what}, which your request needs. Rebuild the warehouse with `countycast build`."


@contextmanager
def asking_for_rebuild() -> Iterator[None]:
    """Raises NeedsRebuildError when a query reads a mart that an older warehouse lacks.

    query/older.py stands a view in for such a mart, and that view fails in SQL with the message from `lacks`.
    """
    try:
        yield
    except duckdb.InvalidInputException as error:
        if message := re.search(f"{LACKS}.*", str(error)):
            raise NeedsRebuildError(message[0]) from None
        raise


def _is_database(path: Path) -> bool:
    """Tells whether the file starts as a DuckDB database does."""
    with path.open("rb") as stream:
        header = stream.read(MAGIC_OFFSET + len(MAGIC_BYTES))
    return header[MAGIC_OFFSET:] == MAGIC_BYTES


def sql_text(value: object) -> str:
    """Returns the value as a quoted SQL string."""
    return "'" + str(value).replace("'", "''") + "'"


def build_info(connection: duckdb.DuckDBPyConnection) -> dict[str, str]:
    """Returns marts.build_info, the warehouse's record of its versions, settings and input files."""
    return dict(connection.sql("select key, value from marts.build_info").fetchall())


def _message_without_names(error: Exception) -> str:
    """Returns the first paragraph of DuckDB's message, without the names that it quotes, which could hold any word."""
    first_paragraph = str(error).partition("\n\n")[0]
    return re.sub(r'"[^"]*"', "", first_paragraph)


def _is_from_storage(error: Exception) -> bool:
    """Tells whether the error is about the file. Any other error is about the query, and may quote any word of it."""
    storage_errors = (duckdb.IOException, duckdb.FatalException, duckdb.TransactionException)
    return type(error) is duckdb.Error or isinstance(error, storage_errors)


def _is_damage(error: Exception) -> bool:
    # DuckDB stores only valid text, so Python fails to decode only damaged bytes, or a message that quotes them.
    if isinstance(error, duckdb.SerializationException | UnicodeDecodeError):
        return True
    return _is_from_storage(error) and bool(DAMAGE.search(_message_without_names(error)))


def _is_out_of_memory(error: Exception) -> bool:
    if isinstance(error, duckdb.OutOfMemoryException):
        return True
    return _is_from_storage(error) and bool(OUT_OF_MEMORY.search(_message_without_names(error)))


@contextmanager
def explaining_failures(path: Path, memory_limit: str | None = None) -> Iterator[None]:
    """Raises an error for the user when a query fails on an old or damaged warehouse, or for lack of memory."""
    try:
        with asking_for_rebuild():
            yield
    except (duckdb.Error, UnicodeDecodeError) as error:
        if _is_out_of_memory(error):
            at_limit = f" at the limit of {memory_limit}" if memory_limit else ""
            cause = (
                f"DuckDB ran out of memory{at_limit}, or ran out of disk space for its temporary files. "
                "Raise the limit, free some disk space, or choose fewer rows."
            )
            raise ArgumentError("memory_limit", cause) from error
        if _is_damage(error):
            raise DamagedError(f"{path} is damaged, so it cannot be read. {REBUILD}") from error
        raise


def _not_a_warehouse(path: Path) -> BadValueError:
    return BadValueError(f"{path} is not a countycast warehouse. Give the file that `countycast build` wrote.")


def _attach(connection: duckdb.DuckDBPyConnection, path: Path) -> None:
    """Attaches the file read-only as the connection's default database, or raises an error that says why not."""
    if not _is_database(path):
        raise _not_a_warehouse(path)
    try:
        connection.execute(f"attach {sql_text(path.absolute())} as warehouse (type duckdb, read_only)")
    except (duckdb.Error, UnicodeDecodeError) as error:
        if _is_out_of_memory(error):
            raise
        message = _message_without_names(error)
        if "lock" in message.lower().split():
            raise WarehouseInUseError(
                f"{path} cannot be read, because another program has it open for writing. "
                "Close that program, or set it to connect read-only."
            ) from error
        if SOUND_BUT_UNREADABLE.search(message) and not DAMAGE.search(message):
            raise BadValueError(
                f"{path} is a database that DuckDB {duckdb.__version__} cannot open. "
                "If it is a countycast warehouse, upgrade DuckDB, or build the warehouse again under another name."
            ) from error
        # Damage to the metadata raises errors of many kinds, so they cannot be listed.
        raise DamagedError(f"{path} is damaged or incomplete, so it cannot be read. {REBUILD}") from error
    connection.execute("use warehouse")


def _schema_version(connection: duckdb.DuckDBPyConnection, path: Path) -> int:
    """Returns the warehouse's schema version, and refuses a database that countycast did not build."""
    try:
        info = build_info(connection)
        version = int(info["schema_version"])
        _ = info["countycast_version"]  # another program's database could have a schema_version too
    except (duckdb.Error, KeyError, ValueError) as error:
        if _is_damage(error) or _is_out_of_memory(error):
            raise
        raise _not_a_warehouse(path) from error
    return version


def _limit_memory(connection: duckdb.DuckDBPyConnection, memory_limit: str) -> None:
    """Sets the connection's memory limit, and refuses text that is not a size."""
    try:
        connection.execute("set memory_limit = ?", [memory_limit])
    except duckdb.OutOfMemoryException:  # the size is valid but too small, which `explaining_failures` will say
        raise
    except duckdb.Error as error:
        cause = f"{memory_limit!r} is not an amount of memory. Give a number and a unit, such as 8GB."
        raise ArgumentError("memory_limit", cause) from error


@contextmanager
def opened(path: Path, *, memory_limit: str | None = None, **config: Any) -> Iterator[duckdb.DuckDBPyConnection]:
    """Opens a read-only connection in which `marts.*` resolves, whatever the file is called.

    `config` holds settings for DuckDB. Inside the block, damage or a lack of memory or disk raises a UserError.
    """
    if path.is_dir():
        raise MissingFileError(
            f"{path} is a folder, and not a warehouse. Give the file that `countycast build` wrote, "
            "such as countycast.duckdb."
        )
    if not path.is_file():
        raise MissingFileError(
            f"there is no file {path}. Check the name, or run `countycast build` to make a warehouse."
        )
    with duckdb.connect(config={"autoinstall_known_extensions": False, **config}) as connection:
        try:
            with explaining_failures(path, memory_limit):
                _attach(connection, path)
                if _schema_version(connection, path) > SCHEMA_VERSION:
                    raise BadValueError(
                        f"{path} was built by a newer release of countycast. Upgrade countycast to read it."
                    )
                if memory_limit:
                    _limit_memory(connection, memory_limit)
                yield connection
        except duckdb.Error as error:
            if DISK_FULL.search(str(error)):
                raise UserError(NO_ROOM) from error
            raise


def _check_that_it_opens(path: Path, scratch: Path) -> None:
    """Raises a UserError unless the file is a warehouse that this release can read, even if a writer has it open."""
    copy = scratch / "earlier.duckdb"
    try:
        with opened(path):
            pass
    except WarehouseInUseError:
        # A writer's lock keeps DuckDB out of the file, but not out of a copy.
        shutil.copyfile(path, copy)
        with opened(copy):
            pass
    finally:
        copy.unlink(missing_ok=True)


def refuse_unless_replaceable(path: Path, scratch: Path) -> bool:
    """Raises a UserError if a build must not write to the path, because something other than a warehouse is there.

    Returns True if the file is a database too damaged to say whose it is. The caller should rename it, not replace it.
    """
    if not path.exists():
        return False
    if not path.is_file():
        raise UserError(f"--out: {path} is not a file. Give a file name, such as {path / 'countycast.duckdb'}.")
    try:
        _check_that_it_opens(path, scratch)
    except DamagedError:
        return True
    except UserError as error:
        raise UserError(
            f"--out: {path} already exists, and is not a warehouse that this release of countycast can read. "
            "The file was not replaced. Choose another name."
        ) from error
    return False


def _is_input_of(source: Path, path: Path, checksum: str) -> bool:
    """Tells whether the warehouse `source` was built from the file at `path`, whose SHA-256 is `checksum`."""
    with opened(source) as connection:
        records = [value for key, value in build_info(connection).items() if key.startswith(INPUT_FILE_PREFIX)]
    for record in records:
        recorded_checksum, _, recorded_path = record.partition(" path=")
        # The checksum finds an input that has moved since the build, and the path finds one that has been edited.
        if checksum in recorded_checksum:
            return True
        for candidate in (Path(recorded_path), source.parent / recorded_path):
            if candidate.is_file() and candidate.samefile(path):
                return True
    return False


def refuse_as_output(path: Path, *sources: Path) -> None:
    """Raises a UserError if a page or an export must not be written to the path.

    It may replace an earlier page or export, but never a database, nor an input file of the warehouses in `sources`.
    """
    if not path.exists():
        return
    if not path.is_file():
        raise UserError(f"--out: {path} is not a file. Give the name of the file to write.")
    if _is_database(path):
        raise UserError(f"--out: {path} is a database, so it was not replaced. Choose another name.")
    with path.open("rb") as stream:
        checksum = hashlib.file_digest(stream, "sha256").hexdigest()
    for source in sources:
        if _is_input_of(source, path, checksum):
            raise UserError(
                f"--out: {path} is one of the input files of {source}, so it was not replaced. Choose another name."
            )
