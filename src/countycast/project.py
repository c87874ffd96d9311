"""Where the dbt project lies: inside the package when installed, at the root of a checkout otherwise."""

import os
from pathlib import Path

_PACKAGED = Path(__file__).parent / "dbt_project"
PROJECT_DIR = _PACKAGED if _PACKAGED.is_dir() else Path(__file__).parents[2]
DEMO_DIR = PROJECT_DIR / "demo"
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
