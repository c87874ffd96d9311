"""Reads ages, from `0-4` and `85 and over` to the dates that Excel makes of `5-9`."""

import calendar
import re
from itertools import pairwise

import pandas as pd

from countycast.inputs.tables.table import Table

OPEN_END = 999
TOP_GROUP = 85
OLDEST = 125
MONTHS = {name.lower(): number for number, name in enumerate(calendar.month_abbr) if name}
DATE_VICTIMS = ((1, 4), (5, 9), (10, 14))  # the only age groups that can pass for a date
ADD_MISSING_AGES = "Add the missing rows, so that the table covers every age."

Band = tuple[int, int | None]  # no end: a bare number, which runs up to the next age in the table


def parse_band(value: str) -> Band:
    text = re.sub(r"\b(aged?s?|years?|yrs?|old|of|total)\b|^age[sd]?|(?<=\d)(y|yrs?|years?)\b", "", value.lower())
    text = re.sub("[\u2010-\u2015\u2212_]", "-", text).strip()
    text = re.sub(r"^-(?=\d+\D)|-?(to|under)-", r"\1 ", text).strip()
    if match := re.fullmatch(r"(\d{1,3})(?:[.,]0+)?", text):
        if int(match[1]) > OLDEST:
            raise ValueError("is not an age. Write an age group such as 0-4 or 85+. If the row is a total, remove it.")
        return int(match[1]), None
    if (match := re.fullmatch(r"(\d{1,3}) *(?:-|to|through|thru|and) *(\d{1,3})", text)) and int(match[1]) <= int(
        match[2]
    ):
        return int(match[1]), int(match[2])
    if match := re.fullmatch(r"(?:under|less than|<) *([1-9]\d?)", text):
        return 0, int(match[1]) - 1
    if match := re.fullmatch(
        r"(\d{1,3})[ -]*(?:\+|plus|p|up|(?:and|or|&)[ -]*(?:over|older|up|above|more))|>= *(\d+)", text
    ):
        return int(match[1] or match[2]), OPEN_END
    return _undo_date(text)


def _undo_date(text: str) -> Band:
    parts = re.split(r"[-/. ]+", re.sub(r"[ t]00:00(:00)?$", "", text))
    if len(parts) in (2, 3) and all(part.isdigit() or part[:3] in MONTHS for part in parts):
        values = [int(part) if part.isdigit() else MONTHS[part[:3]] for part in parts]
        if sorted(values) == [1, 10, 2014]:  # "10-14" taken for October 2014
            return 10, 14
        day_and_month = values[1:] if values[0] > 31 else values[:2]
        for band in DATE_VICTIMS:
            if tuple(sorted(day_and_month)) == band:
                return band
    raise ValueError(
        "is not an age. Write an age group such as 0-4 or 85+. In a spreadsheet, format the column as text first, "
        "so that the ages are not turned into dates."
    )


def straddling(bands: set[Band]) -> set[Band]:
    """The bands, such as 18-24, that cut across the finest groups that cover every age. No sum of those checks them."""
    closed = {(start, start if end is None else end): (start, end) for start, end in bands}
    chains: dict[int, list[int]] = {0: [0]}  # by the first age not yet covered
    for start, end in sorted(closed):
        is_fine = start // 5 == end // 5 or start >= TOP_GROUP
        if is_fine and start in chains and len(chains[start]) >= len(chains.get(end + 1, [])):
            chains[end + 1] = [*chains[start], end + 1]
    if not (bounds := chains.get(OPEN_END + 1) or (chains[max(chains)] if max(chains) > TOP_GROUP else None)):
        return set()
    bounds = [*bounds, OPEN_END + 1]
    return {band for (start, end), band in closed.items() if start not in bounds or end + 1 not in bounds} - {
        band for band in bands if band[1] is None
    }


