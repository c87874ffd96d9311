"""Names the input files that a profile's figures rest on."""

from countycast import wording
from countycast.printing.input_files import VITAL_LAYOUTS, InputFile, named_in, of_scenarios, within
from countycast.profile.figures import Figures

MOST_NAMED = 3
PUBLISHERS = {  # by how a layout's name starts
    "seer": "in the layout of the National Cancer Institute's SEER",  # others write it too
    "census": "Census Bureau",
    "county_births": "Census Bureau",
    "national": "Census Bureau",
    "acs": "American Community Survey",
    "wonder": "CDC WONDER",
    "iamc": "Shared Socioeconomic Pathways",
}


def _publisher(layout: str) -> str:
    return next((f" ({name})" for start, name in PUBLISHERS.items() if layout.startswith(start)), "")


def sources(figures: Figures) -> list[tuple[str, str]]:
    subject, info = figures.subject, figures.info
    is_real = info["is_made_up"] != "true"
    stories = [subject.stories[name] for name in (subject.scenario, subject.base) if name]

    def of_kind(folder: str, *kinds: str) -> list[InputFile]:
        lists = [story["source_files"] for story in stories if story["kind"] in kinds]
        return of_scenarios(info, folder, lists)

    listed = []
    for label, is_used, files in (
        (
            f"Population, {min(figures.history)} to {max(figures.history)}",
            True,
            named_in(info, [*figures.history_files], "population"),
        ),
        ("Group quarters, such as dormitories", figures.traits["in_group_quarters"], within(info, "group_quarters")),
        ("Households", figures.end.get("households"), within(info, "households")),
        ("Rates and counts", figures.measures, within(info, "measures")),
        ("Births and deaths", figures.flows, within(info, "components", VITAL_LAYOUTS)),
        ("Births, deaths and migration", subject.method == "cohort_component", within(info, "components")),
        ("The area's counties", subject.place.level == "area", within(info, "geography", "areas")),
        ("Scenarios", True, of_kind("controls", "ssp", "national_series", "control", "county_control")),
        ("Assumptions", True, of_kind("assumptions", "assumptions")),
        ("What-ifs", True, of_kind("adjustments", "what_if")),
    ):
        if is_used and files:
            named = [name + _publisher(layout) * is_real for layout, name in files[:MOST_NAMED]]
            more = f"; and {wording.counted(len(files) - MOST_NAMED, 'other file')}" if len(files) > MOST_NAMED else ""
            listed.append((label, "; ".join(named) + more))
    if figures.measures and info["measures"]:
        listed.append(("National rates", "American Community Survey"))
    return listed
