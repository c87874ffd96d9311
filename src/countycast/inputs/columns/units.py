"""Finds how many people each count stands for, and refuses counts that are rates, shares or no people at all."""

import re
from collections.abc import Iterator
from dataclasses import replace

import pandas as pd

from countycast.errors import UserError
from countycast.inputs.columns import meanings
from countycast.inputs.columns.fit import Fit
from countycast.inputs.columns.layout import EVENTS
from countycast.inputs.tables import numbers
from countycast.inputs.tables.descriptions import UNITS
from countycast.inputs.tables.table import Table
from countycast.inputs.tables.unit_words import UNIT, read_unit, scale_in

# A scale that is plainly given as the unit, as in "Population, in thousands". "Thousands move away" is not.
STATED = re.compile(
    rf"(?:^|\bin |[(\[]|[,:=-] ?|(?=[x\u00d7'\u2019(\d]))(?:{UNIT.pattern})"
    r"(?: of)?(?: (?:people|persons|residents|migrants))?"
    r"(?= ?(?:$|[^\w ])| (?:by|for|in|as|at|on|per year|a year|unless|except)\b)",
    re.IGNORECASE,
)
ONLY_A_UNIT = re.compile(
    r"(?:\W|\d\W|(?:notes?|units?|all|the|figures|values|numbers|counts|data|totals|estimates|projections|are|is|shown"
    rf"|given|expressed|reported|population|in)\b)*(?:{UNIT.pattern})(?: of)?(?: (?:people|persons|residents))?\W*",
    re.IGNORECASE,
)
NO_UNIT = re.compile(
    r"(?i)\b(rounded (\w+ ){0,3}?|nearest )(hundred|thousand|million)s?|\w+s of (\w+ )?(dollars|jobs|acres)"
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
# These are for `meanings.words`.
OF_MIGRATION = re.compile(r"migra|\b(net ?mig|moves|movers)\b")
OF_VITAL_RATES = re.compile(r"\b(fertility|tfr|births?|wom[ae]n|deaths?|mortality|life|e 0)\b")
MIGRATION_RATE = re.compile(r"migration rates?\b|\brates? of (\w+ ){0,2}\w*migration|\bshare of (the )?population")
SUM_OVER_YEARS = re.compile(r"\b(totals?(?! fertility)|sums?|cumulative)\b|(?<!per )\byears? (net )?\w*migra")
HORIZON = re.compile(r"\b(next|coming|last|past|previous|recent) \w+ (years|decades?)\b|\b(next|last) decade")
GIVE_PEOPLE_A_YEAR = "Give the number of people a year"


def _count_positions(fit: Fit) -> list[int]:
    """The columns whose headers may state the scale. Assumptions state theirs row by row, in `yearly_people`."""
    if fit.layout.gives == "assumptions":
        return []
    events = [at for at, name in enumerate(fit.names) if name in EVENTS and name in fit.layout.known]
    return [*fit.counts, *events]


def _label(fit: Fit, position: int) -> str:
    """A header keeps its unit when a description renames it."""
    own, cell = fit.header.own[position], fit.cell(position)
    return cell if position not in fit.header.renamed else f"{own} ({cell})"


def _scale_of_label(table: Table, label: str, remedy: str) -> str | None:
    """The scale that a count's own header, or the label of its row, states."""
    unit = read_unit(label)
    if unit.unknown:
        raise table.error(f"{label!r} has a unit that is not understood, {unit.unknown!r}. {remedy}.")
    if unit.per:
        raise table.error(f"{label!r} holds percentages or rates, and not counts. {remedy}.")
    return unit.scale


def _scales_in_remarks(table: Table, fit: Fit) -> Iterator[str | None]:
    """A title is about the counts. A note at the foot, or in a cell, may be about anything."""
    spare = fit.spare(table)
    cells = (value for name in spare for value in table.distinct(name)[: meanings.FEW] if not value.isdigit())
    yield from (scale_in(value) for value in cells if ONLY_A_UNIT.fullmatch(value))
    unread = [meanings.words(fit.cell(at)) for at in list(spare.values())[:MOST_LABELS] if fit.header.holds_numbers(at)]
    for line in table.remarks:
        for clause in re.split(r"[.;] ", NO_UNIT.sub("", line)):
            unit, text, is_note = read_unit(clause), meanings.words(clause), line in table.footer
            if not unit.scale and not (unit.unknown and not unit.per):
                continue
            is_of_people = (fit.layout.counted or meanings.PEOPLE).search(text) or OF_MIGRATION.search(text)
            names_another = any(each and f"{each} " in text for each in unread)
            if not is_of_people and (names_another or (is_note and meanings.OTHER_THING.search(text))):
                continue
            if unit.unknown:
                cause = f"{clause[:80]!r} has a unit that is not understood, {unit.unknown!r}."
                raise table.error(f"{cause} In a description, write `unit:` and one of {', '.join(UNITS)}.")
            if not STATED.search(clause) or (is_note and not is_of_people and not ONLY_A_UNIT.fullmatch(clause)):
                first_counts = [each for at in _count_positions(fit)[:1] for each in fit.header.values(at)]
                cause = f"{clause[:80]!r} may or may not give the unit of its counts."
                if any(numbers.roughly(each) > MOST_THOUSANDS for each in first_counts):
                    raise table.error(cause, proposal={"unit": "people"})
                raise table.error(f"{cause} In a description, write `unit: people` or `unit: {unit.scale}`.")
            yield unit.scale


def _refuse_title_of_other_things(table: Table, fit: Fit) -> None:
    titles = list(map(meanings.words, table.title))
    if counted := fit.layout.counted:
        is_said = any(map(counted.search, (*titles, *map(meanings.words, fit.header.cells))))
        name = meanings.words(table.path.stem)
        titles = [] if is_said else titles + [name] * (not counted.search(name))
    others = (title for title in titles if OTHER_TITLE.fullmatch(title) or (counted and NO_HOUSEHOLDS.search(title)))
    if title := next(others, None):
        cause = f"its title or name, {title[:80]!r}, says that it counts no {fit.layout.kind if counted else 'people'}."
        raise table.error(f"{cause} If it does, write `unit: people` in {table.description.path.name}.")


def _scales_in_headers(table: Table, fit: Fit) -> list[str | None]:
    remedy = f"Give the counts themselves, or their `unit` in {table.description.path.name}"
    by_scale = {_scale_of_label(table, _label(fit, at), remedy): at for at in reversed(_count_positions(fit))}
    if None in by_scale and len(by_scale) > 1:
        bare, marked = by_scale[None], next(at for scale, at in by_scale.items() if scale)
        # Of a row of years, only the first may state the unit. Different things, such as births and deaths, each must.
        are_different_things = "deaths" in fit.layout.counts or "measure" in fit.across
        if are_different_things or fit.header.ratio([bare], marked) > MOST_BETWEEN_YEARS:
            own = fit.header.own
            raise table.error(f"column {own[marked]!r} has a unit that {own[bare]!r} lacks. Give them one unit.")
    return list(by_scale)


def _only_scale(table: Table, scales: list[str | None]) -> str | None:
    stated = sorted(set(filter(None, scales)))
    if len(stated) > 1:
        raise table.error(f"speaks of both {' and '.join(stated)}. Give its `unit` in a description.")
    return stated[0] if stated else None


def _with_scale(table: Table, scale: str) -> Table:
    if UNITS[scale] > 1:
        source = "its description" if table.description["unit"] else "the file"
        table.note(f"Its counts are multiplied by {UNITS[scale]:,.0f}, as {source} says.", "counts_scaled")
    return replace(table, unit=UNITS[scale])


def _warn_of_scale_in_name(table: Table) -> None:
    if hint := read_unit(table.path.name).scale:
        text = f"Its name speaks of {hint}, but its counts are taken as they stand. A description can give a unit."
        table.note(text, severity="warning")


def scaled(table: Table, fit: Fit) -> Table:
    """The table with its `unit`: as its description says, or else its counts' headers and the words around them."""
    if table.description["unit"]:
        return _with_scale(table, table.description["unit"])
    if fit.layout.gives == "assumptions":
        return _with_scale(table, _only_scale(table, list(_scales_in_remarks(table, fit))) or "people")
    if not fit.layout.counts:
        return table
    _refuse_title_of_other_things(table, fit)
    scale = _only_scale(table, [*_scales_in_headers(table, fit), *_scales_in_remarks(table, fit)])
    if not scale:
        _warn_of_scale_in_name(table)
    elif fit.header.grid.shown_in_thousands & set(_count_positions(fit)):
        raise _shown_in_thousands(table, scale)
    return _with_scale(table, scale or "people")


def _shown_in_thousands(table: Table, scale: str) -> UserError:
    cause = f"speaks of {scale}, but its cells are formatted to show their numbers in {scale}, and may hold people."
    return table.error(f"{cause} In a description, write `unit: people` or `unit: {scale}`, for what the cells hold.")


def _is_for_another_period(text: str) -> bool:
    unit, words = read_unit(text), meanings.words(text)
    if not unit.other_period:
        return False
    if SUM_OVER_YEARS.search(words):  # "Annual report of five-year migration"
        return True
    # "Assumptions for the next 25 years", or "Migration at its average of the last ten years"
    is_only_a_horizon = HORIZON.search(words) and ("average" in words or not OF_MIGRATION.search(words))
    return not unit.is_yearly and not is_only_a_horizon


def _refuse_unless_people_a_year(table: Table, text: str, remedy: str) -> None:
    unit = read_unit(text)
    if unit.per or MIGRATION_RATE.search(meanings.words(text)):
        raise table.error(f"{text[:80]!r} says that migration is a rate, which is not supported. {remedy}.")
    if _is_for_another_period(text):
        cause = f"{text[:80]!r} says that migration is for another period than a year."
        raise table.error(f"{cause} {remedy}.")


def yearly_people(table: Table, labels: list[str]) -> Table:
    """The table of assumptions with the `unit` of its migration, which must be people a year.

    `labels` are the words that name each series of migration: its header, or the label and the unit in its row.
    """
    if table.description["unit"] or not labels:
        return table
    remedy = f"{GIVE_PEOPLE_A_YEAR}. If the figures are that already, write `unit: people` in a description"
    names = [table.path.stem] if OF_MIGRATION.search(meanings.words(table.path.stem)) else []
    for line in (*table.remarks, *names):
        for clause in re.split(r"[.;] ", line):
            words = meanings.words(clause)
            is_of_vital_rates = OF_VITAL_RATES.search(words) and not OF_MIGRATION.search(words)
            if not is_of_vital_rates and not words.startswith("source"):
                _refuse_unless_people_a_year(table, clause, remedy)
    for label in labels:
        _refuse_unless_people_a_year(table, label, GIVE_PEOPLE_A_YEAR)

    by_scale = {_scale_of_label(table, label, GIVE_PEOPLE_A_YEAR): label for label in labels}
    in_remarks = next(name for name, size in UNITS.items() if size == table.unit) if table.unit > 1 else None
    scale = _only_scale(table, [*by_scale, in_remarks])
    if scale and not in_remarks and None in by_scale:
        raise table.error(f"{by_scale[scale]!r} has a unit that {by_scale[None]!r} lacks. Give them one unit.")
    if not scale:
        _warn_of_scale_in_name(table)
    elif table.has_cells_shown_in_thousands:
        raise _shown_in_thousands(table, scale)
    return _with_scale(table, scale or "people")


def refuse_rates_as_counts(table: Table) -> None:
    """For counts that could be of any size, so that only the title can show them to be rates."""
    said = next((line for line in (*table.title, table.sheet) if read_unit(line).per), None)
    if said and not table.description["unit"]:
        cause = f"says {said[:60]!r}, so its counts may be rates. If they are rates, call their column `rate`"
        raise table.error(f"{cause}. If they are counts, write `unit: people` in {table.description.path.name}.")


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
