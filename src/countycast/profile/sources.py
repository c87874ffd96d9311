"""Names the input files that a profile's figures rest on."""

import re
from pathlib import PurePosixPath

from countycast.profile.figures import Figures

MOST_NAMED = 3
PUBLISHERS = {  # by how a layout's name starts
    "seer": "in the layout of the National Cancer Institute's SEER",  # others write it too
    "census": "Census Bureau",
    "county_births": "Census Bureau",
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
    kinds = {subject.stories[name]["kind"] for name in (subject.scenario, subject.base) if name}
    listed = []
    for label, is_used, folder, layouts in (
        (f"Population, {min(figures.history)} to {max(figures.history)}", True, "population", ""),
        ("Dormitories, prisons and the like", figures.group_quarters, "group_quarters", ""),
        ("Households", figures.end.get("households"), "households", ""),
        ("Rates and counts", figures.measures, "measures", ""),
        ("Births and deaths", figures.flows, "components", "county_births|death"),
        ("Births, deaths and moves", subject.method == "cohort_component", "components", ""),
        ("The area's counties", subject.place.level == "area", "geography", "areas"),
        ("Scenarios", kinds - {"past_trends", "what_if", "assumptions"}, "controls", ""),
        ("Assumptions", subject.stories[subject.scenario]["kind"] == "assumptions", "assumptions", ""),
        ("What-ifs", subject.is_what_if, "adjustments", ""),
    ):
        files = [(layout, name) for home, layout, name in inputs if home == folder and re.search(layouts, layout)]
        if is_used and files:
            named = [name + _publisher(layout) * is_real for layout, name in files[:MOST_NAMED]]
            more = f" and {len(files) - MOST_NAMED} more" if len(files) > MOST_NAMED else ""
            listed.append((label, "; ".join(named) + more))
    if figures.measures and figures.info["measures"]:
        listed.append(("National rates", "American Community Survey"))
    return listed
