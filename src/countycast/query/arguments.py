"""Reads the lists, years and bands of ages that a question gives as text."""

import re
from collections.abc import Callable

from countycast.errors import ArgumentError
from countycast.inputs.values.ages import TOP_GROUP

Band = tuple[str, int, int]  # as it is spelt, its first age and its last; 85 stands for 85 and over
SCENARIO_ALIASES = {"SSP4": "SSP4d", "SSP4d": "SSP4"}  # the second is its publisher's label in the release of 2013


def split_list(given: list[str], is_name: Callable[[str], bool] | None = None, most: int | None = None) -> list[str]:
    """A comma separates items, unless it is part of a name, as in `Dover, DE`. A name has at `most` so many parts."""
    found = []
    for text in given:
        pieces = text.split(",")  # blank ones too, since a name may be a comma or hold two in a row
        while pieces:
            counts = range(min(len(pieces), most or len(pieces)), 1, -1) if is_name else []
            count = next((each for each in counts if is_name and is_name(",".join(pieces[:each]).strip())), 1)
            found.append(",".join(pieces[:count]).strip())
            pieces = pieces[count:]
    return [item for item in found if item]


def required_list(
    argument: str, given: list[str], is_name: Callable[[str], bool] | None = None, most: int | None = None
) -> list[str]:
    """The items of a filter, which would match nothing if it had none."""
    if not (items := split_list(given, is_name, most)):
        raise ArgumentError(argument, "is empty. Give a value, or leave the filter out.")
    return items


def spellings(known: list[str]) -> Callable[[str], str | None]:
    """Finds a method or scenario as the warehouse spells it."""

    def loosely(text: str) -> str:
        return re.sub(" *, *", ",", text.replace("_", " ")).strip(" ,").lower()

    aliases = [*SCENARIO_ALIASES.items(), ("uncontrolled", "past trends")]  # the pages' name for it
    names = {loosely(alias): name for name, alias in aliases if name in known}
    names |= {loosely(name): name for name in known}
    return lambda text: text if text in known else names.get(loosely(text))


def years(given: list[str], published: list[int], table: str, is_any: bool = True) -> list[int]:
    """With each range spelt out. Unless `is_any`, only the published years can be had, and a range takes those."""
    if not published:
        raise ArgumentError("year", f"marts.{table} has no rows. Choose another table.")
    allowed = range(published[0], published[-1] + 1) if is_any else published
    has = f"runs from {published[0]} to {published[-1]}" if is_any else f"has {', '.join(map(str, published))}"
    found: set[int] = set()
    for text in required_list("year", given):
        span = re.fullmatch(r"([0-9]{4})(?: *[-\u2013] *([0-9]{4}))?", text)
        if span and span[2] and span[2] < span[1]:
            raise ArgumentError("year", f"{text!r} ends before it starts. Write {span[2]}-{span[1]}.")
        asked = range(int(span[1]), int(span[2] or span[1]) + 1) if span else range(0)
        kept = [year for year in asked if year in allowed]
        if not kept or (is_any and len(kept) < len(asked)):
            raise ArgumentError("year", f"{text!r} is not in marts.{table}, which {has}. Choose such a year.")
        found.update(kept)
    return sorted(found)


def _band(text: str) -> Band:
    match = re.fullmatch(r"([0-9]{1,3}) *(?:(\+)|[-\u2013] *([0-9]{1,3}))?", text)
    if not match:
        raise ArgumentError("ages", f"{text!r} is not a band. Write bands such as 0-4,5-17,18,65+; or single.")
    first = int(match[1])
    last = TOP_GROUP if match[2] else int(match[3] or first)
    if first > TOP_GROUP or (last >= TOP_GROUP and not match[2]):
        raise ArgumentError(
            "ages", f"{text!r} divides the open group 85+. End at 84, or write {min(first, TOP_GROUP)}+."
        )
    if last < first:
        raise ArgumentError("ages", f"{text!r} ends before it starts. Write {last}-{first}.")
    return text, first, last


def bands(given: list[str]) -> list[Band]:
    singles = [*map(str, range(TOP_GROUP)), f"{TOP_GROUP}+"]
    texts = [text for item in split_list(given) for text in (singles if item.lower() == "single" else [item])]
    return [_band(text) for text in dict.fromkeys(texts)]
