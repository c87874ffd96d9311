"""Reads the list of a build's input files from marts.build_info, for the pages that name their sources."""

import re
from pathlib import PurePosixPath
from typing import NamedTuple

# The layouts behind every method's births and deaths. Only cohort_component reads the layout national_deaths.
VITAL_LAYOUTS = "county_(births|components)|death_rates|^(wonder_)?deaths"


class InputFile(NamedTuple):
    layout: str
    name: str


def within(info: dict[str, str], folder: str, layouts: str = "") -> list[InputFile]:
    """Returns the files in one folder of the data directory whose layouts match the pattern."""
    paths = {key: PurePosixPath(key.removeprefix("input_file:")) for key in info if key.startswith("input_file:")}
    return [
        InputFile(layout[1], path.name)
        for key, path in sorted(paths.items())
        if path.parts[0] == folder
        and path.suffix != ".yml"
        and (layout := re.search(r"layout=(\S+)", info[key]))
        and re.search(layouts, layout[1])
    ]


def named_in(info: dict[str, str], lists: list[str | None], *folders: str) -> list[InputFile]:
    """Returns the files of these folders that the lists name, as a mart lists them: "a.csv, b.csv".

    An older warehouse has no such lists, and so gets the whole of the first folder.
    """
    named = [f", {each}, " for each in lists if each]
    if not named:
        return within(info, folders[0])
    files = [file for folder in folders for file in within(info, folder)]
    return [file for file in files if any(f", {file.name}, " in each for each in named)]


def of_scenarios(info: dict[str, str], folder: str, lists: list[str | None]) -> list[InputFile]:
    """Returns the files behind some scenarios of one folder, given the `source_files` of each.

    A national projection may lie in components/. A standard scenario of assumptions has no file.
    """
    if not lists or (folder == "assumptions" and not any(lists)):
        return []
    return named_in(info, lists, folder, "components")
