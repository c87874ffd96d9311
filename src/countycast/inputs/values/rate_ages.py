"""Reads the ages of a table of rates. Its bands may be of any width, and need not cover everyone."""

from collections.abc import Iterable

import pandas as pd

from countycast import wording
from countycast.inputs.tables.table import Table
from countycast.inputs.values import ages

# A table that ends at a bare 60, 65 or 75 most often means "and over". One that ends at 17 or 45 does not.
YOUNGEST_OPEN_END = 55


def in_words(first: float, last: float) -> str:
    if last >= ages.TOP_GROUP:
        return f"{first:g} and over"
    return f"{first:g}" if first == last else f"{first:g} to {last:g}"


def gaps_between(bands: Iterable[tuple[float, float]]) -> list[tuple[float, float]]:
    """The ages that lie between the bands, and in none of them."""
    ordered = sorted(bands)
    gaps, oldest_covered = [], ordered[0][1]
    for first, last in ordered[1:]:
        if first > oldest_covered + 1:
            gaps.append((oldest_covered + 1, first - 1))
        oldest_covered = max(oldest_covered, last)
    return gaps


def _band(value: str) -> ages.Band:
    first, last = ages.parse_band(value)
    if first > ages.TOP_GROUP or (last is not None and ages.TOP_GROUP <= last < 99):
        raise ValueError(
            "splits the age group 85 and over, which is projected as one group. End the younger groups at 84, "
            "and give one rate for 85+."
        )
    return first, last and min(last, ages.TOP_GROUP)


def _check_gaps(table: Table, measure: str, bands: pd.DataFrame) -> None:
    """A bare age before a gap was surely meant to reach the next one. Between full bands, a gap may be meant."""
    gaps = gaps_between(zip(bands.first_age, bands.last_age, strict=True))
    uncovered = wording.in_words([in_words(*gap) for gap in gaps])
    bare = bands[bands.is_bare]
    if (is_before_gap := bare.last_age.isin([first - 1 for first, _ in gaps])).any():
        line = is_before_gap.idxmax()
        band = f"{bare.first_age[line]:g}-{dict(gaps)[bare.last_age[line] + 1]:g}"
        raise table.error(
            f"{measure} gives ages as single numbers, which leaves people aged {uncovered} without a rate. "
            f"Write the first and last age of each group, such as {band} or 65+.",
            line,
        )
    if gaps:
        table.note(f"{measure} has no rate for people aged {uncovered}, so their rate is assumed to be zero.")
    top = bands.loc[line := bands.last_age.idxmax()]
    is_alone = bands.first_age.nunique() == 1
    if top.is_bare and top.last_age < ages.TOP_GROUP and (top.first_age >= YOUNGEST_OPEN_END or is_alone):
        band = in_words(top.first_age, top.last_age)
        table.note(
            f"The oldest age of {measure}, on {table.line(line)}, is read as {band}, so older people get a rate of "
            f"zero. To include older people, write {top.first_age:g}+. If not, write the group's first and last age.",
            severity="warning",
        )


def read_bands(table: Table, measures: pd.Series) -> pd.DataFrame:
    """The `first_age` and `last_age` of each row of `table`, which all have an age. 85 stands for 85 and over.

    A bare age is the five-year group that it starts, unless its measure has single years.
    """
    parsed = table.convert("age", _band)
    first, last = (parsed.map(lambda band, at=at: band[at]).astype(float) for at in (0, 1))
    is_bare = last.isna()
    has_single_years = (is_bare & (first % 5 != 0)).groupby(measures).transform("any").astype(bool)
    if (is_group := is_bare & ~has_single_years).any():
        example = first[is_group].iloc[0]
        table.note(
            "An age that is given as a single number is read as the start of a five-year group. "
            f"For example, {example:g} is read as {in_words(example, min(example + 4, ages.TOP_GROUP))}."
        )
    last = last.fillna(first + 4 * is_group).clip(upper=ages.TOP_GROUP)
    bands = pd.DataFrame({"first_age": first, "last_age": last, "is_bare": is_bare})
    for measure, own_bands in bands.groupby(measures):
        _check_gaps(table, str(measure), own_bands)
    return bands.drop(columns="is_bare")
