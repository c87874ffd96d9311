"""Finds a warehouse's county, area or state by its code, or by any name that a planner would give it."""

from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass

from countycast.errors import ArgumentError
from countycast.inputs.values import labels
from countycast.inputs.values.place_names import KIND_OF_COUNTY, name_key
from countycast.query.arguments import required_list

MOST_LISTED = 40


@dataclass(frozen=True)
class Place:
    level: str  # county, area or state, which is also the filter that keeps it; or nation
    code: str  # the FIPS code, or the area's name
    name: str
    state: str = ""  # a county's
    counties: tuple[str, ...] = ()

    @property
    def label(self) -> str:
        return f"{self.name}, {self.state}" if self.state else self.name


def _matches(given: str, places: Collection[Place]) -> list[Place]:
    """By the surest spelling that fits any: so Iowa is the state, and Iowa County the county."""
    codes = {("area", given.removeprefix("area:"))}
    for level, read in (("county", labels.county), ("state", labels.state)):
        with suppress(ValueError):
            codes.add((level, read(given)))
    postal = {row["fips"]: row["postal"] for row in labels.states()}

    def is_called(place: Place, name: str) -> bool:
        states = ("", place.state, postal.get(place.code[:2], "")) if place.state else ("",)
        return any(key == name_key(f"{name} {state}") for state in states)

    key = name_key(given)
    return (
        [place for place in places if (place.level, place.code) in codes or given == place.name]
        or [place for place in places if key and is_called(place, place.name)]
        or [place for place in places if key and is_called(place, KIND_OF_COUNTY.sub("", place.name))]
    )


def find(given: str, places: Collection[Place], argument: str = "place") -> Place:
    found = _matches(given, places)
    if len(found) == 1:
        return found[0]
    if found:
        listed = [f"{each.label} ({'area:' * (each.level == 'area')}{each.code})" for each in found[:MOST_LISTED]]
        raise ArgumentError(argument, f"{given!r} could be any of {'; '.join(listed)}. Give what is in brackets.")
    alike = [place.label for place in places if given.lower() in place.name.lower()][:3]
    hint = f"See marts.{'areas' if argument == 'area' else 'counties'} for the names."
    hint = f"Did you mean {' or '.join(map(repr, alike))}?" if alike else hint
    raise ArgumentError(argument, f"{given!r} is not in this warehouse. {hint}")


def find_each(given: list[str], places: Collection[Place], argument: str) -> list[Place]:
    """A county's state may be the next item too, as it is after a split at commas."""
    texts = [",".join(given)] if argument == "county" else given
    names = required_list(
        argument, texts, lambda text: bool(_matches(text, places)), 2 if argument == "county" else None
    )
    return [find(name, places, argument) for name in names]
