"""Finds a warehouse's county, area or state by its code, or by any name that a planner would give it."""

from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass

from countycast import wording
from countycast.errors import ArgumentError
from countycast.inputs.values import labels
from countycast.inputs.values.place_names import KIND_OF_COUNTY, name_key
from countycast.query.arguments import required_list

LEVELS = ["nation", "state", "area", "county"]  # the widest first
STATE_DIGITS = 2  # a county's FIPS code starts with its state's
COUNTY_DIGITS = 5
MOST_MATCHES_LISTED = 40  # enough for every Washington County, the most common name
MOST_SUGGESTIONS = 3
MOST_NAMES_LISTED = 10
WITH_ARTICLE = {"county": "a county", "area": "an area", "state": "a state"}
PARTS_OF_A_COUNTY_NAME = 2  # as in "Douglas, KS"


@dataclass(frozen=True)
class Place:
    """A county, a user's own area, a state or the nation, with the counties that it is made of."""

    level: str  # "county", "area" or "state", each of which is also the name of a filter; or "nation"
    code: str  # the FIPS code, or the area's name
    name: str
    state: str = ""  # the name of a county's state; empty at other levels
    counties: tuple[str, ...] = ()  # FIPS codes

    @property
    def label(self) -> str:
        """The name to show a reader, such as "Douglas County, Kansas"."""
        return f"{self.name}, {self.state}" if self.state else self.name


def state_code(county_code: str) -> str:
    """Returns the FIPS code of a county's state."""
    return county_code[:STATE_DIGITS]


def _possible_codes(given: str) -> set[tuple[str, str]]:
    """Returns each level and code that the text could stand for."""
    codes = {("area", given.removeprefix("area:"))}
    for level, read_code in (("county", labels.county), ("state", labels.state)):
        with suppress(ValueError):
            codes.add((level, read_code(given)))
    return codes


def _matches(given: str, places: Collection[Place]) -> list[Place]:
    """Returns the places that the text could mean, by the surest kind of match that finds any.

    A code or an exact name is surest. Next comes a name in any spelling, and last a name without a word such as
    "County". So "Iowa" is the state, although Iowa County is also called that.
    """
    codes = _possible_codes(given)
    exact_matches = [place for place in places if (place.level, place.code) in codes or given == place.name]
    given_key = name_key(given)
    if exact_matches or not given_key:
        return exact_matches

    postal_codes = {state["fips"]: state["postal"] for state in labels.states()}

    def is_called(place: Place, name: str) -> bool:
        """A county's name may be followed by its state's name or postal code."""
        endings = ["", place.state, postal_codes.get(state_code(place.code), "")] if place.state else [""]
        return any(given_key == name_key(f"{name} {ending}") for ending in endings)

    full_name_matches = [place for place in places if is_called(place, place.name)]
    return full_name_matches or [place for place in places if is_called(place, KIND_OF_COUNTY.sub("", place.name))]


def _label_with_code(place: Place) -> str:
    """Returns the place's label, followed by text that would match that place alone."""
    code = f"area:{place.code}" if place.level == "area" else place.code
    return f"{place.label} ({code})"


def _hint_for_unknown_name(given: str, places: Collection[Place], argument: str) -> str:
    """Suggests places whose names contain the text, or else says which names there are."""
    if argument == "place" and "," in given and all(_matches(part.strip(), places) for part in given.split(",")):
        return "It looks like a list of places, but this option takes only one."
    similar = [place.label for place in places if given.lower() in place.name.lower()]
    if similar:
        return f"Did you mean {wording.in_words([repr(label) for label in similar[:MOST_SUGGESTIONS]], 'or')}?"
    if argument in ("state", "area"):
        return f"Choose from {wording.first_few([place.name for place in places], MOST_NAMES_LISTED, argument)}."
    return "Check the spelling. To list the names, export the table counties."


def find(given: str, places: Collection[Place], argument: str = "place", other_levels: Collection[Place] = ()) -> Place:
    """Returns the one place that the text means. If it means none or several, raises an error about `argument`.

    `other_levels` are places that this argument does not take. The error points out a name that is one of theirs.
    """
    matches = _matches(given, places)
    if not matches and (misplaced := _matches(given, other_levels)):
        level = misplaced[0].level
        raise ArgumentError(
            argument, f"{given!r} is not {WITH_ARTICLE[argument]}, but {WITH_ARTICLE[level]}. Use the {level} option."
        )
    if not matches:
        hint = _hint_for_unknown_name(given, places, argument)
        raise ArgumentError(argument, f"{given!r} is not in this warehouse. {hint}")
    if len(matches) > 1:
        listed = "; ".join(_label_with_code(place) for place in matches[:MOST_MATCHES_LISTED])
        raise ArgumentError(
            argument,
            f"{given!r} could be any of these places: {listed}. Give the code in parentheses for the one you mean.",
        )
    return matches[0]


def find_each(
    given: list[str], places: Collection[Place], argument: str, other_levels: Collection[Place] = ()
) -> list[Place]:
    """Returns the place that each item of a filter means. Each text in `given` may be a list with commas."""

    def is_name(text: str) -> bool:
        return bool(_matches(text, places))

    if argument == "county":
        # "Douglas, KS" may already have been split at its comma, so the items are joined and split again.
        names = required_list(argument, [",".join(given)], is_name, PARTS_OF_A_COUNTY_NAME)
    else:
        names = required_list(argument, given, is_name)
    return [find(name, places, argument, other_levels) for name in names]
