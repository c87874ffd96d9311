"""Finds the totals among adjustments. There a blank or All means everyone, so only its figure shows a row to be one."""

import re

import pandas as pd

from countycast.inputs.tables.table import Table
from countycast.inputs.values import labels

KEYS = ["scenario", "county", "year", "age", "sex", "race", "to"]
SAYS_TOTAL = re.compile(r"(?i).*total.*|sum|tot")


def _marks(table: Table, remarks: list[str]) -> pd.DataFrame:
    """For each key, and for the remarks together, whether a row is labeled as a total."""
    marks = pd.DataFrame({key: table.matches(key, labels.TOTAL) for key in KEYS if key in table})
    if "race" in table:
        marks["race"] &= ~table.matches("race", labels.NAMES_A_RACE)
    marks["county"] |= table.matches("county", re.compile(r"\d*000"))
    marks["remarks"] = pd.DataFrame({name: table.matches(name, labels.TOTAL) for name in remarks}, marks.index).any(
        axis=1
    )
    return marks


def _doubt(line: str, people: float, parts_sum: float, is_sum: bool) -> str:
    """The warning on a row that covers other rows, where its label and its figure point different ways."""
    if is_sum:
        return (
            f"The figure on {line}, {people:,.0f}, equals the sum of more detailed rows, so the row is read as their "
            "total and is left out. If it is a separate adjustment, give it as much detail as those rows have."
        )
    return (
        f"The figure on {line}, {people:,.0f}, is not the sum of the more detailed rows that it covers, which is "
        f"{parts_sum:,.0f}. The row is therefore added to them as a separate adjustment. "
        "If it is meant as their total, correct it or remove it."
    )


def without_totals(table: Table, remarks: list[str]) -> Table:
    marks, people = _marks(table, remarks), table.numbers("people", signed=True)
    cells = table.rows.reindex(columns=marks.columns[:-1]).astype(str).assign(remarks="-")
    is_open = marks | (cells == "")
    is_placed = ~is_open[["county", "year"]].any(axis=1)
    is_open.loc[is_placed, "scenario"] = False  # Total buildout is a name
    is_marked, openness = (marks & is_open).any(axis=1) | ~is_placed, is_open.sum(axis=1)
    is_total = pd.Series(False, cells.index)
    # Subtotals come first, so that a total is compared with the rows under them.
    for pattern, rows in sorted(cells.groupby([is_open[key] for key in cells]), key=lambda group: sum(group[0])):
        by = [cells[key] for key, is_over in zip(cells, pattern, strict=True) if not is_over] or [0 * people]
        parts = people.where((openness < sum(pattern)) & ~is_total).groupby(by)
        sums, count = (parts.transform(how)[rows.index] for how in ("sum", "count"))
        is_sum = ((sums - people[rows.index]).abs() <= count / 2) & (count > ~is_marked[rows.index])
        is_total[rows.index] = is_sum
        doubtful = rows.index[(count > 0) & (is_sum != is_marked[rows.index])]
        for line in (sums - people)[doubtful].abs().sort_values(ascending=False, kind="stable").index:
            if not is_sum[line] and any(is_open[key][line] and SAYS_TOTAL.fullmatch(cells[key][line]) for key in cells):
                raise table.error(
                    f"this row is called a total and its figure is {people[line]:,.0f}, but the rows within it add up "
                    f"to {sums[line]:,.0f}. Correct the total or those rows, or remove the total.",
                    line,
                )
            table.note(_doubt(table.line(line), people[line], sums[line], is_sum[line]), severity="warning")
    return table.drop(is_total, "they are totals of other rows")
