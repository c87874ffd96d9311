"""Accounts for what the reader of a user's table does not read: it is told of, or it stops the build."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import cache, cached_property, reduce

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from countycast.inputs.columns import county_labels, meanings, units, wide
from countycast.inputs.columns.fit import Fit
from countycast.inputs.columns.layout import Verdict
from countycast.inputs.tables import numbers
from countycast.inputs.tables.descriptions import MOST_PROPOSED, UNITS, Keys, merge
from countycast.inputs.tables.table import ANY_COUNTS, DETAIL, KEYS, UNIT, Table, column_key, listed
from countycast.inputs.values import county_codes, labels

LABEL_ENDING = re.compile("(name|label|descr|desc|description|code|id)$")
PARSERS: dict[str, Callable[[str], object]] = {"state": labels.state, "sex": labels.sex, "year": labels.year}
CENSUS_REGION = re.compile("northeast|midwest|south|west|[1-4]", re.IGNORECASE)
ROUTINE = ("rows_left_out", "columns_left_out", "sheets_left_out")
LABEL = Verdict("is a label or a remark")
NO_PEOPLE = Verdict("holds no count of people")
MAY_BE_PEOPLE = "may hold people, but is not understood. Say what it is under columns, or ignore it."


class _Read:
    """What is read of a table, worked out once for all of its other columns."""

    def __init__(self, table: Table, fit: Fit) -> None:
        self.table, self.fit = table, fit
        self.keys = [key for key in KEYS if key in table]
        self.first_alike = cache(self._first_alike)

    def sizes(self, name: str) -> NDArray[np.float64]:
        codes, texts = self.table.coded(name)
        return np.array([numbers.roughly(text) for text in texts])[codes]

    @cached_property
    def counts(self) -> NDArray[np.float64]:
        """The first columns of counts, and last their sum."""
        counts = [self.sizes(self.fit.names[at]) for at in self.fit.counts[: meanings.MOST_LOOKED_AT]]
        return np.array([*counts, np.sum(counts, axis=0)])

    @cached_property
    def by_year(self) -> dict[str | None, int]:
        """The position of each year's first column of counts."""
        return {dict(column.keys).get("year", ""): at for at, column in reversed(self.fit.columns.items())}

    @cached_property
    def has_total(self) -> bool:
        return len({frozenset(each.dimensions) for each in self.fit.columns.values()}) > 1

    def _first_alike(self, *keys: str) -> NDArray[np.intp]:
        """For each row, the position of the first that has the same keys."""
        rows = self.table.rows
        groups = rows.groupby(list(keys), observed=True).ngroup() if keys else np.zeros(len(rows), int)
        return np.unique(groups, return_index=True)[1][groups]


class _Column:
    """One that is not read, beside those that are."""

    def __init__(self, read: _Read, name: str, position: int) -> None:
        self.read, self.table, self.fit, self.name, self.position = read, read.table, read.fit, name, position
        self.own, self.cell = self.table.headers[name], self.fit.cell(position)
        self.words = meanings.words(self.cell)
        self.codes, texts = self.table.coded(name)
        self.values = list(filter(None, texts))

    def says(self, *patterns: re.Pattern[str]) -> bool:
        return any(pattern.search(self.words) for pattern in patterns)

    def stop(self, reason: str, proposal: Keys | None = None) -> Verdict:
        return Verdict(reason, "error", proposal)

    def lacks(self, key: str | None) -> bool:
        return key in self.fit.layout.known and key not in self.table and key not in self.fit.across

    @cached_property
    def first_sizes(self) -> np.ndarray:
        return np.array([numbers.roughly(value) for value in self.values[: 3 * meanings.FEW]])

    def follows(self, *keys: str) -> bool:
        """Whether these keys settle its value."""
        return bool((self.codes[self.read.first_alike(*keys)] == self.codes).all())

    @cached_property
    def spelt_key(self) -> str | None:
        """The key of which its header is another spelling."""
        texts = {column_key(self.cell), LABEL_ENDING.sub("", column_key(self.cell))}
        synonyms = self.fit.layout.synonyms
        keys = (key for key in self.fit.layout.known if key not in self.fit.layout.counts)
        return next((key for key in keys if texts & {column_key(key), *synonyms.get(key, ())}), None)


