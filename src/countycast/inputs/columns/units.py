"""Finds how many people each count stands for, and refuses counts that are rates, shares or no people at all."""

import re
from collections.abc import Iterator
from dataclasses import replace

import pandas as pd

from countycast.inputs.columns import meanings
from countycast.inputs.columns.fit import Fit
from countycast.inputs.columns.layout import EVENTS
from countycast.inputs.tables import numbers
from countycast.inputs.tables.descriptions import UNITS
from countycast.inputs.tables.table import Table
from countycast.inputs.tables.unit_words import UNIT, read_unit, scale_in
from countycast.wording import in_words

# A scale that is plainly given as the unit, as in "Population, in thousands". "Thousands move away" is not.
STATED = re.compile(
    rf"(?:^|\bin |[(\[]|[,:=-] ?|(?=[x\u00d7'\u2019(\d]))(?:{UNIT.pattern})"
    r"(?: of)?(?: (?:people|persons|residents|migrants))?"
    r"(?= ?(?:$|[^\w ])| (?:by|for|in|as|at|on|per year|a year|unless|except)\b)",
    re.IGNORECASE,
)
# "Note: all figures are in thousands."
ONLY_A_SCALE = re.compile(
    r"(?:\W|\d\W|(?:notes?|units?|all|the|figures|values|numbers|counts|data|totals|estimates|projections|are|is|shown"
    rf"|given|expressed|reported|population|in)\b)*(?:{UNIT.pattern})(?: of)?(?: (?:people|persons|residents))?\W*",
    re.IGNORECASE,
)
# "Rounded to the nearest thousand", "thousands of dollars"
NO_SCALE = re.compile(
    r"(?i)\b(rounded (\w+ ){0,3}?|nearest )(hundred|thousand|million)s?|\w+s of (\w+ )?(dollars|jobs|acres)"
)
MOST_BETWEEN_YEARS = 30  # times: columns that differ by more are not in one scale
MOST_THOUSANDS = 10_000  # in the largest county
MOST_LABELS = 50  # of unread columns, that a note may be about
SAYS_SHARES = re.compile(r"%|\b(percent\w*|per cent|shares?|proportions?|distribution)\b", re.IGNORECASE)
# "Table 2. Projected households by county"
OTHER_TITLE = re.compile(
    r"(table [\w.-]+ )?((the|total|number|of|projected|estimated?s?|annual|forecast|future|county|\d+) )*"
    r"(households?|jobs|employment|housing units|dwellings|homes)"
    r"( (by|in|for|forecasts?|projections?|estimates?|\d+)\b.*)?"
)
NO_HOUSEHOLDS = re.compile(
    rf"{meanings.PEOPLE.pattern}|\b(housing|dwellings?|homes|houses|famil(y|ies)|jobs|employment)\b"
)
OF_MIGRATION = re.compile(r"migra|\b(net ?mig|moves|movers)\b")  # for `meanings.words`


def _count_positions(fit: Fit) -> list[int]:
    """The columns whose headers may state the scale. Assumptions state theirs row by row, in migration_units.py."""
    if fit.layout.gives == "assumptions":
        return []
    events = [at for at, name in enumerate(fit.names) if name in EVENTS and name in fit.layout.known]
    return [*fit.counts, *events]


def _label(fit: Fit, position: int) -> str:
    """A header keeps its unit when a description renames it."""
    own, cell = fit.header.own[position], fit.cell(position)
    return cell if position not in fit.header.renamed else f"{own} ({cell})"


def _how_to_state_unit(table: Table) -> str:
    """The end of a sentence, for when nothing shows which unit is right."""
    return f"{table.description.instruction({'unit': 'UNIT'})}, where UNIT is {in_words(list(UNITS), 'or')}"


def _how_to_choose_unit(table: Table, scale: str) -> str:
    return (
        f"If the cells contain plain counts, {table.description.instruction({'unit': 'people'})}. "
        f"If they contain {scale}, write `unit: {scale}` there instead."
    )


def scale_of_label(table: Table, label: str, remedy: str) -> str | None:
    """The scale that a count's own header, or the label of its row, states."""
    unit = read_unit(label)
    if unit.unknown:
        raise table.error(f"{label!r} has a unit that is not understood, {unit.unknown!r}. {remedy}.")
    if unit.per:
        raise table.error(f"{label!r} seems to contain percentages or rates, but counts are needed. {remedy}.")
    return unit.scale


