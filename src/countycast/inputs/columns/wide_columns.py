"""Chooses the columns of a wide table, and tells whether the unknown words in them are scenarios or places."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from countycast.inputs.columns import meanings, wide
from countycast.inputs.columns.fit import Column, Fit
from countycast.inputs.tables import numbers
from countycast.inputs.tables.table import KEYS
from countycast.inputs.values import ages, county_codes, labels

Columns = dict[int, Column]

PARTS = {"household": meanings.HOUSEHOLD_PEOPLE, "quarters": meanings.QUARTERS_PEOPLE}
AS_SCENARIO = re.compile(r"scenario (.+?)(?: ((?:19|20|21)\d\d))?")  # how a description names one
MOST_BETWEEN_SCENARIOS = 5


def bare_name(path: Path) -> str:
    return re.sub(r"(\.[A-Za-z]\w{0,6})+$", "", path.name)


@lru_cache(maxsize=2**12)
def may_be_in_a_header(cell: str) -> bool:
    """A number is a header only as an age, a year or a county's code."""
    size = numbers.roughly(cell)
    return (
        not size > ages.OLDEST or size == ages.OPEN_END or (cell.isdigit() and (1800 <= size <= 2300 or len(cell) == 5))
    )


def described_as_scenario(fit: Fit, position: int) -> Column | None:
    """For a column that a description renames to `scenario Low` or `scenario Low 2030`."""
    if position in fit.header.renamed and (named := AS_SCENARIO.fullmatch(fit.cell(position))):
        return Column((*([("year", named[2])] if named[2] else []), ("scenario", named[1])))
    return None


def _read(fit: Fit, position: int) -> Column | None:
    cell, text = fit.header.cells[position], meanings.words(fit.header.cells[position])
    if fit.names[position] in fit.layout.values:
        return Column(measure=fit.names[position])
    if scenario := described_as_scenario(fit, position):
        return scenario
    if fit.layout.counted:
        if meanings.PEOPLE.search(text):
            return None
        if fit.layout.counted.search(text):
            column = wide.read_header(text := fit.layout.counted.sub("count", text))
            is_count = column and not meanings.STATISTIC.search(text) and not meanings.OTHER_THING.search(text)
            return replace(column, measure=fit.layout.values[-1]) if column and is_count else None
    elif fit.layout.folders != "group_quarters":
        for part, pattern in PARTS.items():
            if pattern.search(text) and (column := wide.read_header(pattern.sub("people", text))) and not column.rest:
                return replace(column, measure=part)
    if meanings.STATISTIC.search(text) or meanings.OTHER_THING.search(text):
        return None
    return wide.parse_header(cell) if "scenario" in fit.layout.wide else wide.read_header(cell)


def _holds_years(fit: Fit, position: int, counts: Columns) -> bool:
    """A small county's people may look like years, so the header or the other counts must bear that out."""
    header = fit.header
    if (
        counts[position].keys
        or position in header.renamed
        or not meanings.all_are(labels.year, header.values(position))
    ):
        return False
    others = [at for at in list(counts)[: meanings.FEW] if not meanings.all_are(labels.year, header.values(at))]
    is_unlike = bool(others) and not 1 / meanings.ALIKE <= header.ratio([position], others[0]) <= meanings.ALIKE
    is_people = fit.names[position] in fit.layout.values or meanings.PEOPLE.search(
        text := meanings.words(fit.cell(position))
    )
    return not is_people and (is_unlike or bool(re.search(r"\b(years?|yr|period|edition|horizon)\b", text)))


def _counts(fit: Fit, keys: set[str]) -> Columns:
    header, allowed = fit.header, set(fit.layout.wide.split()) - keys
    found = {}
    for position, name in enumerate(fit.names):
        if name in keys or position in header.filtered or not header.first_value(position):
            continue
        if column := _read(fit, position):
            if "race" in keys:  # then a header can only speak of origin
                column = replace(
                    column, keys=tuple(("origin" if k == "race" else k, label) for k, label in column.keys)
                )
            if column.dimensions <= allowed and (not column.rest or header.holds_numbers(position)):
                found[position] = column
    found = {at: column for at, column in found.items() if not _holds_years(fit, at, found)}
    wholes = {at: column for at, column in found.items() if column.measure in (None, *fit.layout.values)}
    parts = {at: column for at, column in found.items() if column.measure in PARTS}
    has_whole = any(not column.rest for column in wholes.values())
    return parts if not has_whole and {column.measure for column in parts.values()} == PARTS.keys() else wholes


def with_key(column: Column, key: str, label: str) -> Column:
    """The column, once its unknown words are found to be this `label` of a `key`."""
    return replace(column, keys=(*column.keys, (key, label)), rest="")


def as_places(counts: Columns, free: set[str]) -> Columns:
    """Most of the unknown words must be places; any that is not is then refused as one."""
    named = {
        at: re.sub(rf"(?i)[\W_]*{meanings.PEOPLE.pattern}[\W_]*", "", column.rest.replace("_", " "))
        for at, column in counts.items()
        if column.rest and not meanings.FLOW.search(meanings.words(column.rest))
    }
    if named and "state" in free and all(county_codes.state_named(name) and len(name) > 1 for name in named.values()):
        return counts | {
            at: with_key(counts[at], "state", str(county_codes.state_named(name))) for at, name in named.items()
        }
    if "county" not in free or 2 * sum(map(meanings.is_county, named.values())) <= len(named):
        return counts
    # White is a county too.
    white = {
        at: replace(each, keys=(("county", "White"),))
        for at, each in counts.items()
        if each.keys == (("race", "white"),)
    }
    return counts | white | {at: with_key(counts[at], "county", name) for at, name in named.items()}


