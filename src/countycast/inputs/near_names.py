"""Refuses names of scenarios, measures and areas that could be mistaken for one another, wherever they come from."""

import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass

from countycast.errors import UserError
from countycast.inputs.values.labels import loosely, measure_key
from countycast.inputs.values.place_names import name_key

BUILT_IN = "built in"
PAST_TRENDS = ("uncontrolled", "Past trends")  # its name and its label; given_names.sql lists all built-in names
BASE_PROJECTION = "base_projection"
ADJUSTMENTS = "adjustments"
SAME_SCENARIOS = {"ssp4d": "ssp4"}  # the first is its publisher's label in the release of 2013


@dataclass(frozen=True)
class Name:
    kind: str  # scenario, measure or area
    name: str
    source: str  # the folder of its file, or BUILT_IN
    origin: str  # its file, with the line if that is known; or, if it is built in, what it names


def _keys(given: Name) -> list[tuple[str, str]]:
    """Each way of reading the name. Two names that have a key in common nearly match."""
    key = loosely(given.name)
    if given.kind == "scenario":
        return [("scenario", SAME_SCENARIOS.get(key, key))]
    keys = [(given.kind, key)]
    # A query finds an area as it finds a county, so Saint is St. That reading keeps only Latin letters.
    is_latin = all(each.isascii() for each in unicodedata.normalize("NFKD", given.name) if each.isalnum())
    if given.kind == "area" and is_latin and name_key(given.name):
        keys.append(("place", name_key(given.name)))
    return keys


def _mean_the_same(one: Name, other: Name) -> bool:
    """Whether two names that nearly match are an accepted way to speak of one thing."""
    if one.source == other.source == BUILT_IN:
        return True
    if one.kind == "measure":  # rates and counts lie in several files, and may add to national rates
        return measure_key(one.name) == measure_key(other.name)
    if BASE_PROJECTION in (one.source, other.source):  # it makes no scenario, but says which one it stands for
        return one.name.lower() == other.name.lower()
    return one.name == other.name and one.source == other.source


def _problem(first: Name, later: Name) -> str:
    opening = f'{later.origin}: the {later.kind} "{later.name}"'
    remedy = f"Give this {later.kind} a different name."
    if later.source == ADJUSTMENTS and first.source != ADJUSTMENTS:
        remedy = "Give this what-if a different name. To adjust the other scenario, put that name in base_scenario."
    elif later.kind != "scenario" or later.source in (first.source, BASE_PROJECTION):
        remedy = f"If they are the same {later.kind}, spell both names the same way. If not, rename one of them."
    if first.source == BUILT_IN:
        return f'{opening} could be mistaken for "{first.name}", which is {first.origin}. {remedy}'
    if first.name == later.name:
        return f"{opening} is already defined in {first.origin}. {remedy}"
    return f'{opening} could be mistaken for "{first.name}" in {first.origin}. {remedy}'


def refuse_near_matches(names: Iterable[Name]) -> None:
    """Raises a UserError that names both origins. Of two files, it asks for a change to the one that comes later."""
    seen: dict[tuple[str, str], list[Name]] = {}
    for given in sorted(names, key=lambda each: each.source != BUILT_IN):
        for key in _keys(given):
            for earlier in seen.setdefault(key, []):
                if not _mean_the_same(earlier, given):
                    raise UserError(_problem(earlier, given))
            seen[key].append(given)
