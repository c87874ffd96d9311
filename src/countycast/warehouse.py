"""Opens a published warehouse, and tells one from any other file."""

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
DAMAGE = re.compile(
    "checksum|corrupt|could not read|not a valid DuckDB|metadata ?(block|pointer|reader)", re.IGNORECASE
)
# Why DuckDB may refuse to attach a database that is sound.
SOUND_BUT_UNREADABLE = re.compile(
    "version number|newer version|encrypted|extension|WAL file|Cannot open file", re.IGNORECASE
)
OUT_OF_MEMORY = re.compile("Out of Memory|could not allocate|failed to (allocate|pin block)", re.IGNORECASE)
DISK_FULL = re.compile("No space left|Disk quota|File too large")
NO_ROOM = "--out: the disk is full, so nothing was written. Free some space, or choose another place."
REBUILD = "Copy it anew, or build it again."
LACKS = "This warehouse is from an earlier release and lacks"


class WarehouseInUseError(UserError, OSError):
    pass


class DamagedError(BadValueError):
    pass


class NeedsRebuildError(BadValueError):
    """The question needs a mart or a column that this older warehouse lacks, and that cannot be worked out from it."""


def lacks(what: str) -> str:
    """The message for a mart or a column that an older warehouse does not have."""
    return f"{LACKS} {what}, which this question needs. Rebuild the warehouse with `countycast build`."


@contextmanager
def asking_for_rebuild() -> Iterator[None]:
    """The stand-in for a missing mart raises its message in SQL. This raises it as an error for the user."""
    try:
        yield
    except duckdb.InvalidInputException as error:
        if message := re.search(f"{LACKS}.*", str(error)):
            raise NeedsRebuildError(message[0]) from None
        raise


def _is_database(path: Path) -> bool:
    with path.open("rb") as stream:
        return stream.read(12)[8:] == b"DUCK"


def sql_text(value: object) -> str:
    return "'" + str(value).replace("'", "''") + "'"


def build_info(connection: duckdb.DuckDBPyConnection) -> dict[str, str]:
    return dict(connection.sql("select key, value from marts.build_info").fetchall())


def _own_words(error: Exception) -> str:
    """The first paragraph of DuckDB's message, less the names that it quotes, since those could hold any word."""
    return re.sub(r'"[^"]*"', "", str(error).partition("\n\n")[0])


def _is_from_storage(error: Exception) -> bool:
    """An error of any other kind is about the query, and may quote any word of it."""
    kinds = (duckdb.IOException, duckdb.FatalException, duckdb.TransactionException)
    return type(error) is duckdb.Error or isinstance(error, kinds)


def _is_damage(error: Exception) -> bool:
    # DuckDB stores only valid text, so Python fails to decode only damaged bytes, or a message that quotes them.
    if isinstance(error, duckdb.SerializationException | UnicodeDecodeError):
        return True
    return _is_from_storage(error) and bool(DAMAGE.search(_own_words(error)))


def _is_out_of_memory(error: Exception) -> bool:
    if isinstance(error, duckdb.OutOfMemoryException):
        return True
    return _is_from_storage(error) and bool(OUT_OF_MEMORY.search(_own_words(error)))


@contextmanager
def explaining_failures(path: Path, memory_limit: str | None = None) -> Iterator[None]:
    """Raises an error for the user when a query fails on an old or damaged warehouse, or for lack of memory."""
    try:
        with asking_for_rebuild():
            yield
    except (duckdb.Error, UnicodeDecodeError) as error:
        if _is_out_of_memory(error):
            at_limit = f" at {memory_limit}" if memory_limit else ""
            cause = f"ran out of memory{at_limit}, or of disk to spill to. Raise the limit, or ask for less."
            raise ArgumentError("memory_limit", cause) from error
        if _is_damage(error):
            raise DamagedError(f"{path}: is damaged. {REBUILD}") from error
        raise


