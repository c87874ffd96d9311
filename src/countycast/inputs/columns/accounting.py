"""Accounts for what the reader of a user's table does not read: it is told of, or it stops the build.

`rules.py` has the rule for each kind of column, in their order.
"""

import re
from dataclasses import replace
from functools import reduce

import pandas as pd

from countycast.inputs.columns import county_labels, meanings, rules, units
from countycast.inputs.columns.fit import Fit
from countycast.inputs.columns.layout import Verdict
from countycast.inputs.columns.unread import ReadColumns, UnreadColumn
from countycast.inputs.tables.descriptions import MOST_PROPOSED, merge
from countycast.inputs.tables.table import ANY_COUNTS, Table, quoted
from countycast.wording import counted, first_few

ROUTINE = ("rows_left_out", "columns_left_out", "sheets_left_out")
MOST_NAMED = 3  # lines or columns in one message
NAMES_THE_COUNTY = Verdict("only names the county, and was checked against the county that is read")


def _note_remarks(table: Table, is_own: bool) -> None:
    for lines, where in ((table.title, "above the header"), (table.footer, "below the table")):
        if lines and "Query Parameters:" not in lines:
            has_numbers = any(re.search(r", (?!(19|20)\d\d\b)[\d,.]{3,}(, |$)", line) for line in lines)
            shown = first_few(quoted(lines), MOST_NAMED, "line")
            if len(lines) == 1:
                text = f"1 line {where} is read as a title or a note, and not as data: {shown}."
                remedy = "It contains numbers. If it is a row of data, move it into the table."
            else:
                text = f"{len(lines):,} lines {where} are read as titles or notes, and not as data: {shown}."
                remedy = "They contain numbers. If any of them is a row of data, move it into the table."
            if has_numbers and is_own:
                table.note(f"{text} {remedy}", "rows_left_out", "warning")
            else:
                table.note(text, "rows_left_out")


def _explanation(table: Table, stops: list[tuple[str, Verdict]]) -> tuple[str, list[str]]:
    """Why one column stops the build, and the headers of the other columns that do.

    The one is the first that the user must decide on. Once none such is left, a description file is proposed.
    """
    own, verdict = next((stop for stop in stops if not stop[1].proposal), stops[0])
    text = f"column {own!r} {verdict.reason}"
    if verdict.offers_ignore:
        text += f" To leave the column out, delete it or {table.description.instruction({'ignore': [own]})}."
    return text, [header for header, _ in stops if header != own]


def account_for(table: Table, fit: Fit) -> None:
    checked = {name for key in ("county", "to") if key in table for name in county_labels.beside(table, fit, key)}
    verdicts: dict[tuple[str, str], list[str]] = {}
    stops: list[tuple[str, Verdict]] = []
    read = ReadColumns(table, fit)
    for name, position in fit.spare(table).items():
        column = UnreadColumn(read, name, position)
        if not column.values or position in fit.header.filtered:
            continue
        is_its_name = name in checked and meanings.kind_of(column.values) in ("county", "state")
        is_its_name &= not any(map(meanings.PART.search, column.values))
        verdict = NAMES_THE_COUNTY if is_its_name else rules.judge(column)
        if verdict.severity != "error":
            verdicts.setdefault((verdict.reason, verdict.severity), []).append(column.own)
        elif len(stops) <= MOST_PROPOSED:
            stops.append((column.own, verdict))
        else:
            cause, _ = _explanation(table, stops)
            raise table.error(
                f"{cause} More than {MOST_PROPOSED} other columns also cannot be read. "
                "To leave out all columns whose headers start alike, use a * in "
                f"{table.description.location}, as in `ignore: [Jobs *]`."
            )
    if stops:
        cause, others = _explanation(table, stops)
        if others:
            shown = first_few(quoted(others), MOST_NAMED, "column")
            cause += f" {counted(len(others), 'other column')} also cannot be read: {shown}."
        proposals = [verdict.proposal for _, verdict in stops]
        proposal = reduce(merge, proposals) if all(proposals) else None
        raise table.error(cause, fit.header.line, proposal)
    for (reason, severity), headers in verdicts.items():
        table.note_columns(headers, reason, severity)


def close(table: Table, fit: Fit, rows: pd.DataFrame) -> None:
    """What can only be told once the table is read into `rows`."""
    layout = fit.layout
    if table.description["unit"] and ANY_COUNTS not in table.used:
        raise table.description.error(
            "unit", "a unit applies only to counts, and this table has none. Remove the `unit` line."
        )
    if layout.counts == ["population"] and layout.folders != "group_quarters":
        units.refuse_shares(table, rows)
    _note_remarks(table, bool(layout.kind))
    if not layout.kind:
        if unread := [table.headers[name] for name in fit.spare(table) if name not in table.used]:
            table.note_columns(unread, "is not needed")
        # What every copy of a publisher's file would say need not fill the summary.
        table.notes[:] = [
            replace(note, check_name=None) if note.check_name in ROUTINE and note.severity == "info" else note
            for note in table.notes
        ]
