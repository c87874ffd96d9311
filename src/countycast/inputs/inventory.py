"""Lists a build's input files, with their layouts and checksums."""

import glob
import hashlib
import shutil
from collections.abc import Iterable, Iterator
from contextlib import suppress
from difflib import get_close_matches
from pathlib import Path
from typing import Any

import pandas as pd
import pyarrow.parquet as pq

from countycast.errors import UserError
from countycast.inputs import recognition, slices
from countycast.inputs.formats import seer
from countycast.inputs.tables import archives, descriptions
from countycast.inputs.values import labels
from countycast.project import FOLDERS, build_dir, data_directory

MADE_UP_MARKER = "MADE_UP.txt"
NOT_DATA = (
    ".",
    "~$",
    "readme",
    "license",
    "licence",
    "thumbs.db",
    "desktop.ini",
    "__macosx",
    MADE_UP_MARKER.lower(),
)


def files_in(folder: Path) -> Iterator[Path]:
    for path in sorted(folder.rglob("*")):
        is_aside = any(part.lower().startswith(NOT_DATA) for part in path.relative_to(folder).parts)
        if not (
            path.is_dir() or is_aside or path.name.endswith(archives.COMPANIONS) or descriptions.is_description(path)
        ):
            yield path


def _refuse_misspelled_folders(directory: Path) -> None:
    """Other folders are the user's business, but a near miss would drop an input without a word."""
    absent = [folder for folder in FOLDERS if not (directory / folder).is_dir()]
    for path in directory.iterdir():
        if path.is_dir() and (meant := get_close_matches(path.name.lower(), absent, cutoff=0.9)):
            raise UserError(
                f"{path}: this folder's name looks like a misspelling of {meant[0]}, so its files would not be read. "
                f"Rename the folder to {meant[0]}."
            )


def find_files(data: str, population: list[str]) -> list[tuple[str, Path]]:
    """Each input file with the folder that it counts under."""
    directory = data_directory(data, population)
    if directory and not directory.is_dir():
        raise UserError(
            f"--data: {directory} is not a folder. Give the path of a data directory. "
            "To build from a single population file, use --population instead."
        )
    if directory:
        _refuse_misspelled_folders(directory)
    histories: list[Path] = []
    for path in map(Path, population):
        if not path.exists():
            raise UserError(f"--population: {path} does not exist. Check the path.")
        histories.extend(files_in(path) if path.is_dir() else [] if descriptions.is_description(path) else [path])
    if directory and not population:
        histories.extend(files_in(directory / "population"))
    if not histories:
        place = ", ".join(population) or Path(data) / "population"
        raise UserError(
            f"{place}: no population file was found here, and every build needs a population history. "
            "Add a population file, or run `countycast fetch` to download one."
        )
    found = [("population", path) for path in histories]
    if directory:
        found += [(folder, path) for folder in FOLDERS[1:] for path in files_in(directory / folder)]
    return list(dict.fromkeys(found))


def checksum(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def state_codes(states: Iterable[str]) -> tuple[str, ...]:
    """Those of --states that are known without any input file."""
    codes = []
    for state in states:
        with suppress(ValueError):
            codes.append(labels.state(state))
    return tuple(dict.fromkeys(codes))


def take_inventory(data: str, population: list[str], states: Iterable[str] = ()) -> pd.DataFrame:
    """A row for each file. SEER files are vetted and unpacked on the way, for SQL to load."""
    unpacked = build_dir() / "seer"
    shutil.rmtree(unpacked, ignore_errors=True)
    unpacked.mkdir(parents=True)
    pq.write_table(seer.SCHEMA.empty_table(), unpacked / "0")  # DuckDB refuses a pattern that matches nothing
    rows, codes = [], state_codes(states)
    for file_id, (folder, path) in enumerate(find_files(data, population), start=1):
        row: dict[str, Any] = {
            "file_id": file_id,
            "folder": folder,
            "path": str(path),
            "file_name": path.name,
            "states": " ".join(codes),
        }
        row["layout"] = recognition.recognize(path, folder, codes)
        row["is_own_file"] = recognition.is_written_by_users(row["layout"])
        row["has_single_years"] = row["layout"] == recognition.SEER and seer.to_parquet(path, unpacked / str(file_id))
        row["is_made_up"] = any((parent / MADE_UP_MARKER).exists() for parent in path.absolute().parents[:2])
        description = descriptions.load(path)
        row["description_sha256"] = checksum(description.path) if description.path.exists() else None
        row["may_rebase"] = description.may_rebase
        rows.append(row | {"sha256": checksum(path), "seer_pattern": glob.escape(str(unpacked)) + "/*"})
    return pd.DataFrame(rows).assign(most_between_vintages=slices.MOST_BETWEEN_VINTAGES)
