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
from countycast.inputs.tables.table import ANY_COUNTS, Table, listed

ROUTINE = ("rows_left_out", "columns_left_out", "sheets_left_out")


def _note_remarks(table: Table, is_own: bool) -> None:
    for lines, where in ((table.title, "above the header"), (table.footer, "at the foot")):
        if lines and "Query Parameters:" not in lines:
            has_numbers = any(re.search(r", (?!(19|20)\d\d\b)[\d,.]{3,}(, |$)", line) for line in lines)
            text = f"{len(lines)} line(s) {where} are taken for remarks: {listed(list(lines), 3)}."
            if has_numbers and is_own:
                table.note(f"{text} If any is a row of data, move it into the table.", "rows_left_out", "warning")
            else:
                table.note(text, "rows_left_out")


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
        verdict = Verdict("only names the county, and is checked against it") if is_its_name else rules.judge(column)
        if verdict.severity != "error":
            verdicts.setdefault((verdict.reason, verdict.severity), []).append(column.own)
        elif len(stops) <= MOST_PROPOSED:
            stops.append((column.own, verdict))
        else:
            cause = f"column {stops[0][0]!r} {stops[0][1].reason} The same goes for over {MOST_PROPOSED} more."
            raise table.error(f"{cause} In a description, `ignore: [Jobs *]` leaves out all that start alike.")
    if stops:
        own, first = stops[0]
        more = f" The same goes for {listed([each for each, _ in stops[1:]], 3)}." if stops[1:] else ""
        proposals = [verdict.proposal for _, verdict in stops]
        proposal = reduce(merge, proposals) if all(proposals) else None
        raise table.error(f"column {own!r} {first.reason}{more}", fit.header.line, proposal)
    for (reason, severity), headers in verdicts.items():
        table.note_columns(headers, reason, severity)


def close(table: Table, fit: Fit, rows: pd.DataFrame) -> None:
    """What can only be told once the table is read into `rows`."""
    layout = fit.layout
    if table.description["unit"] and ANY_COUNTS not in table.used:
        raise table.description.error("unit", "the table has no counts that it would apply to. Remove the key.")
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