def read_bands(table: Table, within: pd.Series | None = None, may_be_sparse: bool = False) -> pd.DataFrame:
    """`age_start` and `age_end` of each row. In each group of `within`, they cover every age once, or at most once."""
    bands = table.convert("age", parse_band)
    codes, distinct = pd.factorize(bands)
    result = pd.DataFrame({"age_start": 0, "age_end": 0}, bands.index)
    groups = pd.Series(codes, bands.index).groupby(0 * codes if within is None else within)
    for group, members in groups:
        first_lines = members.drop_duplicates()
        lines = {distinct[code]: line for line, code in first_lines.items()}
        closed = _close(table, lines, "" if within is None else f" in {group}", may_be_sparse)
        for position, column in enumerate(result):
            ends = {code: closed[distinct[code]][position] for code in first_lines}
            result.loc[members.index, column] = members.map(ends)
    return result


def _close(table: Table, lines: dict[Band, int], context: str, may_be_sparse: bool) -> dict[Band, tuple[int, int]]:
    starts = sorted({start for start, _ in lines})
    if starts[-1] in (17, 18, 19) and len(starts) >= 17:
        raise table.error(
            "the ages look like group codes (1, 2, 3 and so on), whose meaning differs from one publisher to another. "
            "Write age groups such as 0-4 instead."
        )
    has_bare_single_years = {(1, None), (2, None)} <= lines.keys()
    closed = {}
    for start, end in lines:
        following = next((other for other in starts if other > start), OPEN_END + 1)
        # A bare number never stretches over a missing row, except to the top of the table.
        widest = OPEN_END if start >= TOP_GROUP else start if has_bare_single_years else start // 5 * 5 + 4
        closed[start, end] = (start, min(following - 1, widest) if end is None else end)
    ordered = sorted({band: lines[label] for label, band in closed.items()}.items())
    for ((start, end), _), ((next_start, _), line) in pairwise([((-1, -1), 0), *ordered]):
        if next_start <= end:
            raise table.error(
                f"the age group that starts at {next_start} overlaps the group that starts at {start}{context}. "
                "Remove any subtotals, so that each person is counted once.",
                line,
            )
        if end + 1 < min(next_start, TOP_GROUP + 1) and not may_be_sparse:
            gap = f"age {end + 1}" if end + 2 == next_start else f"ages {end + 1} to {next_start - 1}"
            raise table.error(f"the table has no rows for {gap}{context}. {ADD_MISSING_AGES}")
    if (top := ordered[-1][0][1]) < 99 and not may_be_sparse:
        raise table.error(f"the table has no rows for ages {top + 1} and over{context}. {ADD_MISSING_AGES}")
    return closed


def on_five_year_bounds(table: Table, bands: pd.DataFrame, widest: int = OPEN_END) -> pd.DataFrame:
    """Widens each band to the five-year groups that it lies in or spans, as their first and last start."""
    first = (bands.age_start // 5 * 5).clip(upper=TOP_GROUP)
    last = (bands.age_end // 5 * 5).clip(upper=TOP_GROUP)
    aligned = (bands.age_start % 5 == 0) & ((bands.age_end % 5 == 4) | (bands.age_end >= 99))
    wrong = (first != last) & (~aligned | (last - first >= widest))
    if wrong.any():
        line = wrong.idxmax()
        raise table.error(
            f"age {table.rows.age[line]!r} does not fit the five-year groups that are projected (0-4, 5-9 and so on "
            "to 85+). Give five-year groups or single years of age.",
            line,
        )
    return pd.DataFrame({"age_start": first, "age_last_start": last})


def five_year_groups(table: Table, within: pd.Series | None = None, may_be_sparse: bool = False) -> pd.DataFrame:
    """Each row's `age_start` among 0, 5 ... 85, and `age`, the first year of its own band."""
    bands = read_bands(table, within, may_be_sparse)
    return pd.DataFrame({"age": bands.age_start, "age_start": on_five_year_bounds(table, bands, 5).age_start})


def single_ages(starts: pd.Series, years: pd.Series | None) -> pd.Series:
    """Each row's age under 85, in the years that have every such age; otherwise missing."""
    younger = starts.where(starts < TOP_GROUP)
    return younger.where(younger.groupby(0 * starts if years is None else years).transform("nunique") == TOP_GROUP)
