"""Names the input files that a profile's figures rest on."""

import re
from pathlib import PurePosixPath

from countycast import wording
from countycast.profile.figures import Figures

MOST_NAMED = 3
# The layouts behind every method's births and deaths. Only cohort_component reads the layout national_deaths.
VITAL_LAYOUTS = "county_(births|components)|death_rates|^(wonder_)?deaths"
PUBLISHERS = {  # by how a layout's name starts
    "seer": "in the layout of the National Cancer Institute's SEER",  # others write it too
    "census": "Census Bureau",
    "county_births": "Census Bureau",
    "national": "Census Bureau",
    "acs": "American Community Survey",
    "wonder": "CDC WONDER",
    "iamc": "Shared Socioeconomic Pathways",
}


def _inputs(info: dict[str, str]) -> list[tuple[str, str, str]]:
    """Each file's folder, layout and name."""
    paths = {key: PurePosixPath(key.removeprefix("input_file:")) for key in info if key.startswith("input_file:")}
    return [
        (path.parts[0], layout[1], path.name)
        for key, path in sorted(paths.items())
        if (layout := re.search(r"layout=(\S+)", info[key])) and path.suffix != ".yml"
    ]


def _publisher(layout: str) -> str:
    return next((f" ({name})" for start, name in PUBLISHERS.items() if layout.startswith(start)), "")


def sources(figures: Figures) -> list[tuple[str, str]]:
    subject, inputs = figures.subject, _inputs(figures.info)
    is_real = figures.info["is_made_up"] != "true"
    stories = [subject.stories[name] for name in (subject.scenario, subject.base) if name]

    def within(folder: str, layouts: str = "") -> list[tuple[str, str]]:
        return [(layout, name) for home, layout, name in inputs if home == folder and re.search(layouts, layout)]

    def among(lists: list[str | None], *folders: str) -> list[tuple[str, str]]:
        """The files in these lists of names. An older warehouse has no lists, and so names its whole folder."""
        named = [f", {each}, " for each in lists if each]
        files = [file for folder in folders for file in within(folder)]
        return (
            [file for file in files if any(f", {file[1]}, " in each for each in named)] if named else within(folders[0])
        )

    def of_kind(folder: str, *kinds: str) -> list[tuple[str, str]]:
        lists = [story["source_files"] for story in stories if story["kind"] in kinds]
        return among(lists, folder, "components") if lists and (any(lists) or folder != "assumptions") else []

    listed = []
    for label, is_used, files in (
        (
            f"Population, {min(figures.history)} to {max(figures.history)}",
            True,
            among([*figures.history_files], "population"),
        ),
        ("Group quarters, such as dormitories", figures.traits["in_group_quarters"], within("group_quarters")),
        ("Households", figures.end.get("households"), within("households")),
        ("Rates and counts", figures.measures, within("measures")),
        ("Births and deaths", figures.flows, within("components", VITAL_LAYOUTS)),
        ("Births, deaths and migration", subject.method == "cohort_component", within("components")),
        ("The area's counties", subject.place.level == "area", within("geography", "areas")),
        ("Scenarios", True, of_kind("controls", "ssp", "national_series", "control", "county_control")),
        ("Assumptions", True, of_kind("assumptions", "assumptions")),
        ("What-ifs", True, of_kind("adjustments", "what_if")),
    ):
        if is_used and files:
            named = [name + _publisher(layout) * is_real for layout, name in files[:MOST_NAMED]]
            more = f"; and {wording.counted(len(files) - MOST_NAMED, 'other file')}" if len(files) > MOST_NAMED else ""
            listed.append((label, "; ".join(named) + more))
    if figures.measures and figures.info["measures"]:
        listed.append(("National rates", "American Community Survey"))
    return listed
