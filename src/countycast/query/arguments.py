"""Parses the lists, names, years and age bands that a user gives as text, such as `2030,2040-2045` or `0-17,65+`."""

import re
from collections.abc import Callable, Sequence

from countycast import wording
from countycast.errors import ArgumentError
from countycast.inputs.values.ages import TOP_GROUP
from countycast.query.yearly import YEARLY_TABLE_OF, full_name

Band = tuple[str, int, int]  # an age band's label, first age and last age; the age 85 stands for 85 and over
IsName = Callable[[str], bool]  # tells whether a text is a name that the warehouse knows

PAST_TRENDS = "uncontrolled"  # the code of the scenario that a reader knows as "past trends"
# The publisher's release of 2013 labels SSP4 "SSP4d". Either name finds the scenario.
SCENARIO_ALIASES = {"SSP4": "SSP4d", "SSP4d": "SSP4"}
# A range may be written with a hyphen or an en dash.
YEAR_OR_RANGE = re.compile(r"(?P<first>[0-9]{4})(?: *[-\u2013] *(?P<last>[0-9]{4}))?")
AGE_BAND = re.compile(r"(?P<first>[0-9]{1,3}) *(?:(?P<and_over>\+)|[-\u2013] *(?P<last>[0-9]{1,3}))?")


def _parts_in_first_item(parts: list[str], is_name: IsName | None, most_parts: int | None) -> int:
    """Returns how many of the leading parts make up the longest known name, or 1 if they make up none."""
    if is_name:
        longest = min(len(parts), most_parts or len(parts))
        for count in range(longest, 1, -1):
            if is_name(",".join(parts[:count]).strip()):
                return count
    return 1


def split_list(given: list[str], is_name: IsName | None = None, most_parts: int | None = None) -> list[str]:
    """Splits each text into items at its commas, except at a comma that is part of a name, as in `Dover, DE`.

    `is_name` recognizes such names, and `most_parts` limits how many parts between commas one name may have.
    """
    items = []
    for text in given:
        parts = text.split(",")  # blank parts are kept, since a name may be a comma or hold two in a row
        while parts:
            count = _parts_in_first_item(parts, is_name, most_parts)
            items.append(",".join(parts[:count]).strip())
            parts = parts[count:]
    return [item for item in items if item]


def required_list(
    argument: str, given: list[str], is_name: IsName | None = None, most_parts: int | None = None
) -> list[str]:
    """Splits a filter into items as `split_list` does, and refuses an empty filter, which would match nothing."""
    items = split_list(given, is_name, most_parts)
    if not items:
        raise ArgumentError(argument, "no value was given. Give a value, or leave this option out.")
    return items


def _loose_spelling(text: str) -> str:
    """Returns the text in lowercase, with spaces for underscores and with no spaces around its commas."""
    return re.sub(" *, *", ",", text.replace("_", " ")).strip(" ,").lower()


def scenario_name(scenario: str) -> str:
    """Returns what a message calls the scenario, which is its code except for past trends."""
    return "past trends" if scenario == PAST_TRENDS else scenario


def scenarios_in_words(scenarios: Sequence[str]) -> str:
    """Names scenarios in a message, as in "the scenarios 'SSP2' and 'past trends'"."""
    names = [repr(scenario_name(scenario)) for scenario in scenarios]
    return f"the {wording.agreeing(len(names), 'scenario')} {wording.in_words(names)}"


def spellings(known: list[str]) -> Callable[[str], str | None]:
    """Returns a function that gives the known method, scenario or measure that a text means, or None."""
    aliases = SCENARIO_ALIASES | {PAST_TRENDS: scenario_name(PAST_TRENDS)}
    by_loose_spelling = {_loose_spelling(alias): name for name, alias in aliases.items() if name in known}
    by_loose_spelling |= {_loose_spelling(name): name for name in known}  # a real name wins over an alias

    def find_spelling(text: str) -> str | None:
        return text if text in known else by_loose_spelling.get(_loose_spelling(text))

    return find_spelling


def _years_in(text: str) -> range:
    """Returns the years that a text such as `2030` or `2030-2035` covers. Any other text covers no years."""
    match = YEAR_OR_RANGE.fullmatch(text)
    if not match:
        return range(0)
    first, last = match["first"], match["last"] or match["first"]
    if int(last) < int(first):
        raise ArgumentError("year", f"the range {text!r} ends before it starts. Write {last}-{first}.")
    return range(int(first), int(last) + 1)


def years(given: list[str], published: list[int], table: str, can_interpolate: bool = True) -> list[int]:
    """Returns the years that the user asked for, in order, and refuses a year that the mart cannot give.

    A mart that can be interpolated gives any year from its first published year to its last.
    Another mart gives only its published years, and a range then stands for the published years within it.
    """
    if not published:
        raise ArgumentError(
            "year", f"{full_name(table)} is empty in this warehouse, so it has no years. Choose another table."
        )
    if can_interpolate:
        available = list(range(published[0], published[-1] + 1))
        coverage = f"runs from {published[0]} to {published[-1]}. Choose a year in that range."
    else:
        available = published
        coverage = f"has only {wording.in_words([str(year) for year in published])}. Choose a year from that list."
        if table in YEARLY_TABLE_OF:
            coverage += f" For single years instead of whole periods, choose the table {YEARLY_TABLE_OF[table]}."

    chosen: set[int] = set()
    for text in required_list("year", given):
        asked = _years_in(text)
        kept = [year for year in asked if year in available]
        if not kept or (can_interpolate and len(kept) < len(asked)):
            raise ArgumentError("year", f"{text!r} is not in {full_name(table)}, which {coverage}")
        chosen.update(kept)
    return sorted(chosen)


def _band(text: str) -> Band:
    """Parses one age band, such as `5-17`, `18` or `65+`."""
    match = AGE_BAND.fullmatch(text)
    if not match:
        raise ArgumentError(
            "ages",
            f"{text!r} is not an age or a range of ages. Write a list such as 0-4,5-17,18,65+, or write "
            "'single' for every single year of age.",
        )
    is_open_ended = bool(match["and_over"])
    first_age = int(match["first"])
    last_age = TOP_GROUP if is_open_ended else int(match["last"] or first_age)
    if first_age > TOP_GROUP or (last_age >= TOP_GROUP and not is_open_ended):
        raise ArgumentError(
            "ages",
            f"{text!r} would split the oldest age group, 85 and over, which has no single ages. "
            f"End the range at 84 or below, or write {min(first_age, TOP_GROUP)}+.",
        )
    if last_age < first_age:
        raise ArgumentError("ages", f"the range {text!r} ends before it starts. Write {last_age}-{first_age}.")
    return text, first_age, last_age


def bands(given: list[str]) -> list[Band]:
    """Returns the age bands in the order given, without repeats. The word `single` stands for every year of age."""
    single_ages = [*map(str, range(TOP_GROUP)), f"{TOP_GROUP}+"]
    labels = []
    for item in split_list(given):
        labels += single_ages if item.lower() == "single" else [item]
    return [_band(label) for label in dict.fromkeys(labels)]
