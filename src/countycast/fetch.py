"""`countycast fetch`: fills a data directory from a table of addresses, and records what came from where."""

import csv
import os
import shutil
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

from filelock import FileLock, Timeout

from countycast import download
from countycast.errors import UserError
from countycast.inputs import layouts, seer
from countycast.inputs.inventory import FOLDERS, checksum

PACKAGED_SOURCES = Path(__file__).with_name("sources.csv")
RECORD_COLUMNS = ["file", "url", "sha256", "bytes", "fetched_at"]


@dataclass(frozen=True)
class Source:
    folder: str
    file_name: str
    layout: str
    url: str
    page: str


def read_sources(path: Path) -> list[Source]:
    columns = "folder file_name layout url page"
    table = layouts.find_table(path, columns, {"file_name": ()})
    sources = []
    for line, row in table.rows[columns.split()].astype(str).iterrows():
        source = Source(*row)
        if source.folder not in FOLDERS:
            raise table.error(f"folder {source.folder!r} is not one of {', '.join(FOLDERS)}.", line)
        if source.file_name[:1] in ("", ".") or {"/", "\\", ":"} & set(source.file_name):
            raise table.error(f"file_name {source.file_name!r} must be a plain name, with no folder.", line)
        if source.layout not in (layouts.SEER, layouts.SHAPES, *layouts.BY_NAME):
            raise table.error(f"layout {source.layout!r} is not known. See docs/inputs.md.", line)
        sources.append(source)
    table.refuse_duplicates(table.rows[["folder", "file_name"]])
    return sources


def _verify(path: Path, source: Source) -> None:
    """Reads the whole file as a build would, so that an error page or a cut archive never passes for data."""
    if (found := layouts.recognise(path, source.folder)) != source.layout:
        raise UserError(f"it has the layout {found}")
    if found == layouts.SEER:
        seer.unpack(path, Path(os.devnull))
    else:
        layouts.read(path, found)


def _fetch_one(source: Source, target: Path) -> None:
    target.parent.mkdir(exist_ok=True)
    partial = target.with_name(f".{target.name}")  # hidden, so that builds pass over it
    download.download(source.url, partial)
    try:
        _verify(partial, source)
    except UserError as error:
        cause = str(error).removeprefix(str(partial)).strip(":, ").split(". ")[0]
        raise download.DownloadError(f"what came is not a {source.layout} file ({cause})") from error
    else:
        partial.replace(target)
    finally:
        download.discard(partial)


def _read_record(path: Path) -> dict[str, dict[str, str]]:
    if not path.exists():
        return {}
    with path.open(newline="", encoding="utf-8-sig", errors="replace") as stream:
        reader = csv.DictReader(stream)
        if reader.fieldnames != RECORD_COLUMNS:
            raise UserError(f"{path}: is not countycast's record of downloads. Move it away.")
        return {row["file"]: row for row in reader}


def _write_record(path: Path, record: dict[str, dict[str, str]]) -> None:
    aside = path.with_name(f".{path.name}")
    with aside.open("w", newline="", encoding="utf-8") as stream:
        writer = csv.DictWriter(stream, RECORD_COLUMNS, extrasaction="ignore")
        writer.writeheader()
        writer.writerows(record.values())
    aside.replace(path)


def _fetch_all(directory: Path, table: Path) -> list[str]:
    record = _read_record(directory / "downloads.csv")
    failures = []
    for source in read_sources(table):
        name = f"{source.folder}/{source.file_name}"
        target = directory / name
        # A file that the user put there or has edited is theirs.
        is_ours = target.exists() and record.get(name, {}).get("sha256") == checksum(target)
        if target.exists() and (not is_ours or record[name]["url"] == source.url):
            print(f"{name}: {'already fetched' if is_ours else 'your own file, left as it is'}")
            continue
        print(f"{name}: fetching")
        try:
            _fetch_one(source, target)
        except download.DownloadError as error:
            failures.append(f"{source.url}: {error}.\n    Look for it at {source.page} and save it as {target}")
            continue
        facts = [
            name,
            source.url,
            checksum(target),
            str(target.stat().st_size),
            f"{datetime.now(UTC):%FT%TZ}",
        ]
        record[name] = dict(zip(RECORD_COLUMNS, facts, strict=True))
        _write_record(directory / "downloads.csv", record)
    return failures


def fetch(directory: Path, sources: Path | None = None) -> None:
    directory.mkdir(parents=True, exist_ok=True)
    table = sources or directory / "sources.csv"
    if not sources and not table.exists():
        shutil.copyfile(PACKAGED_SOURCES, table)
    try:
        with FileLock(directory / ".fetch.lock", blocking=False):
            failures = _fetch_all(directory, table)
    except Timeout as error:
        raise UserError(f"{directory}: another fetch is filling it. Wait for that to end.") from error
    if failures:
        listed = "\n  ".join(failures)
        raise UserError(f"{len(failures)} file(s) could not be fetched. If one has moved, correct {table}.\n  {listed}")
    print(f"Done. Next: countycast build --data {directory}")