def _as_key(column: _Column) -> Verdict | None:
    """A column that says whose row it is must be read, or agree with the one that is."""
    table, key = column.table, column.spelt_key
    if key and key in table and key not in ("county", "to"):
        for given, other in table.rows[[key, column.name]].drop_duplicates().itertuples(index=False):
            parse = PARSERS.get(key)
            is_coded = key != "state" and (given.isdigit() or other.isdigit())
            is_known = parse and not is_coded and meanings.all_are(parse, [given, other])
            if (other and not given and not labels.TOTAL.fullmatch(other)) or (
                parse and is_known and parse(given) != parse(other)
            ):
                return column.stop(
                    f"has {other!r} where {key} is {given!r}. Correct one of them.", None if given else {}
                )
        return LABEL
    if not key and not column.says(meanings.STATISTIC) and "source" not in column.words:
        key = meanings.kind_of(column.values)
        if key == "race" and "race" in table and meanings.all_are(labels.is_hispanic, column.values):
            key = "origin"
        if key == "year" and len(column.values) == 1 and "year" not in column.fit.from_name:
            return None
    is_all = all(map(labels.TOTAL.fullmatch, column.values))
    if column.lacks(key) and not is_all and not (key == "state" and _has_whole_codes(table)):
        read_as = "county_name" if key == "county" and not column.values[0].isdigit() else key
        return column.stop(f"seems to give each row's {key}, but is not read.", {"columns": {column.own: read_as}})
    if column.lacks("county") and not is_all and meanings.PLACE.fullmatch(column_key(column.cell)):
        has_states = "state" in table and len(table.distinct("state")) > 1
        is_region = "region" in column.words and (has_states or all(map(CENSUS_REGION.fullmatch, column.values)))
        if not (is_region or all(map(county_codes.state_named, column.values))):
            if all(value.isdigit() and len(value) < 4 for value in column.values) and "state" in table:
                return column.stop("may give each row's county.", {"columns": {column.own: "county_fips"}})
            cause = f"names a place, {column.values[0]!r}, that is no county or state. Give each county's own rows"
            return column.stop(f"{cause}; or, if these are a whole state's, `ignore` it in a description.", {})
    return None


def _has_whole_codes(table: Table) -> bool:
    return "county" in table and all(re.fullmatch(r"\d{4,5}|.*, .*", code) for code in table.distinct("county"))


def _is_checked(column: _Column, may_be_a_part: bool) -> bool:
    """Whether it is a row's number, one of the counts again, their sum, or the same in rows whose counts differ."""
    read, sizes = column.read, column.read.sizes(column.name)
    if len(sizes) > 2 and (np.diff(sizes) == 1).all():
        return True
    counts = read.counts[-1:] if may_be_a_part else read.counts
    if ((np.abs(counts - sizes) <= 1) | (np.isnan(counts) & np.isnan(sizes))).all(axis=1).any():
        return True
    for key in read.keys if len(sizes) > 2 and not column.says(meanings.SCENARIO) else ():
        others = [other for other in read.keys if other != key]
        if read.first_alike(key).any() and column.follows(*others):
            return bool((read.first_alike(*others) != np.arange(len(sizes))).any())
    return False


def _as_numbers(column: _Column) -> Verdict:
    fit, sizes = column.fit, column.first_sizes
    unit = next((name for name, size in UNITS.items() if len(sizes) == 1 and sizes[0] == size > 1), None)
    if fit.counts and column.says(meanings.MEASURE, meanings.WEIGHT) and unit:
        return column.stop("may give the unit of the counts.", {"ignore": [column.own], "unit": unit})
    if column.says(meanings.WEIGHT) and fit.counts and (sizes != 1).any():
        return column.stop("may weigh the counts, and no weight is applied. Give whole people.")
    if not fit.counts or column.says(meanings.STATISTIC) or np.nanmax(np.abs(sizes)) <= 1:
        return NO_PEOPLE
    header = wide.parse_header(column.cell)
    year = dict(header.keys).get("year") if header else None
    reference = column.read.by_year.get(year, fit.counts[0])
    is_alike = 1 / meanings.ALIKE <= fit.header.ratio([column.position], reference) <= meanings.ALIKE
    is_rival = is_alike and "scenario" in fit.layout.wide and "scenario" not in column.table
    is_part = column.says(meanings.HOUSEHOLD_PEOPLE, meanings.QUARTERS_PEOPLE)
    names_people = bool(meanings.PEOPLE.search(meanings.words(fit.cell(reference))))
    if column.says(meanings.OTHER_THING, meanings.FLOW) and not is_part:
        if is_rival and column.says(meanings.SCENARIO) and not names_people:
            name = re.sub(r"[\W_]*(19|20|21)\d\d[\W_]*", " ", column.cell).strip()
            proposal = {"columns": {column.own: f"scenario {name} {year or ''}".strip()}}
            return column.stop("may be a scenario, or may count something other than people.", proposal)
        return NO_PEOPLE
    is_split = bool(fit.across & set(DETAIL))
    is_keyed = bool(header and header.keys)
    if is_part or (column.says(meanings.SOME_PEOPLE) and names_people and not is_split):
        return Verdict("holds only some of the people", "warning")
    if is_keyed and header and not header.rest and not header.dimensions & fit.across:
        return Verdict("is of another year" if year else "only splits the people that are read", "warning")
    if _is_checked(column, is_split and bool(header and header.rest)):
        return Verdict("repeats or adds up other figures")
    says_people = column.says(meanings.PEOPLE) or bool(header and not header.rest)
    if "year" in fit.across and says_people and not year and not is_keyed:
        return Verdict("has no year", "warning")
    if says_people or is_alike or (fit.columns and is_keyed) or (is_split and not column.read.has_total):
        return column.stop(MAY_BE_PEOPLE)
    return Verdict("is not understood, and is unlike the counts in size", "warning")


