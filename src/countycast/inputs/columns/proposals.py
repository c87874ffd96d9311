"""Words the refusal of a table that fits no layout, and proposes a description that would make it fit."""

import re
from pathlib import Path

from countycast.errors import UserError
from countycast.inputs.columns import described, meanings, wide, wide_columns
from countycast.inputs.columns.fit import Fit
from countycast.inputs.columns.layout import Layout
from countycast.inputs.tables.descriptions import Keys, UnclearTableError
from countycast.inputs.tables.table import SEE_INSPECT, Table, UnreadKeyError

MOST_COLUMNS_TRIED = 100
NAMED_BY_USERS = ("area_name", "scenario")


def _as_counts(fit: Fit, free: list[int]) -> int | None:
    """The one column that says it is of people, or else the only one that may be."""
    texts = {at: meanings.words(fit.cell(at)) for at in free if fit.header.holds_numbers(at)}
    others = (meanings.OTHER_THING, meanings.STATISTIC)
    found = [at for at, text in texts.items() if meanings.PEOPLE.search(text) and not meanings.STATISTIC.search(text)]
    found = found or [at for at, text in texts.items() if not any(pattern.search(text) for pattern in others)]
    return found[0] if len(found) == 1 else None


def _completion(fit: Fit, path: Path) -> tuple[Keys, list[str]]:
    """What would supply the columns that the header lacks, and those that nothing would."""
    header, known = fit.header, set(fit.layout.known)
    free = [
        at
        for at, name in enumerate(fit.names[:MOST_COLUMNS_TRIED])
        if name not in known and at not in (*fit.columns, *header.ignored) and header.first_value(at)
    ]
    kinds = {at: meanings.kind_of(header.values(at)) for at in free}
    columns, constants = {}, {}
    left: list[str] = []
    for name in sorted(fit.lacking, key=lambda name: (name in fit.layout.counts, name in NAMED_BY_USERS)):
        plain = [at for at in free if not kinds[at] and not meanings.REMARK.search(meanings.words(fit.cell(at)))]
        found = next((at for at in free if kinds[at] == name), None)
        if name in NAMED_BY_USERS and name not in fit.layout.in_name:
            texts = [
                at for at in free if not header.holds_numbers(at) and not meanings.REMARK.search(fit.cell(at).lower())
            ]
            found = next(
                (at for at in [*plain, *texts] if at in texts and not meanings.is_a_county_header(fit.cell(at))), None
            )
        elif name in ("population", "people"):
            found = _as_counts(fit, free)
        years = set(re.findall(r"\b(?:19|20)\d\d\b", f"{header.title} {header.grid.sheet}"))
        if found is not None:
            free.remove(found)
            is_name = name == "county" and not header.holds_numbers(found)
            year = wide.YEAR.search(meanings.words(fit.cell(found))) if "year" in fit.lacking else None
            columns[header.own[found]] = "county_name" if is_name else "county_fips" if name == "county" else name
            if year and name in fit.layout.counts and "year" in left:
                left.remove("year")
                constants["year"] = year[1]
        elif name == "year" and len(years) == 1:
            constants[name] = years.pop()
        elif name == "scenario":
            constants |= {} if name in fit.layout.in_name else {name: wide_columns.bare_name(path)}
        else:
            left.append(name)
    return {key: value for key, value in (("columns", columns), ("set", constants)) if value}, left


def unknown_layout(path: Path, folder: str, layouts: list[Layout], misses: list[Fit]) -> UserError:
    # Only a row with some word that is known can be told from a title.
    near = [fit for fit in misses if fit.layout.needs and (fit.understood() or all(fit.header.cells[:2]))]
    first_lines = sorted({fit.header.line for fit in near if not fit.understood()})[:2]
    near = [fit for fit in near if fit.understood() or fit.header.line in first_lines]
    completed = [(fit, *_completion(fit, path)) for fit in near]
    completed = [each for each in completed if each[0].understood() or not each[2]]
    start = f"{path}: unknown layout for {folder}/:"
    if not completed:
        needs = [layout.needs for layout in layouts if layout.needs]
        return UserError(" ".join([start, "no column is understood.", *needs, "Or move it away.", SEE_INSPECT]))

    def nearness(each: tuple[Fit, Keys, list[str]]) -> tuple[int, ...]:
        fit, _, left = each
        is_named = any(name in fit.layout.known for name in fit.names)  # a row of small numbers looks like ages
        return not left, is_named, -len(left), len(fit.understood()) + len(fit.columns), -len(fit.lacking)

    fit, proposal, left = max(completed, key=nearness)
    described.refuse_unread(fit)
    lacking = [name for name in fit.lacking if name not in fit.layout.in_name or name != "scenario"] or ["population"]
    cause = f"{start} the header has no {' or '.join(lacking)} column."
    if fit.understood():
        cause += f" Understood: {', '.join(fit.understood())}."
    cause += f" It is most like a table of {fit.layout.kind or fit.layout.gives}. {fit.layout.needs}"
    if left:
        example = "set: {year: 2020}" if "year" in left else f"columns: {{Its header: {left[0]}}}"
        return UserError(f"{cause} A description, {path.name}.yml, can supply one, as in `{example}`. {SEE_INSPECT}")
    sheet = {"sheet": fit.header.grid.sheet} if fit.header.grid.sheet else {}
    return UnclearTableError(cause, fit.header.description.merged(sheet | proposal))


def for_unread_key(error: UnreadKeyError, fit: Fit) -> UserError:
    """Rows that differ in one unread column are scenarios, or versions of which one is wanted."""
    table: Table = error.table
    own, values = table.headers[error.column], [value for value in table.distinct(error.column) if value]
    people = [value for value in values if re.search(rf"{meanings.PEOPLE.pattern}|total|all\b", value.lower())]
    if "scenario" in fit.layout.wide and "scenario" not in {*fit.names, *fit.across, *fit.constants} and not people:
        return table.error(error.cause, error.line, {"columns": {own: "scenario"}})
    cause = f"{error.cause} Keep one kind of row, or add them up if they are parts."
    return table.error(cause, error.line, {"where": {own: (people or values)[:1]}})