def _scenarios_among(fit: Fit, alike: Columns, left_out: dict[int, str]) -> Iterator[int]:
    """Of columns for the same year and people, those whose unknown words can be checked to name a scenario."""
    texts = {at: meanings.words(fit.header.cells[at]) for at in alike}
    named = [at for at, column in alike.items() if column.rest]
    plain = next((at for at, column in alike.items() if not column.rest), None)
    if plain is not None and len(named) > 1 and abs(fit.header.ratio(named, plain) - 1) < 1e-3:
        left_out.update(dict.fromkeys(named, f"is one of the parts that add up to column {fit.header.own[plain]!r}"))
        return
    says_people = any(map(meanings.PEOPLE.search, texts.values()))
    worded = {at for at in named if meanings.SCENARIO.search(texts[at]) or at in fit.header.renamed}
    named = [
        at for at in named
        if not meanings.SOME_PEOPLE.search(texts[at])
        and (at in worded or not meanings.DIFFERENCE.search(texts[at]))
        and (at in worded or not says_people or (plain is None and meanings.PEOPLE.search(texts[at])))
    ]  # fmt: skip
    firm = [at for at in named if not meanings.FLOW.search(texts[at])] or [at for at in named if at in worded]
    if (reference := plain if plain is not None else next(iter(firm), None)) is None:
        return
    for at in named:
        widest = MOST_BETWEEN_SCENARIOS if at in worded and not meanings.FLOW.search(texts[at]) else meanings.ALIKE
        if 1 / widest <= fit.header.ratio([at], reference) <= widest:
            yield at


def _as_scenarios(fit: Fit, counts: Columns, path: Path, left_out: dict[int, str]) -> Columns:
    has_years = any("year" in column.dimensions for column in counts.values())
    by_keys: dict[object, Columns] = {}
    for at, column in counts.items():
        if "scenario" not in column.dimensions and ("year" in column.dimensions or not has_years):
            by_keys.setdefault(column.keys, {})[at] = column
    named = [at for alike in by_keys.values() for at in _scenarios_among(fit, alike, left_out)]
    counts = counts | {at: with_key(counts[at], "scenario", counts[at].rest) for at in named}
    years = [dict(column.keys).get("year", "") for column in counts.values() if "scenario" in column.dimensions]
    for at in [at for alike in by_keys.values() for at in alike if years and not counts[at].rest]:
        if "scenario" in counts[at].dimensions:
            continue
        if dict(counts[at].keys).get("year", "") < min(years):
            left_out[at] = "is for a year before the scenarios begin, and scenarios start from the population history"
        else:
            is_base = "base" in meanings.words(fit.header.cells[at]).split()
            counts[at] = replace(
                with_key(counts[at], "scenario", "Base" if is_base else bare_name(path)), is_april=False
            )
    return counts


def with_columns(fit: Fit, columns: Columns, left_out: dict[int, str]) -> Fit:
    """The fit with these as its wide columns. `left_out` says why others that are understood are not read."""
    return replace(
        fit,
        names=[f"#{at}" if at in columns else name for at, name in enumerate(fit.names)],
        columns=columns,
        doubtful=next((fit.header.own[at] for at in columns if labels.fiscal_year(fit.cell(at))), None),
        left_out=left_out,
    )


def widened(fit: Fit, path: Path) -> Fit:
    """The same header, with the columns that hold counts taken for wide ones."""
    header = fit.header
    keys = {*fit.names, *fit.constants} & set(KEYS)
    # A column called Hispanic holds labels in a long table, and people in a wide one.
    if (
        "origin" in fit.names
        and len(header.first_value(at := fit.names.index("origin"))) > 1
        and header.holds_numbers(at)
    ):
        keys.remove("origin")
    free = set(fit.layout.wide.split()) - keys
    left_out: dict[int, str] = {}
    counts = as_places(_counts(fit, keys), free if "county" in free else set())
    by_age = [at for at, column in counts.items() if "age" in column.dimensions]
    if (
        len(by_age) == 1
        and re.fullmatch(r"(?i).*[a-z][._ ]?\d", header.cells[by_age[0]])
        and "age" not in header.cells[by_age[0]].lower()
    ):
        del counts[by_age[0]]
        left_out[by_age[0]] = "seems to repeat another column's header, with a number that a spreadsheet added"
    if "scenario" in free:
        counts = _as_scenarios(fit, counts, path, left_out)
    understood = {at: column for at, column in counts.items() if not column.rest and at not in left_out}
    # There is no total over years or scenarios to compare with.
    needed = set().union(*(column.dimensions for column in understood.values())) & {"year", "scenario"}
    chosen: dict[object, int] = {}
    for at, column in sorted(understood.items(), key=lambda each: (each[1].is_april, not each[1].measure)):
        if needed <= column.dimensions:
            first = chosen.setdefault((column.keys, column.measure or fit.layout.values[-1]), at)
            if column.is_april and not understood[first].is_april:
                left_out[at] = "is an April count, and the July count for the same year is used instead"
    return with_columns(fit, {at: understood[at] for at in sorted(chosen.values())}, left_out)