def clauses(line: str) -> list[str]:
    return re.split(r"(?<![A-Z])[.;] ", line)  # but "U.S. counties" is one


def _is_about_something_else(clause: str, is_footnote: bool, fit: Fit, unread_headers: list[str]) -> bool:
    """Such as "Jobs in thousands", beside a column of jobs that is not read."""
    words = meanings.words(clause)
    if _is_about_the_counts(clause, fit):
        return False
    names_unread_column = any(header and f"{header} " in words for header in unread_headers)
    return names_unread_column or (is_footnote and bool(meanings.OTHER_THING.search(words)))


def _is_about_the_counts(clause: str, fit: Fit) -> bool:
    words = meanings.words(clause)
    return bool((fit.layout.counted or meanings.PEOPLE).search(words) or OF_MIGRATION.search(words))


def _scale_of_clause(table: Table, fit: Fit, clause: str, is_footnote: bool) -> str | None:
    """A title is about the counts. A footnote must say that it is, or say nothing but the unit."""
    unit = read_unit(clause)
    if unit.unknown:
        cause = f"the text {clause[:80]!r} has a unit that is not understood, {unit.unknown!r}."
        raise table.error(f"{cause} To state the unit of the counts, {_how_to_state_unit(table)}.")
    is_about_counts = not is_footnote or _is_about_the_counts(clause, fit) or ONLY_A_SCALE.fullmatch(clause)
    if STATED.search(clause) and is_about_counts:
        return unit.scale
    first_counts = [each for at in _count_positions(fit)[:1] for each in fit.header.values(at)]
    cause = f"the text {clause[:80]!r} mentions {unit.scale}, but it is not clear whether the counts are in that unit."
    if any(numbers.roughly(each) > MOST_THOUSANDS for each in first_counts):
        raise table.error(cause, proposal={"unit": "people"})
    raise table.error(f"{cause} {_how_to_choose_unit(table, str(unit.scale))}")


def _scales_in_remarks(table: Table, fit: Fit) -> Iterator[str | None]:
    """In a column of units, in the title, in the sheet's name and in the notes at the foot."""
    spare = fit.spare(table)
    cells = (value for name in spare for value in table.distinct(name)[: meanings.FEW] if not value.isdigit())
    yield from (scale_in(value) for value in cells if ONLY_A_SCALE.fullmatch(value))
    unread = [meanings.words(fit.cell(at)) for at in list(spare.values())[:MOST_LABELS] if fit.header.holds_numbers(at)]
    for line in table.remarks:
        is_footnote = line in table.footer
        for clause in clauses(NO_SCALE.sub("", line)):
            unit = read_unit(clause)
            may_be_a_scale = unit.scale or (unit.unknown and not unit.per)
            if may_be_a_scale and not _is_about_something_else(clause, is_footnote, fit, unread):
                yield _scale_of_clause(table, fit, clause, is_footnote)


def _refuse_title_of_other_things(table: Table, fit: Fit) -> None:
    titles = list(map(meanings.words, table.title))
    if counted := fit.layout.counted:
        is_said = any(map(counted.search, (*titles, *map(meanings.words, fit.header.cells))))
        name = meanings.words(table.path.stem)
        titles = [] if is_said else titles + [name] * (not counted.search(name))
    others = (title for title in titles if OTHER_TITLE.fullmatch(title) or (counted and NO_HOUSEHOLDS.search(title)))
    if title := next(others, None):
        wanted = fit.layout.kind if counted else "people"
        raise table.error(
            f"the title or the file's name, {title[:80]!r}, suggests that the table does not count {wanted}. "
            f"Use a table of {wanted} instead. "
            f"If this table does count {wanted}, {table.description.instruction({'unit': 'people'})}. "
            "That line says that the figures are plain counts."
        )


def _scales_in_headers(table: Table, fit: Fit) -> list[str | None]:
    remedy = f"Give plain counts. If the figures are counts already, {_how_to_state_unit(table)}"
    by_scale = {scale_of_label(table, _label(fit, at), remedy): at for at in reversed(_count_positions(fit))}
    if None in by_scale and len(by_scale) > 1:
        bare, marked = by_scale[None], next(at for scale, at in by_scale.items() if scale)
        # Of a row of years, only the first may state the unit. Different things, such as births and deaths, each must.
        are_different_things = "deaths" in fit.layout.counts or "measure" in fit.across
        if are_different_things or fit.header.ratio([bare], marked) > MOST_BETWEEN_YEARS:
            own = fit.header.own
            raise table.error(
                f"column {own[marked]!r} states a unit, but column {own[bare]!r} does not. "
                "Give both columns in the same unit, and state that unit in both headers."
            )
    return list(by_scale)


