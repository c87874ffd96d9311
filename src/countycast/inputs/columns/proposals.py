"""Words the refusal of a table that fits no layout, and proposes a description file that would make it fit."""

import re
from datetime import date
from pathlib import Path

import numpy as np

from countycast.errors import UserError
from countycast.inputs.columns import dating, described, meanings, wide, wide_columns
from countycast.inputs.columns.fit import Fit
from countycast.inputs.columns.layout import Layout
from countycast.inputs.tables import numbers
from countycast.inputs.tables.descriptions import Keys, UnclearTableError
from countycast.inputs.tables.table import SEE_INSPECT, Table, UnreadKeyError, quoted
from countycast.inputs.values import labels
from countycast.wording import first_few, in_words

MOST_COLUMNS_TRIED = 100
MOST_NAMED = 6  # headers or values in one sentence
PEOPLE_A_YEAR = " Migration must be in people a year, and not the total for the period."
NAMED_BY_USERS = ("area_name", "scenario")


def _as_counts(fit: Fit, free: list[int]) -> list[int]:
    """The columns that say they are of people, or else those that may be."""
    texts = {at: meanings.words(fit.cell(at)) for at in free if fit.header.holds_numbers(at)}
    others = (meanings.OTHER_THING, meanings.STATISTIC, meanings.FLOW, meanings.SOME_PEOPLE, wide.MEASURES["deaths"])
    found = [at for at, text in texts.items() if not any(pattern.search(text) for pattern in others)]
    return [at for at in found if meanings.PEOPLE.search(texts[at])] or found


def _candidates(fit: Fit, name: str, kinds: dict[int, str | None]) -> list[int]:
    """Of the columns that are free, by the kind of their cells, those that could be the one of this name."""
    header = fit.header
    if name in NAMED_BY_USERS and name not in fit.layout.in_name:
        texts = [
            at for at in kinds
            if not header.holds_numbers(at) and not meanings.REMARK.search(fit.cell(at).lower())
            and not meanings.is_a_county_header(fit.cell(at))
            and not meanings.SMALLER_PLACE.search(meanings.words(fit.cell(at)))
            and not (name == "scenario" and meanings.is_a_place_header(fit.cell(at)))
        ]  # fmt: skip
        return [at for at in texts if not kinds[at]] or texts
    if name in ("population", "people"):
        return _as_counts(fit, list(kinds))
    found = [at for at in kinds if kinds[at] == name]
    if name == "county":  # a code beside its name is one column
        return [at for at in found if header.holds_numbers(at)] or found
    return [at for at in found if name != "year" or not meanings.OTHER_YEAR.search(meanings.words(fit.cell(at)))]


def _completion(fit: Fit, path: Path) -> tuple[Keys, dict[str, list[str]]]:
    """What would supply the columns that the header lacks; and those that stay open, with their choices."""
    header, known = fit.header, set(fit.layout.known)
    kinds = {
        at: meanings.kind_of(header.values(at))
        for at, name in enumerate(fit.names[:MOST_COLUMNS_TRIED])
        if name not in known and at not in (*fit.columns, *header.ignored) and header.first_value(at)
    }
    columns, constants = {}, {}
    left: dict[str, list[str]] = {}
    titled = dating.in_text(dating.own_words((*header.lines_above, header.grid.sheet or "")))
    # A forecast's title may well name the year in which it was made.
    is_titled = titled and ("scenario" not in known or titled.year > date.today().year)
    for name in sorted(fit.lacking, key=lambda name: (name in fit.layout.counts, name in NAMED_BY_USERS)):
        if len(found := _candidates(fit, name, kinds)) == 1:
            del kinds[at := found[0]]
            is_name = name == "county" and not header.holds_numbers(at)
            columns[header.own[at]] = "county_name" if is_name else "county_fips" if name == "county" else name
            year = wide.YEAR.search(meanings.words(fit.cell(at)))
            if year and name in fit.layout.counts and left.get("year") == []:
                del left["year"]
                constants["year"] = year[1]
        elif name == "year" and titled and is_titled and not found:
            constants[name] = str(titled.year)
        elif name == "scenario":
            constants |= {} if name in fit.layout.in_name else {name: wide_columns.bare_name(path)}
        else:
            left[name] = [header.own[at] for at in found or [at for at in kinds if kinds[at] == name]]
    return {key: value for key, value in (("columns", columns), ("set", constants)) if value}, left


def _refusal_of_spans(path: Path, fit: Fit) -> UserError | None:
    """For a table that lacks years because it has spans of years instead, in its header or in its rows."""
    reminder = PEOPLE_A_YEAR if fit.layout.gives == "assumptions" else ""
    if span := next(filter(labels.SPAN.search, fit.header.own), None):
        instruction = fit.header.description.instruction({"columns": {span: "YYYY"}})
        return UserError(
            f"{path}: column {span!r} spans several years, but each figure must be for one year. "
            f"Change the header to one year, or {instruction}.{reminder}"
        )
    if span := next(filter(labels.SPAN.fullmatch, fit.header.row_below), None):
        return UserError(
            f"{path}: the rows are for spans of years, such as {span!r}, but each figure must be for one year. "
            f"Give each row one year, in a column `year`.{reminder}"
        )
    return None


