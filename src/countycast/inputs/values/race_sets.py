"""Reads a label of race and origin as the set of people that it covers, so that overlaps and totals can be told."""

import re
from functools import reduce
from operator import or_

Group = int  # a bit for each race among those who are not Hispanic, and above them one for each among those who are

_RACES = WHITE, BLACK, NATIVE, ASIAN, PACIFIC, SEVERAL, OTHER = [0b1_0000001 << place for place in range(7)]
EVERYONE = reduce(or_, _RACES)
NOT_HISPANIC = 0b1111111
HISPANIC = EVERYONE ^ NOT_HISPANIC
OTHERS = EVERYONE ^ WHITE ^ BLACK
THREE = {"White": WHITE, "Black": BLACK, "Other": OTHERS}
FOUR = {f"{name} NH": race & NOT_HISPANIC for name, race in THREE.items()} | {"Hispanic": HISPANIC}

WRITE_A_RACE = (
    "Write White NH, Black NH, Other NH or Hispanic, where NH means not Hispanic. "
    "If the figures are not divided by Hispanic origin, write White, Black or Other."
)

_HISPANIC = r"(of)?(spanish)?(hispanic|hisp|latin[oaxe])s?((or|and)?(latin[oaxe]s?|spanish))*"
# Matched in this order against a label without its spaces, so that WhiteNonHispanic and white_nh read alike.
_WORDS: tuple[tuple[str, str, Group], ...] = (
    ("filler", rf"both{_HISPANIC}origins|(all|any|both)(origins?|ethnicities)", 0),
    ("origin", rf"no[nt]{_HISPANIC}", NOT_HISPANIC),
    ("origin", _HISPANIC, HISPANIC),
    ("race", r"(native)?hawaiians?|(other)?pacific(island(er)?s?)?|nho?pi", PACIFIC),
    ("origin", "nh", NOT_HISPANIC),
    ("rest", "nonwhites?", EVERYONE ^ WHITE),
    ("race", "whites?|caucasians?", WHITE),
    ("rest", "anglos?", WHITE & NOT_HISPANIC),
    ("race", "blacks?|african(americans?)?", BLACK),
    ("race", r"(american|amer|am)ind(ians?)?|(alaskan?|ak)natives?|native(americans?|alaskans?)|aian", NATIVE),
    ("race", r"eskimos?|aleuts?|^(indian|native)(?=$|nh|no[nt]h|hisp|al)", NATIVE),
    ("race", "asians?(americans?)?", ASIAN),
    ("race", "aa?pi|a?pi", ASIAN | PACIFIC),
    ("race", r"(two|2)(ormore|plus)|morethanone|multi(racial|ple)?|mixed|biracial", SEVERAL),
    ("race", r"(some|all)?others?((or|and)?unknown)?", OTHER),
    ("filler", "alone|only|races?|origins?|population|single|combined|total|all|any|and|or|of", 0),
)  # fmt: skip
_WORD = re.compile("|".join(f"(?P<word{place}>{pattern})" for place, (_, pattern, _) in enumerate(_WORDS)))


def parse(label: str) -> Group:
    """Every word must be known: a label is never taken for the one that it is nearest to."""
    text = re.sub(r"[^a-z0-9]", "", label.lower().replace("+", "plus"))
    races, origin, position = 0, EVERYONE, 0
    while word := _WORD.match(text, position):
        kind, _, group = _WORDS[int(str(word.lastgroup)[4:])]
        if kind == "origin":
            origin &= group
        elif kind == "race" and races and (races | group) & ~OTHERS and races != group:
            break  # White and Black, say
        else:
            races |= group
        position = word.end()
    is_total = re.search("total|all|any|both", text) is not None
    if position < len(text) or not (races or origin != EVERYONE or is_total) or not (races or EVERYONE) & origin:
        if re.search("hisp|latin", text):
            raise ValueError(f"does not say clearly which race and Hispanic origin it covers. {WRITE_A_RACE}")
        raise ValueError(f"is not a race group that countycast recognizes. {WRITE_A_RACE}")
    return (races or EVERYONE) & origin


def name_among(scheme: dict[str, Group], group: Group) -> str | None:
    return next((name for name, whole in scheme.items() if not group & ~whole), None)


def lacking(group: Group) -> list[str]:
    """The races and origins of which these people have none."""
    if not group & HISPANIC or not group & NOT_HISPANIC:
        return [name for name, whole in FOUR.items() if not group & whole]
    return [name for name, whole in THREE.items() if not group & whole & NOT_HISPANIC]