def _as_text(column: _Column) -> Verdict:
    values, layout = column.values[: meanings.MOST_LOOKED_AT], column.fit.layout

    def keeping(good: list[str]) -> Keys | None:
        return {"where": {column.own: good}} if good else None

    if layout.counts and any(map(UNIT.fullmatch, values)) and len(set(map(units.named_in, values))) > 1:
        return column.stop("gives its rows different units. Keep those of one unit.", keeping(values[:1]))
    if column.says(meanings.SWITCH) and (off := list(filter(meanings.PART_OR_OFF.fullmatch, values))):
        cause = f"says {off[0]!r}, so some rows may not be meant to count."
        return column.stop(cause, keeping([value for value in values if value not in off]))
    if column.says(meanings.LABEL) and not column.says(meanings.MEASURE):
        return LABEL
    if "population" in layout.counts and layout.folders not in ("group_quarters", "components"):
        longest = 99 if column.says(meanings.MEASURE) else 2 if len(values) <= meanings.FEW else 0
        short = [value for value in values if len(value.split()) <= longest]
        others = [each for each in short if meanings.is_not_people(each) and not meanings.SCENARIO.search(each.lower())]
        if others and not (len(values) == 1 and meanings.PEOPLE.search(values[0].lower())):
            if good := [value for value in values if value not in others]:
                return column.stop(f"says {others[0]!r}, so some rows may not count people.", keeping(good))
            return column.stop(
                f"says {others[0]!r}. If its rows are people all the same, `ignore` it in a description.", {}
            )
        if others or (len(values) == 1 and meanings.SOME_PEOPLE.search("".join(short).lower())):
            return Verdict(f"says {values[0]!r}, yet its rows are taken for everyone", "warning")
    if column.lacks("scenario") and len(values) > 1 and all(meanings.SCENARIO.search(v.lower()) for v in values):
        return column.stop("seems to give each row's scenario, but is not read.", {"columns": {column.own: "scenario"}})
    if len(values) == 1 or any(map(column.follows, column.read.keys)):
        return LABEL
    return Verdict("is not understood", "warning")


def _judge(column: _Column) -> Verdict:
    fit = column.fit
    if column.position in fit.left_out:
        return Verdict(fit.left_out[column.position])
    is_numbers = 2 * np.isnan(column.first_sizes).sum() <= len(column.first_sizes)
    if column.says(meanings.REMARK):
        return LABEL
    own_rule = fit.layout.others and fit.layout.others(column.cell, column.values)
    return _as_key(column) or own_rule or (_as_numbers(column) if is_numbers else _as_text(column))


def _note_remarks(table: Table, is_own: bool) -> None:
    for lines, where in ((table.title, "above the header"), (table.footer, "at the foot")):
        if lines and "Query Parameters:" not in lines:
            has_numbers = any(re.search(r", [\d,.]{3,}(, |$)(?<!(19|20)\d\d)", line) for line in lines)
            text = f"{len(lines)} line(s) {where} are taken for remarks: {listed(list(lines), 3)}."
            table.note(text, "rows_left_out", "warning" if has_numbers and is_own else "info")


def account_for(table: Table, fit: Fit) -> None:
    checked = {name for key in ("county", "to") if key in table for name in county_labels.beside(table, fit, key)}
    verdicts: dict[tuple[str, str], list[str]] = {}
    stops: list[tuple[str, Verdict]] = []
    read = _Read(table, fit)
    for name, position in fit.spare(table).items():
        column = _Column(read, name, position)
        if not column.values or position in fit.header.filtered:
            continue
        is_its_name = name in checked and meanings.kind_of(column.values) in ("county", "state")
        is_its_name &= not any(map(meanings.PART.search, column.values))
        verdict = Verdict("only names the county, and is checked against it") if is_its_name else _judge(column)
        if verdict.severity != "error":
            verdicts.setdefault((verdict.reason, verdict.severity), []).append(column.own)
        elif len(stops) <= MOST_PROPOSED:
            stops.append((column.own, verdict))
        else:
            cause = f"column {stops[0][0]!r} {stops[0][1].reason} So do over {MOST_PROPOSED} more."
            raise table.error(f"{cause} In a description, `ignore: [Jobs *]` leaves out all that start alike.")
    if stops:
        own, first = stops[0]
        more = f" So may {listed([each for each, _ in stops[1:]], 3)}." if stops[1:] else ""
        proposals = ({"ignore": [each]} if verdict.proposal is None else verdict.proposal for each, verdict in stops)
        raise table.error(f"column {own!r} {first.reason}{more}", fit.header.line, reduce(merge, proposals))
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
