"""Where the dbt project lies: inside the package when installed, at the root of a checkout otherwise."""

import hashlib
import os
from pathlib import Path

from countycast import git_commit

_PACKAGED = Path(__file__).parent / "dbt_project"
PROJECT_DIR = _PACKAGED if _PACKAGED.is_dir() else Path(__file__).parents[2]
DEMO_DIR = PROJECT_DIR / "demo"
COMMAND_VARIABLE = "COUNTYCAST_COMMAND"  # hands the command that started a build to build_info
FOLDERS = (
    "population",
    "controls",
    "group_quarters",
    "geography",
    "components",
    "base_projection",
    "adjustments",
    "households",
    "assumptions",
    "measures",
)  # of a data directory


def build_dir() -> Path:
    """The folder of the running build; profiles.yml reads the same variable."""
    return Path(os.environ.get("COUNTYCAST_BUILD_DIR", "target")).absolute()


def data_directory(data: str, population: list[str]) -> Path | None:
    """The demo never mixes with a user's files."""
    return Path(data) if data else None if population else DEMO_DIR


def code_commit() -> str:
    """The git commit of the checkout, or of the one that this package was made from. Empty if there is none."""
    recorded = PROJECT_DIR / git_commit.RECORD_NAME
    return recorded.read_text("utf-8") if recorded.exists() else git_commit.of_checkout(PROJECT_DIR)


def running_project(root: Path) -> Path:
    """The copy of countycast's dbt project that dbt runs, when it is started in the project at `root`.

    That is `root` itself, or the package that a user's own project has installed.
    """
    copies = (root, root / "dbt_packages" / "countycast")
    return next((copy for copy in copies if (copy / "seeds" / "method_traits.csv").exists()), PROJECT_DIR)


def code_checksum(project: Path = PROJECT_DIR) -> str:
    """A checksum of the SQL, seeds, settings and Python. It is the same in a checkout and in a package made from it."""
    package = Path(__file__).parent
    files = {f"src/{path.relative_to(package).as_posix()}": path for path in package.rglob("*.py")}
    files = {name: path for name, path in files.items() if _PACKAGED not in path.parents}
    for pattern in ("dbt_project.yml", "macros/**/*.sql", "models/**/*.sql", "python_models/**/*.py", "seeds/*.csv"):
        files |= {path.relative_to(project).as_posix(): path for path in project.glob(pattern)}
    listed = "".join(f"{hashlib.sha256(files[name].read_bytes()).hexdigest()} {name}\n" for name in sorted(files))
    return hashlib.sha256(listed.encode()).hexdigest()
