"""Plain words for the labels of the marts."""

from countycast.profile.subject import PAST_TRENDS

BANDS = {
    "0-4": "children under 5",
    "5-17": "school-age children (5 to 17)",
    "18-64": "working-age adults (18 to 64)",
    "65-84": "people aged 65 to 84",
    "85+": "people 85 and over",
}
METHODS = {
    "ensemble": "combines several ways of carrying forward how the place and its age groups have changed",
    "blend": "carries forward how each age group has grown or shrunk as it got older",
    "ccd": "carries forward the number of people that each age group has gained or lost as it got older",
    "ccr": "carries forward the rate at which each age group has grown or shrunk as it got older",
    "local_level": "carries forward the recent rate at which each age group has grown or shrunk as it got older",
    "cohort_component": "projects births, deaths and moves for the wider region, and shares the result among counties",
    "growth_share": "gives each county a share of the nation's growth, from its share in the past",
}
PATHWAYS = {
    "SSP1": "moderate growth and long lives",
    "SSP2": "middle-of-the-road births, deaths and immigration",
    "SSP3": "few births and little immigration",
    "SSP4": "few births and moderate immigration",
    "SSP5": "fast growth and high immigration",
}


def scenario(name: str) -> str:
    return "past trends" if name == PAST_TRENDS else f"\u201c{name}\u201d"


def scenario_gloss(name: str) -> str:
    pathway = PATHWAYS.get(name[:4])
    return f"a national outlook with {pathway}" if pathway else "a set of totals that the projection is made to meet"


def county(name: str) -> str:
    """For a list in which all are counties. An independent city keeps its kind, which tells it from its namesake."""
    return name.removesuffix(" County").removesuffix(" Parish")
