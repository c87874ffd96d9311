"""Finds a warehouse's county, area or state by its code, or by any name that a planner would give it."""

from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass

from duckdb import DuckDBPyConnection

from countycast.errors import UserError
from countycast.inputs.values import labels
from countycast.inputs.values.place_names import KIND_OF_COUNTY, name_key
from countycast.warehouse import has_rows

MOST_LISTED = 40


@dataclass(frozen=True)
class Place:
    level: str  # county, area or state, which is also the flag of `export` that keeps it
    code: str  # the FIPS code, or the area's name
    name: str
    state: str = ""  # a county's

    @property
    def label(self) -> str:
        return f"{self.name}, {self.state}" if self.state else self.name


def every_place(connection: DuckDBPyConnection) -> list[Place]:
    query = """
        select 'county', county_fips, county_name, state_name from marts.counties
        union select 'state', state_fips, state_name, '' from marts.counties
    """
    query += " union select 'area', area_name, area_name, '' from marts.areas" * has_rows(connection, "marts.areas")
    return [Place(*row) for row in connection.sql(f"{query} order by 1, 2").fetchall()]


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


def find(given: str, places: Collection[Place], flag: str = "place") -> Place:
    found = _matches(given, places)
    if len(found) == 1:
        return found[0]
    if found:
        listed = [f"{each.label} ({'area:' * (each.level == 'area')}{each.code})" for each in found[:MOST_LISTED]]
        raise UserError(f"--{flag}: {given!r} could be any of {'; '.join(listed)}. Give what is in brackets.")
    alike = [place.label for place in places if given.lower() in place.name.lower()][:3]
    hint = f"See marts.{'areas' if flag == 'area' else 'counties'} for the names."
    hint = f"Did you mean {' or '.join(map(repr, alike))}?" if alike else hint
    raise UserError(f"--{flag}: {given!r} is not in this warehouse. {hint}")


def find_each(given: list[str], places: Collection[Place], flag: str) -> list[Place]:
    """A comma separates places, unless it is part of one, as in `Dover, DE`."""
    pieces, found = [piece.strip() for text in given for piece in text.split(",") if piece.strip()], []
    while pieces:
        may_have_state = flag == "county" and "".join(pieces[1:2]).replace(" ", "").isalpha()
        longest = len(pieces) if flag == "area" else 1 + may_have_state
        texts = {count: ", ".join(pieces[:count]) for count in range(longest, 0, -1)}
        count = next(
            (count for count, text in texts.items() if _matches(text, places)), longest if flag == "area" else 1
        )
        found.append(find(texts[count], places, flag))
        pieces = pieces[count:]
    return found
