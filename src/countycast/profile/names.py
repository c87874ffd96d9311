"""Plain words for the labels of the marts."""

from countycast.profile.subject import PAST_TRENDS

BANDS = {
    "0-4": "children under 5",
    "5-17": "school-age children (5 to 17)",
    "18-64": "working-age adults (18 to 64)",
    "65-84": "people aged 65 to 84",
    "85+": "people 85 and over",
}


def scenario(name: str) -> str:
    return "past trends" if name == PAST_TRENDS else f"\u201c{name}\u201d"


def within_sentence(description: str) -> str:
    return description[0].lower() + description[1:]


def county(name: str) -> str:
    """For a list in which all are counties. An independent city keeps its kind, which tells it from its namesake."""
    return name.removesuffix(" County").removesuffix(" Parish")
