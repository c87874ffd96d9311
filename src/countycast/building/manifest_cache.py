"""Keeps the parsed dbt project in the user's cache folder. Without a sound copy there, it is parsed anew."""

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

# With dbt's default folders and files, which a user may add.
PARSED = (
    "dbt_project.yml", "profiles.yml", "packages.yml", "dependencies.yml", "selectors.yml", ".dbtignore", "analyses",
    "dbt_packages", "functions", "macros", "models", "python_models", "seeds", "snapshots", "tests",
)  # fmt: skip
PARSERS = ("dbt-core", "dbt-common", "dbt-adapters", "dbt-duckdb", "jinja2")
OWN_NAME = re.compile(r"manifest-[0-9a-f]{64}\.msgpack(\.\w+)?")
MOST_KEPT = 8
CHECKSUM_BYTES = 32


def cache_dir() -> Path:
    return Path(os.environ.get("COUNTYCAST_CACHE_DIR") or platformdirs.user_cache_dir("countycast"))


def _named_folders() -> list[str]:
    with suppress(OSError, yaml.YAMLError, AttributeError, TypeError):  # dbt will say what is wrong
        project = yaml.safe_load((PROJECT_DIR / "dbt_project.yml").read_bytes())
        return [str(name) for key, names in project.items() if key.endswith("-paths") for name in names]
    return []


def _fingerprint(variant: str) -> str:
    digest = hashlib.sha256(f"{PROJECT_DIR} {variant} {[*map(version, PARSERS)]}".encode())
    for name in dict.fromkeys([*PARSED, *_named_folders()]):
        for path in sorted([PROJECT_DIR / name, *(PROJECT_DIR / name).rglob("*")]):
            if path.is_file() and "__pycache__" not in path.parts:
                digest.update(bytes(path) + b"\0" + path.read_bytes() + b"\0")
    return digest.hexdigest()


def _load(path: Path) -> bytes | None:
    with suppress(OSError):
        stored = path.read_bytes()
        if hashlib.sha256(content := stored[CHECKSUM_BYTES:]).digest() == stored[:CHECKSUM_BYTES]:
            return content
    return None


def _store(path: Path, content: bytes) -> None:
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        # Renamed into place, so that another build sees all of it or none.
        with tempfile.NamedTemporaryFile(dir=path.parent, prefix=f"{path.name}.", delete=False) as aside:
            aside.write(hashlib.sha256(content).digest() + content)
        Path(aside.name).replace(path)
        # The folder may be one that holds other things.
        own = [each for each in path.parent.iterdir() if OWN_NAME.fullmatch(each.name)]
        for old in sorted(own, key=lambda each: each.stat().st_mtime)[:-MOST_KEPT]:
            old.unlink()


def parsed(variant: str, parse: Callable[[], Manifest]) -> Manifest:
    """`variant` names whatever besides the project's files changes what `parse` returns."""
    path = cache_dir() / f"manifest-{_fingerprint(variant)}.msgpack"
    if content := _load(path):
        manifest = Manifest.from_msgpack(content, decoder=extended_mashumuro_decoder)
        manifest.build_flat_graph()
        return manifest
    _store(path, (manifest := parse()).to_msgpack(extended_mashumaro_encoder))
    return manifest
