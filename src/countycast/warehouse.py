"""Opens a published warehouse, and tells one from any other file."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import duckdb

from countycast.errors import BadValueError, MissingFileError, UserError

SCHEMA_VERSION = 1  # the newest that this release can read; models/marts/build_info.sql writes it


class WarehouseInUseError(UserError, OSError):
    pass


def sql_text(value: object) -> str:
    return "'" + str(value).replace("'", "''") + "'"


def build_info(connection: duckdb.DuckDBPyConnection) -> dict[str, str]:
    return dict(connection.sql("select key, value from marts.build_info").fetchall())


@contextmanager
def opened(path: Path, **config: Any) -> Iterator[duckdb.DuckDBPyConnection]:
    """A read-only connection in which `marts.*` resolves, whatever the file is called."""
    if not path.is_file():
        raise MissingFileError(f"{path}: there is no such file. `countycast build` makes a warehouse.")
    with duckdb.connect(config={"autoinstall_known_extensions": False, **config}) as connection:
        try:
            connection.execute(f"attach {sql_text(path.absolute())} as warehouse (type duckdb, read_only)")
            connection.execute("use warehouse")
            info = build_info(connection)
            version, _ = int(info["schema_version"]), info["countycast_version"]
        except (duckdb.Error, KeyError, ValueError) as error:
            if "lock" in str(error).replace(str(path.absolute()), "").lower().split():
                raise WarehouseInUseError(
                    f"{path}: another program has it open for writing. Close that, or make it connect read-only."
                ) from error
            raise BadValueError(f"{path}: is not a countycast warehouse.") from error
        if version > SCHEMA_VERSION:
            raise BadValueError(f"{path}: was built by a newer countycast. Upgrade this one.")
        yield connection


def refuse_unless_replaceable(path: Path, scratch: Path) -> None:
    if not path.exists():
        return
    if not path.is_file():
        raise UserError(f"--out: {path} is not a file. Name a file, such as {path / 'countycast.duckdb'}.")
    try:
        try:
            with opened(path):
                return
        except WarehouseInUseError:
            # A writer's lock keeps DuckDB out of the file, but not out of a copy.
            with opened(Path(shutil.copyfile(path, scratch / "earlier.duckdb"))):
                return
    except UserError as error:
        raise UserError(
            f"--out: {path} exists and is not a warehouse of this countycast, so it is left alone. Choose another name."
        ) from error
    finally:
        (scratch / "earlier.duckdb").unlink(missing_ok=True)


def refuse_as_output(path: Path) -> None:
    """A report or an export may replace an earlier one, but never a database."""
    if path.exists() and not path.is_file():
        raise UserError(f"--out: {path} is not a file. Name a file.")
    if path.exists():
        with path.open("rb") as stream:
            if stream.read(12)[8:] == b"DUCK":
                raise UserError(f"--out: {path} is a database, so it is left alone. Choose another name.")