def only_scale(table: Table, scales: list[str | None]) -> str | None:
    stated = sorted(set(filter(None, scales)))
    if len(stated) > 1:
        raise table.error(
            f"the table mentions both {in_words(stated)}, but all of its counts must be in one unit. "
            f"To say which, {_how_to_state_unit(table)}."
        )
    return stated[0] if stated else None


def with_scale(table: Table, scale: str) -> Table:
    if UNITS[scale] > 1:
        source = "the description file" if table.description["unit"] else "the table"
        text = f"The counts are multiplied by {UNITS[scale]:,.0f}, because {source} says that they are in {scale}."
        table.note(text, "counts_scaled")
    return replace(table, unit=UNITS[scale])


def confirmed(table: Table, scale: str | None, is_shown_in_thousands: bool) -> str:
    """The scale that the table's words state, unless its file's name or its cells' format gives a reason for doubt."""
    if scale and is_shown_in_thousands:
        raise table.error(
            f"the table says that its counts are in {scale}, but its cells are also formatted to show their numbers in "
            f"{scale}. A cell that shows 3 may contain 3,000, which must not be multiplied again. "
            f"{_how_to_choose_unit(table, scale)}"
        )
    if not scale and (hint := read_unit(table.path.name).scale):
        text = (
            f"The file's name mentions {hint}, but the table does not, so the counts are not multiplied. "
            f"If they are in {hint}, {table.description.instruction({'unit': hint})}."
        )
        table.note(text, severity="warning")
    return scale or "people"


def scaled(table: Table, fit: Fit) -> Table:
    """The table with its `unit`: as its description says, or else its counts' headers and the words around them."""
    if table.description["unit"]:
        return with_scale(table, table.description["unit"])
    if fit.layout.gives == "assumptions":  # their headers and rows are judged later, in migration_units.py
        return with_scale(table, only_scale(table, list(_scales_in_remarks(table, fit))) or "people")
    if not fit.layout.counts:
        return table
    _refuse_title_of_other_things(table, fit)
    scale = only_scale(table, [*_scales_in_headers(table, fit), *_scales_in_remarks(table, fit)])
    is_shown_in_thousands = bool(fit.header.grid.shown_in_thousands & set(_count_positions(fit)))
    return with_scale(table, confirmed(table, scale, is_shown_in_thousands))


def refuse_rates_as_counts(table: Table) -> None:
    """For counts that could be of any size, so that only the title can show them to be rates."""
    lines = [*table.title, table.sheet]
    if table.stacked and all(header.isdigit() for header in table.stacked):
        lines += table.footer  # no header says what the figures are
    said = next((line for line in lines if read_unit(line).per), None)
    if said and not table.description["unit"]:
        raise table.error(
            f"the text {said[:60]!r} suggests that the figures are rates, but they would be read as counts. "
            "If they are rates, add a column `per` that says how many people each rate is for. "
            f"If they are counts, {table.description.instruction({'unit': 'people'})}."
        )


def refuse_shares(table: Table, rows: pd.DataFrame) -> None:
    """`rows` are what was read from the table, with a `population`."""
    if table.description["unit"] or rows.empty or rows.population.max() > 100:
        return
    cause = None
    if said := next(filter(SAYS_SHARES.search, (*table.title, *table.footer)), None):
        cause = f"the table says {said[:60]!r}"
    elif (rows.population % 1).any():
        place = [key for key in ("scenario", "year", "state_fips", "county_fips") if key in rows]
        for keys in (place, [*place, *{"sex"}.intersection(rows)], [key for key in place if key != "county_fips"]):
            sums = rows.population.groupby([rows[key] for key in keys] or (lambda _: 0), dropna=False).sum()
            for whole in (1, 100):
                cause = f"they add up to {whole}" if sums.between(0.99 * whole, 1.01 * whole).all() else cause
    if cause:
        raise table.error(
            f"the numbers seem to be shares and not people, because {cause}. Use a table of counts of people instead."
        )