def _attach(connection: duckdb.DuckDBPyConnection, path: Path) -> None:
    if not _is_database(path):
        raise BadValueError(f"{path}: is not a countycast warehouse.")
    try:
        connection.execute(f"attach {sql_text(path.absolute())} as warehouse (type duckdb, read_only)")
    except (duckdb.Error, UnicodeDecodeError) as error:
        if _is_out_of_memory(error):
            raise
        said = _own_words(error)
        if "lock" in said.lower().split():
            raise WarehouseInUseError(
                f"{path}: another program has it open for writing. Close that, or make it connect read-only."
            ) from error
        if SOUND_BUT_UNREADABLE.search(said) and not DAMAGE.search(said):
            raise BadValueError(
                f"{path}: is not a countycast warehouse that DuckDB {duckdb.__version__} can open. "
                "If it is one, upgrade DuckDB, or build it again under another name."
            ) from error
        # Damage to the metadata raises errors of many kinds, so they cannot be listed.
        raise DamagedError(f"{path}: is damaged or cut short. {REBUILD}") from error
    connection.execute("use warehouse")


def _schema_version(connection: duckdb.DuckDBPyConnection, path: Path) -> int:
    try:
        info = build_info(connection)
        version, _ = int(info["schema_version"]), info["countycast_version"]
    except (duckdb.Error, KeyError, ValueError) as error:
        if _is_damage(error) or _is_out_of_memory(error):
            raise
        raise BadValueError(f"{path}: is not a countycast warehouse.") from error
    return version


def _limit_memory(connection: duckdb.DuckDBPyConnection, memory_limit: str) -> None:
    try:
        connection.execute("set memory_limit = ?", [memory_limit])
    except duckdb.OutOfMemoryException:
        raise
    except duckdb.Error as error:
        raise ArgumentError("memory_limit", f"{memory_limit!r} is not a size such as 8GB.") from error


@contextmanager
def opened(path: Path, *, memory_limit: str | None = None, **config: Any) -> Iterator[duckdb.DuckDBPyConnection]:
    """A read-only connection in which `marts.*` resolves, whatever the file is called."""
    if not path.is_file():
        raise MissingFileError(f"{path}: there is no such file. `countycast build` makes a warehouse.")
    with duckdb.connect(config={"autoinstall_known_extensions": False, **config}) as connection:
        try:
            with explaining_failures(path, memory_limit):
                _attach(connection, path)
                if _schema_version(connection, path) > SCHEMA_VERSION:
                    raise BadValueError(f"{path}: was built by a newer countycast. Upgrade this one.")
                if memory_limit:
                    _limit_memory(connection, memory_limit)
                yield connection
        except duckdb.Error as error:
            if DISK_FULL.search(str(error)):
                raise UserError(NO_ROOM) from error
            raise


def refuse_unless_replaceable(path: Path, scratch: Path) -> bool:
    """Tells whether it is a database too damaged to say whose it is, which should be kept under another name."""
    if not path.exists():
        return False
    if not path.is_file():
        raise UserError(f"--out: {path} is not a file. Name a file, such as {path / 'countycast.duckdb'}.")
    try:
        try:
            with opened(path):
                return False
        except WarehouseInUseError:
            # A writer's lock keeps DuckDB out of the file, but not out of a copy.
            with opened(Path(shutil.copyfile(path, scratch / "earlier.duckdb"))):
                return False
    except DamagedError:
        return True
    except UserError as error:
        raise UserError(
            f"--out: {path} exists and is not a warehouse of this countycast, so it is left alone. Choose another name."
        ) from error
    finally:
        (scratch / "earlier.duckdb").unlink(missing_ok=True)


def refuse_as_output(path: Path, *sources: Path) -> None:
    """A report or an export may replace an earlier one, but never a database, nor an input of these warehouses."""
    if not path.exists():
        return
    if not path.is_file():
        raise UserError(f"--out: {path} is not a file. Name a file.")
    if _is_database(path):
        raise UserError(f"--out: {path} is a database, so it is left alone. Choose another name.")
    with path.open("rb") as stream:
        checksum = hashlib.file_digest(stream, "sha256").hexdigest()
    for source in sources:
        with opened(source) as connection:
            inputs = [value for key, value in build_info(connection).items() if key.startswith("input_file:")]
        # An input may have moved, or have been edited, since the build.
        for recorded, _, name in (each.partition(" path=") for each in inputs):
            places = (Path(name), source.parent / name)
            if checksum in recorded or any(place.is_file() and place.samefile(path) for place in places):
                raise UserError(f"--out: {path} is an input of {source}, so it is left alone. Choose another name.")
