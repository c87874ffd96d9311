"""Caches dbt's manifest, which is the parsed project, in the user's cache folder, so that a build starts sooner.

A cached file is named for a hash of everything that parsing reads, so any edit to the project leads to a new parse.
A cache that is damaged, or that cannot be read or written, never fails a build.
"""

import hashlib
import os
import re
import tempfile
from collections.abc import Callable
from contextlib import suppress
from importlib.metadata import version
from pathlib import Path

import platformdirs
import yaml
from dbt.contracts.graph.manifest import Manifest
from dbt.parser.manifest import extended_mashumaro_encoder, extended_mashumuro_decoder

from countycast.project import PROJECT_DIR

# The files and folders that parsing reads. They include dbt's defaults that this project lacks, which a user may add.
PARSED = (
    "dbt_project.yml", "profiles.yml", "packages.yml", "dependencies.yml", "selectors.yml", ".dbtignore", "analyses",
    "dbt_packages", "functions", "macros", "models", "python_models", "seeds", "snapshots", "tests",
)  # fmt: skip
# A new version of any of these packages may parse the same files differently.
PARSERS = ("dbt-core", "dbt-common", "dbt-adapters", "dbt-duckdb", "jinja2")
# The name of a cached manifest, with the extra ending that it has while it is being written.
CACHE_FILE_NAME = re.compile(r"manifest-[0-9a-f]{64}\.msgpack(\.\w+)?")
MOST_KEPT = 8  # manifests; older ones are deleted
CHECKSUM_BYTES = 32  # each cached file starts with the SHA-256 digest of the rest


def cache_dir() -> Path:
    """Returns the folder that COUNTYCAST_CACHE_DIR names, or else the system's usual cache folder for this user."""
    return Path(os.environ.get("COUNTYCAST_CACHE_DIR") or platformdirs.user_cache_dir("countycast"))


def _configured_folders() -> list[str]:
    """Returns the folders that dbt_project.yml names under model-paths, macro-paths and the like."""
    with suppress(OSError, yaml.YAMLError, AttributeError, TypeError):  # dbt will say what is wrong
        project = yaml.safe_load((PROJECT_DIR / "dbt_project.yml").read_bytes())
        folders = []
        for key, names in project.items():
            if key.endswith("-paths"):
                folders += [str(name) for name in names]
        return folders
    return []


def _fingerprint(variant: str) -> str:
    """Returns a hash of the project's location and files, the variant, and the versions of the parsing packages."""
    versions = [version(package) for package in PARSERS]
    digest = hashlib.sha256(f"{PROJECT_DIR} {variant} {versions}".encode())
    for name in dict.fromkeys([*PARSED, *_configured_folders()]):
        for path in sorted([PROJECT_DIR / name, *(PROJECT_DIR / name).rglob("*")]):
            if path.is_file() and "__pycache__" not in path.parts:
                digest.update(bytes(path) + b"\0" + path.read_bytes() + b"\0")
    return digest.hexdigest()


def _load(path: Path) -> bytes | None:
    """Returns a cached file's content, or None if the file cannot be read or does not match its checksum."""
    with suppress(OSError):
        stored = path.read_bytes()
        checksum, content = stored[:CHECKSUM_BYTES], stored[CHECKSUM_BYTES:]
        if hashlib.sha256(content).digest() == checksum:
            return content
    return None


def _delete_oldest(folder: Path) -> None:
    """Deletes all but the newest MOST_KEPT cached manifests. Any other file in the folder is left alone."""
    cached = [path for path in folder.iterdir() if CACHE_FILE_NAME.fullmatch(path.name)]
    oldest_first = sorted(cached, key=lambda path: path.stat().st_mtime)
    for path in oldest_first[:-MOST_KEPT]:
        path.unlink()


def _store(path: Path, content: bytes) -> None:
    """Writes the content to the cache after its checksum, if the cache can be written."""
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        # Written under another name and then renamed, so that another build sees all of it or none.
        with tempfile.NamedTemporaryFile(dir=path.parent, prefix=f"{path.name}.", delete=False) as temporary:
            temporary.write(hashlib.sha256(content).digest() + content)
        Path(temporary.name).replace(path)
        _delete_oldest(path.parent)


def parsed(variant: str, parse: Callable[[], Manifest]) -> Manifest:
    """Returns the cached manifest, or else calls `parse` and caches its result.

    `variant` names whatever besides the project's files changes what `parse` returns.
    """
    path = cache_dir() / f"manifest-{_fingerprint(variant)}.msgpack"
    if content := _load(path):
        manifest = Manifest.from_msgpack(content, decoder=extended_mashumuro_decoder)
        manifest.build_flat_graph()  # Jinja's `graph` variable, which is not stored
        return manifest
    manifest = parse()
    _store(path, manifest.to_msgpack(extended_mashumaro_encoder))
    return manifest
