"""Finds how many people each count stands for, and refuses counts that are no people."""

import re
from collections.abc import Iterator
from dataclasses import replace

import pandas as pd

from countycast.inputs.columns import meanings
from countycast.inputs.columns.fit import Fit
from countycast.inputs.tables import numbers
from countycast.inputs.tables.descriptions import UNITS
from countycast.inputs.tables.table import UNIT, Table

STATED = re.compile(
    rf"(?:^|\bin |[(\[]|[,:=-] ?|(?=[x\u00d7'\u2019(\d]))(?:{UNIT.pattern})"
    r"(?: of)?(?: (?:people|persons|residents))?(?= ?(?:$|[^\w ])| (?:by|for|in|as|at|on|unless|except)\b)",
    re.IGNORECASE,
)
ONLY_A_UNIT = re.compile(
    r"(?:\W|\d\W|(?:notes?|units?|all|the|figures|values|numbers|counts|data|totals|estimates|projections|are|is|shown"
    rf"|given|expressed|reported|population|in)\b)*(?:{UNIT.pattern})(?: of)?(?: (?:people|persons|residents))?\W*",
    re.IGNORECASE,
)
NO_UNIT = re.compile(
    r"(?i)\b(rounded (\w+ ){0,3}?|nearest |per )(hundred|thousand|million)s?|\w+s of (\w+ )?(dollars|jobs|acres)"
)
MOST_BETWEEN_YEARS = 30
MOST_THOUSANDS = 10_000  # in the largest county
MOST_LABELS = 50
PERCENT = re.compile(r"%|\b(percent\w*|per cent|shares?|proportions?|distribution)\b", re.IGNORECASE)
OTHER_TITLE = re.compile(
    r"(table [\w.-]+ )?((the|total|number|of|projected|estimated?s?|annual|forecast|future|county|\d+) )*"
    r"(households?|jobs|employment|housing units|dwellings|homes)"
    r"( (by|in|for|forecasts?|projections?|estimates?|\d+)\b.*)?"
)
NO_HOUSEHOLDS = re.compile(
    rf"{meanings.PEOPLE.pattern}|\b(housing|dwellings?|homes|houses|famil(y|ies)|jobs|employment)\b"
)


def named_in(text: str) -> str | None:
    found = UNIT.search(text)
    return found and ("millions" if found["millions"] else "hundreds" if found["hundreds"] else "thousands")


def _in_remarks(table: Table, fit: Fit) -> Iterator[str | None]:
    """A title is about the counts. A note at the foot, or in a cell, may be about anything."""
    spare = fit.spare(table)
    cells = (value for name in spare for value in table.distinct(name)[: meanings.FEW] if not value.isdigit())
    yield from (named_in(value) for value in cells if ONLY_A_UNIT.fullmatch(value))
    unread = [meanings.words(fit.cell(at)) for at in list(spare.values())[:MOST_LABELS] if fit.header.holds_numbers(at)]
    for line in (*table.title, fit.header.grid.sheet or "", *table.footer):
        for clause in filter(UNIT.search, re.split(r"[.;] ", NO_UNIT.sub("", line))):
            text, is_note = meanings.words(clause), line in table.footer
            is_of_people = (fit.layout.counted or meanings.PEOPLE).search(text)
            names_another = any(each and f"{each} " in text for each in unread)
            if not is_of_people and (names_another or (is_note and meanings.OTHER_THING.search(text))):
                continue
            if not STATED.search(clause) or (is_note and not is_of_people and not ONLY_A_UNIT.fullmatch(clause)):
                are_large = any(numbers.roughly(each) > MOST_THOUSANDS for each in fit.header.values(fit.counts[0]))
                cause = f"{clause[:80]!r} may or may not give the unit of its counts."
                if are_large:
                    raise table.error(cause, proposal={"unit": "people"})
                raise table.error(f"{cause} In a description, write `unit: people` or `unit: {named_in(clause)}`.")
            yield named_in(clause)


def _stated(table: Table, fit: Fit) -> str:
    """By the counts' own headers, and by the title, notes and labels around them."""
    titles = list(map(meanings.words, table.title))
    if counted := fit.layout.counted:
        is_said = any(map(counted.search, (*titles, *map(meanings.words, fit.header.cells))))
        name = meanings.words(table.path.stem)
        titles = [] if is_said else titles + [name] * (not counted.search(name))
    others = (title for title in titles if OTHER_TITLE.fullmatch(title) or (counted and NO_HOUSEHOLDS.search(title)))
    if title := next(others, None):
        cause = f"its title or name, {title[:80]!r}, says that it counts no {fit.layout.kind if counted else 'people'}."
        raise table.error(f"{cause} If it does, write `unit: people` in {table.description.path.name}.")
    by_header = {named_in(fit.cell(at)): at for at in reversed(fit.counts)}
    if None in by_header and len(by_header) > 1:
        bare, marked = by_header[None], next(at for unit, at in by_header.items() if unit)
        if "deaths" in fit.layout.counts or fit.header.ratio([bare], marked) > MOST_BETWEEN_YEARS:
            own = fit.header.own
            raise table.error(f"column {own[marked]!r} has a unit that {own[bare]!r} lacks. Give them one unit.")
    stated = sorted(set(filter(None, [*by_header, *_in_remarks(table, fit)])))
    if len(stated) > 1:
        raise table.error(f"speaks of both {' and '.join(stated)}. Give its `unit` in a description.")
    if not stated and (hint := named_in(table.path.name)):
        text = f"Its name speaks of {hint}, but its counts are taken as they stand. A description can give a unit."
        table.note(text, severity="warning")
    return stated[0] if stated else "people"


def scaled(table: Table, fit: Fit) -> Table:
    unit = table.description["unit"] or (_stated(table, fit) if fit.layout.counts else "people")
    if UNITS[unit] > 1:
        source = "its description" if table.description["unit"] else "the file"
        table.note(f"Its counts are multiplied by {UNITS[unit]:,.0f}, as {source} says.", "counts_scaled")
    return replace(table, unit=UNITS[unit])


def refuse_shares(table: Table, rows: pd.DataFrame) -> None:
    """`rows` are what was read from the table, with a `population`."""
    if table.description["unit"] or rows.empty or rows.population.max() > 100:
        return
    cause = None
    if said := next(filter(PERCENT.search, (*table.title, *table.footer)), None):
        cause = f"it says {said[:60]!r}"
    elif (rows.population % 1).any():
        place = [key for key in ("scenario", "year", "state_fips", "county_fips") if key in rows]
        for keys in (place, [*place, *{"sex"}.intersection(rows)], [key for key in place if key != "county_fips"]):
            sums = rows.population.groupby([rows[key] for key in keys] or (lambda _: 0), dropna=False).sum()
            for whole in (1, 100):
                cause = f"they add up to {whole}" if sums.between(0.99 * whole, 1.01 * whole).all() else cause
    if cause:
        raise table.error(f"its numbers are shares and not people: {cause}. Give the table of counts.")
