"""Tells whether a row of controls that names no county is a sum of the table's counties, or a control of its own."""

import numpy as np
import pandas as pd

from countycast.inputs.counting.totals import other_totals_also_differ
from countycast.inputs.tables.table import DETAIL, Table
from countycast.inputs.values import county_codes, labels

NEAR = 0.05  # a total this near to its parts is still theirs
SURELY_WIDER = 2


def _nearest_sums(table: Table, codes: pd.Series, people: pd.Series) -> pd.DataFrame:
    """For each wider row, the `sum` and `count` of like rows of counties: its state's, or the run above or below it."""
    is_county = ~codes.str.endswith("000")
    keys = table.rows[["scenario", "year"]].astype(str)
    details = table.rows[[key for key in DETAIL if key in table]].astype(str)
    details = details.mask(details.map(lambda label: bool(labels.TOTAL.fullmatch(label))), "")
    like = [*keys.T.to_numpy(), *details.T.to_numpy()]
    runs = (~is_county).groupby(like).cumsum()
    parts = people.where(is_county)
    nearest = pd.DataFrame({"sum": np.nan, "count": 0}, codes.index)
    # Counties that have only detail are added up, for a total that has none.
    is_whole = (details == "").all(axis=1)
    whole_parts = parts.where(is_whole == is_whole.groupby([*keys.T.to_numpy(), codes]).transform("any"))
    for counted, by in [
        *((parts, [*like, each]) for each in (0 * runs, codes.str[:2], runs, runs - ~is_county)),
        *((whole_parts, [*keys.T.to_numpy(), each]) for each in (0 * runs, codes.str[:2])),
    ]:
        found = pd.DataFrame({how: counted.groupby(by).transform(how) for how in nearest})
        is_nearer = ~((found["sum"] - people).abs() >= (nearest["sum"] - people).abs()) & (found["count"] > 0)
        nearest = nearest.mask(is_nearer & (is_whole | (counted is parts)), found, axis=0)
    return nearest[~is_county]


def without_sums(table: Table, codes: pd.Series) -> Table:
    """Leaves out the rows that name no place and only add up counties. Any other such row is refused."""
    said = table.rows.county.astype(str)
    is_wider, is_bare = codes.str.endswith("000"), said.isin(list(filter(county_codes.is_bare_total, said.unique())))
    is_vague = is_wider & (is_bare | said.str.fullmatch("(?i)|all.*"))
    if not is_vague.any() or is_wider.all():
        return table
    people = table.numbers("population")
    nearest = _nearest_sums(table, codes, people).loc[is_vague[is_wider]]
    people, is_bare, has_no_state = people[is_vague], is_bare[is_vague], codes[is_vague] == county_codes.EVERYWHERE
    gaps = (people - nearest["sum"]).abs()
    step = next((size for size in (1000, 100, 10) if (people % size == 0).all() and people.min() > 100 * size), 1)
    is_rounding = gaps <= step * (nearest["count"] + 1) / 2
    is_sum = is_rounding | ((is_bare | has_no_state) & (gaps <= NEAR * people))
    # A state's own control may happen to meet its counties in one year, or have detail that they lack.
    alike = [table.rows.scenario[is_vague].astype(str), codes[is_vague], said[is_vague]]
    is_sum = is_sum.where(is_bare, is_sum.groupby(alike).transform("all"))
    is_unclear = ~is_sum & (is_bare | (has_no_state & (people < SURELY_WIDER * nearest["sum"])))

    def figures(line: int) -> str:
        row = f"the row {said[line]!r}" if said[line] else "the row with no county"
        parts = "" if pd.isna(found := nearest["sum"][line]) else f", but the county rows add up to {found:,.0f}"
        return f"{row} has a population of {people[line]:,.0f}{parts}"

    if is_unclear.any():
        remedy = (
            "countycast cannot tell which place the row is for. If it is a control total for a state or the nation, "
            "write the state's name or United States as its county. If not, correct the figures or remove the row."
        )
        line = is_unclear.idxmax()
        # One that falls short of the counties shows that some figure is wrong.
        proposal = None if people[line] < nearest["sum"][line] else table.about_label("county", line)
        raise table.error(f"{figures(line)}. {remedy}", line, proposal)
    if (is_off := is_sum & (gaps > (nearest["count"] + 1) / 2)).any():
        line = gaps[is_off].idxmax()
        others = other_totals_also_differ(int(is_off.sum()) - 1)
        text = f"On {table.line(line)}, {figures(line)}.{others} countycast uses the county rows, and not the total."
        table.note(f"{text} Correct the total or the counties.", "total_differs", "warning")
    if (is_nation := ~is_sum & has_no_state).any():
        table.note(
            f"A row with no county or state, such as {table.line(is_nation.idxmax())}, is read as a control total for "
            "all counties in the population history. If that is wrong, name the place on each such row, or remove it.",
            severity="warning",
        )
    return table.drop(is_sum.reindex(codes.index, fill_value=False), "they are totals across counties")