def _how_to_supply(fit: Fit, left: dict[str, list[str]]) -> str:
    """`left` has the columns that the table lacks, each with the headers under which it may be."""
    sentences = [
        f"The {name} may be in column {in_words(quoted(headers[:MOST_NAMED]), 'or')}."
        for name, headers in left.items()
        if headers
    ]
    description = fit.header.description
    if left.get("year") == []:
        sentences.append(f"If all rows are for one year, {description.instruction({'set': {'year': 'YYYY'}})}.")
    else:
        wanted = next((name for name in left if name not in fit.layout.in_name), next(iter(left)))
        instruction = description.instruction({"columns": {"HEADER": wanted}})
        sentences.append(f"If a column has the {wanted}, {instruction}. Put that column's header in place of HEADER.")
    return " ".join(sentences)


def unknown_layout(path: Path, folder: str, layouts: list[Layout], misses: list[Fit]) -> UserError:
    # Only a row with some word that is known can be told from a title.
    near = [fit for fit in misses if fit.layout.needs and (fit.understood() or all(fit.header.cells[:2]))]
    near = [fit for fit in near if fit.understood() or np.isnan(list(map(numbers.roughly, fit.header.cells))).all()]
    first_lines = sorted({fit.header.line for fit in near if not fit.understood()})[:2]
    near = [fit for fit in near if fit.understood() or fit.header.line in first_lines]
    completed = [(fit, *_completion(fit, path)) for fit in near]
    completed = [each for each in completed if each[0].understood() or not each[2]]
    if not completed:
        cause = f"{path}: countycast does not recognize any column of this file as an input for {folder}/."
        needs = [layout.needs for layout in layouts if layout.needs]
        return UserError(" ".join([cause, *needs, "Fix the header, or move the file out of that folder."]))

    def nearness(each: tuple[Fit, Keys, dict[str, list[str]]]) -> tuple[int, ...]:
        fit, _, left = each
        is_named = any(name in fit.layout.known for name in fit.names)  # a row of small numbers looks like ages
        return not left, is_named, -len(left), len(fit.understood()) + len(fit.columns), -len(fit.lacking)

    fit, proposal, left = max(completed, key=nearness)
    described.refuse_unread(fit)
    lacking = [name for name in fit.lacking if name not in fit.layout.in_name or name != "scenario"] or ["population"]
    if "year" in left and (refusal := _refusal_of_spans(path, fit)):
        return refusal
    cause = (
        f"{path}: the header has no {in_words(lacking, 'or')} column that countycast recognizes. "
        f"Of the inputs for {folder}/, the file is most like a table of {fit.layout.kind or fit.layout.gives}. "
        f"{fit.layout.needs}"
    )
    if fit.understood():
        cause += f" This much of the header was recognized: {'; '.join(fit.understood())}."
    if left:
        return UserError(f"{cause} {_how_to_supply(fit, left)} {SEE_INSPECT}")
    sheet = {"sheet": fit.header.grid.sheet} if fit.header.grid.sheet else {}
    return UnclearTableError(cause, fit.header.description.merged(sheet | proposal))


def for_unread_key(error: UnreadKeyError, fit: Fit) -> UserError:
    """Rows that differ in one unread column are scenarios, parts of a whole, or versions of which one is wanted."""
    table: Table = error.table
    own, values = table.headers[error.column], [value for value in table.distinct(error.column) if value]
    may_be_scenarios = "scenario" in fit.layout.wide and "scenario" not in {*fit.names, *fit.across, *fit.constants}
    are_scenarios = re.search("scenario|series|variant|projection", own.lower()) or all(
        meanings.SCENARIO.search(meanings.words(value)) for value in values
    )
    whole = [
        value for value in values if re.fullmatch(rf"(?i)(total |all )?{meanings.PEOPLE.pattern}|total|all", value)
    ]
    if len(whole) == 1:
        return table.error(error.cause, error.line, {"where": {own: whole}})
    if may_be_scenarios and are_scenarios:
        return table.error(error.cause, error.line, {"columns": {own: "scenario"}})
    sentences = [
        error.cause,
        f"That column has {first_few(quoted(values), MOST_NAMED, 'value')}.",
        "If the rows are parts of a whole, add them up into one row.",
        f"To keep only the rows with one value, {table.description.instruction({'where': {own: ['VALUE']}})}.",
    ]
    if may_be_scenarios:
        as_scenarios = table.description.line({"columns": {own: "scenario"}})
        sentences.append(f"If the values are scenarios, write {as_scenarios} there instead.")
    return table.error(" ".join(sentences), error.line)
