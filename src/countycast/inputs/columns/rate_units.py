"""Finds for how many people each rate is: 1, 100, 1,000 and so on. The table must say; nothing is guessed."""

import re

import pandas as pd

from countycast.inputs.tables.table import Table
from countycast.inputs.tables.unit_words import PERCENT, Unit, in_words, read_unit

REMEDY = (
    "Write a percentage with its sign, such as 5%. Or add a column `per` that says how many people each rate is for: "
    "100, 1000, 100000, or 1 for a rate per person."
)
ONLY_PERCENT = re.compile(r"(?i)\W*(in |as a )?(%|percent(age)?s?|per cent)\W*")
A_SHARE = re.compile(r"(?i)share|proportion|fraction")
# All that may stand in a cell of `per` beside the amount. `coverage.py` then checks whom the rate is for.
BESIDE_AN_AMOUNT = re.compile(
    r"(?i)(rate|cases)? ?(of )?(people|population|women|men|(fe)?males|adults|children|households)?"
)


def _per_in_cell(text: str) -> float:
    """A cell of the column `per`, such as 1000, 100k, `per 1,000 people` or `%`. Every word must be understood."""
    if A_SHARE.fullmatch(text):
        return 1
    unit = read_unit(text)
    if not unit.per:
        unit = read_unit(f"per {text}")
    if not unit.per or unit.unknown or unit.scale or not BESIDE_AN_AMOUNT.fullmatch(unit.rest):
        raise ValueError(
            "is not understood. Write how many people or households the rate is for, such as 1, 100, 1000 or 100000."
        )
    return unit.per


def _per_in_header(table: Table, header: str) -> float | None:
    unit = read_unit(header)
    if (words := unit.unknown or unit.scale) and "per" not in table.constants:
        raise table.error(
            f"column {header!r} has a unit that is not understood, {words!r}. "
            "Give the rate as a percentage, or per 1,000 (or another power of ten) people or households."
        )
    return None if words else unit.per


def _stated(table: Table, is_percent: pd.Series) -> pd.Series:
    """Each row's unit, from its own cell, its cell of `per` and its header. Those that state one must agree."""
    stated = pd.Series(PERCENT, table.rows.index).where(is_percent)
    others = [table.headers_of("rate").map(lambda header: _per_in_header(table, header))]
    if "per" in table:
        others.append(table.convert("per", lambda text: _per_in_cell(text) if text else None))
    for other in (each.astype(float) for each in others):
        if (differs := (other - stated).abs() > 0).any():
            line = differs.idxmax()
            both = f"{in_words(stated[line])} and {in_words(other[line])}"
            raise table.error(
                f"the rate has two different units, {both}. "
                "Make the rate's cell, its header and any column `per` agree, or state the unit in only one of them.",
                line,
            )
        stated = stated.fillna(other)
    return stated


def _states_a_unit(unit: Unit) -> bool:
    return bool(unit.unknown or unit.scale or (unit.per or 1) > 1)


def _refuse_unit_elsewhere(table: Table, values: pd.Series) -> None:
    """For rows that state no unit. A title or a name may state it, or may be about something else."""
    # A name such as pct_insured is often given to a share of 1, and a note may mention any percentage.
    names = [table.path.stem, *table.distinct("measure")]
    names = [text for text in names if (read_unit(text).per or 1) > PERCENT]
    notes = [
        text for text in table.remark_cells() if (read_unit(text).per or 1) > PERCENT or ONLY_PERCENT.fullmatch(text)
    ]
    with_unit = {text: unit for text in (*table.remarks, *names, *notes) if _states_a_unit(unit := read_unit(text))}
    if not with_unit:
        return
    text, unit = next(iter(with_unit.items()))
    is_certain = (
        unit.per
        and not unit.unknown
        and len({each.per for each in with_unit.values()}) == 1
        and (unit.per != PERCENT or values.max() > 1)
        and len(table.distinct("measure")) == 1
    )
    proposal = {"set": {"per": f"{unit.per:.0f}"}} if is_certain and "per" not in table else None
    cause = f"the text {text[:160]!r} may give the unit of the rates, but the rates themselves state no unit."
    raise table.error(f"{cause} {REMEDY}", proposal=proposal)


def _warn_of_small_percentages(table: Table, values: pd.Series, measures: pd.Series, is_by_header: pd.Series) -> None:
    """A spreadsheet that shows 52% may save it as 0.52, under a header that still says percent."""
    is_small = is_by_header & (values.groupby(measures).transform("max") <= 1) & (values > 0)
    if is_small.any() and "per" not in table:
        line = is_small.idxmax()
        table.note(
            f"The header says percent, so {values[line]:g} on {table.line(line)} is read as {values[line]:g}%. "
            f"If it means {100 * values[line]:g}%, remove the percent from the header. "
            "If it is read correctly, write a % sign in each cell to stop this warning.",
            severity="warning",
        )


def as_shares(table: Table, measures: pd.Series, most_without_unit: pd.Series) -> pd.DataFrame:
    """Each row's `rate` for one person or household, and `per`, for how many the table gave it."""
    cells = table.column("rate").astype(str)
    is_percent = cells.str.endswith("%")
    numbers = table.with_column("rate", cells.str.removesuffix("%").str.strip().where(cells != "%", cells))
    values = numbers.numbers("rate", counts=False)
    stated = _stated(table, is_percent)

    if (is_unstated := stated.isna()).any():
        _refuse_unit_elsewhere(table.where(is_unstated), values[is_unstated])
    if (is_too_large := is_unstated & (values > most_without_unit)).any():
        line = values[is_too_large].idxmax()
        cause = f"rate {cells[line]!r} looks like a percentage, or a rate per 1,000, but the table states no unit."
        raise table.error(f"{cause} {REMEDY}", line)
    largest_stated = stated.groupby(measures).transform("max")
    if (is_odd := is_unstated & (values > 0) & (largest_stated > 1)).any():
        line = is_odd.idxmax()
        if largest_stated[line] != PERCENT:
            others = in_words(largest_stated[line])
            cause = f"rate {cells[line]!r} has no unit, but other rates of the same measure are {others}."
            raise table.error(f"{cause} {REMEDY}", line)
        table.note(
            f"The rate {cells[line]} on {table.line(line)} has no unit, so it is read as {100 * values[line]:g}%. "
            "Other rates of the same measure are percentages. Write all of a measure's rates in the same way.",
            severity="warning",
        )
    _warn_of_small_percentages(table, values, measures, (stated == PERCENT) & ~is_percent)
    return pd.DataFrame({"rate": values / stated.fillna(1), "per": stated.fillna(1)})
