"""Tells which labels of a table are totals, and which other labels each one covers."""

import re
from collections.abc import Callable
from dataclasses import replace

import numpy as np
import pandas as pd

from countycast.inputs.counting import race_totals
from countycast.inputs.tables.table import KEYS, Table
from countycast.inputs.values import ages, county_codes, labels

AGE_GROUP_CODES = {"0": "Total", **{str(code + 1): f"{5 * code}-{5 * code + 4}" for code in range(17)}, "18": "85+"}
NEARLY = 0.01

Parts = dict[str, list[str]]  # the labels that each total's label covers


def _labels(table: Table, key: str) -> list[str]:
    return list(table.rows[key].unique())


def _plain_parts(given: list[str], is_total: Callable[[str], object]) -> Parts:
    return {total: [label for label in given if not is_total(label)] for total in given if is_total(total)}


def _county_parts(table: Table) -> Parts:
    given = _labels(table, "county")
    counties = [code for code in given if not code.endswith("000")]
    return {
        total: [code for code in counties if total == county_codes.EVERYWHERE or code[:2] == total[:2]]
        for total in set(given) - set(counties)
    }


def _nested_parts(covers: dict[str, set[int]]) -> Parts:
    parts = {total: [label for label in covers if covers[label] < covers[total]] for total in covers}
    return {total: found for total, found in parts.items() if found}


def _race_parts(table: Table) -> Parts:
    codes = dict(zip(table.rows.race, table.convert("race", race_totals.parse), strict=True))
    return _nested_parts({label: {bit for bit in range(14) if code >> bit & 1} for label, code in codes.items()})


def _is_all_ages(label: str, given: list[str]) -> bool:
    if re.fullmatch(r"-\d+|\d{3}|9999", label) and not 0 <= int(label) <= ages.OLDEST:
        return True
    # No table of single years skips to 99, and no group starts there.
    return (label == "99" and "98" not in given) or bool(labels.TOTAL.fullmatch(label) and not re.search(r"\d", label))


def _bands(table: Table) -> dict[str, ages.Band]:
    given = _labels(table, "age")
    first = table.where(~table.rows.age.duplicated())
    bands = first.convert(
        "age", lambda label: (-1, ages.OPEN_END) if _is_all_ages(label, given) else ages.parse_band(label)
    )
    return dict(zip(first.rows.age, bands, strict=True))


def _age_parts(table: Table) -> Parts:
    return _nested_parts(
        {label: set(range(start, (start if end is None else end) + 1)) for label, (start, end) in _bands(table).items()}
    )


def without_straddling_ages(table: Table) -> Table:
    bands = _bands(table)
    odd = ages.straddling({band for band in bands.values() if band[0] >= 0})
    if not (is_odd := table.rows.age.isin([label for label, band in bands.items() if band in odd])).any():
        return table
    if table.rows.age[~is_odd].astype(str).value_counts().nunique() > 1:  # then it may stand in for missing rows
        cause = f"age {table.rows.age[is_odd.idxmax()]!r} overlaps other age groups"
        raise table.error(f"{cause}. Remove its rows, so that each person is counted once.", is_odd.idxmax())
    return table.drop(is_odd, "their ages overlap narrower age groups, which already cover everyone")


def as_words(table: Table, keys: list[str], people: pd.Series | None) -> Table:
    """Writes out the codes and blanks that stand for totals."""
    if "age" in keys and people is not None and set(_labels(table, "age")) == AGE_GROUP_CODES.keys():
        # Other publishers give 0 to infants, so the sum must confirm it.
        is_zero = table.rows.age == "0"
        if np.isclose(people[is_zero].sum(), people[~is_zero].sum(), rtol=NEARLY):
            table = table.with_column("age", table.convert("age", AGE_GROUP_CODES.__getitem__))
    if "county" in keys:
        table = table.with_column("county", county_codes.counties(table)).without("state")
        if people is not None:
            sums = people.groupby(table.rows.county, observed=True).sum()
            is_half = np.isclose(2 * sums, sums.groupby(sums.index.str[:2]).transform("sum"), rtol=NEARLY)
            totals = {code: f"{code[:2]}000" for code in sums.index[is_half] if code.endswith("999")}
            table = table.with_column("county", table.convert("county", lambda code: totals.get(code, code)))
    return table


def fill_blanks(table: Table, keys: list[str]) -> Table:
    """A total often has its label in one column, perhaps the first, and nothing in the others."""
    blanks = {key: table.rows[key] == "" for key in keys}
    blanks = {key: blank for key, blank in blanks.items() if blank.any() and not blank.all()}
    if blanks:
        marked = {table.rows.columns[0], *keys}
        is_total = np.logical_or.reduce([table.matches(key, labels.TOTAL) for key in marked])
        for key, blank in blanks.items():
            table = table.with_column(key, table.rows[key].astype(str).mask(blank & is_total, "Total"))
    return table


def with_other_races(table: Table, value: str) -> Table:
    """Where the races that are named leave others out, the rest of their total becomes Other."""
    codes = dict(zip(table.rows.race, table.convert("race", race_totals.parse), strict=True))
    keys = [key for key in KEYS if key in table and key != "race"]
    remainders = race_totals.remainders(codes)
    nested = _race_parts(table)
    for total, label in remainders.items():
        if any(part in remainders for part in nested[total]):
            continue
        people = table.numbers(value)
        is_part = table.rows.race.isin([part for part in nested[total] if part not in nested])
        sums = (
            table.rows[is_part][keys].assign(parts=people[is_part]).groupby(keys, observed=True, as_index=False).sum()
        )
        totals = table.rows[table.rows.race == total]
        rest = people[totals.index] - totals[keys].merge(sums, how="left").parts.to_numpy()
        if rest.isna().any() or (rest < -len(nested[total])).any() or not (rest > len(nested[total])).any():
            continue
        table.note(
            f"The rows for {total!r} add up to {people[totals.index].sum():,.0f} people, but the races within them add "
            f"up to only {people[is_part].sum():,.0f}. The remaining people are counted in the race group {label!r}. "
            "If that is wrong, add rows for the races that are missing.",
            "rest_as_other",
            "warning",
        )
        # The total's rows become the rest's, so that each keeps a line to be named by.
        is_rest = table.rows.race == total
        table = replace(table, rows=table.rows.assign(**{value: people.mask(is_rest, rest.clip(lower=0))}))
        table = table.with_column("race", table.rows.race.astype(str).mask(is_rest, label))
    return table


def find(table: Table, keys: list[str]) -> tuple[dict[str, Parts], pd.DataFrame]:
    """For each key, the parts of its totals, and whether each row is one."""
    finders = {"county": _county_parts, "race": _race_parts, "age": _age_parts}
    parts = {
        key: finders[key](table) if key in finders
        else _plain_parts(_labels(table, key), lambda label: labels.TOTAL.fullmatch(label) or label in ("0", "00"))
        for key in keys if key in table
    }  # fmt: skip
    is_total = pd.DataFrame({key: table.rows[key].isin(list(found)) for key, found in parts.items()}, table.rows.index)
    if parts.get("age") and "year" in table:  # 85+ is a total only in a year that has finer groups
        for _, rows in table.rows.groupby("year", observed=True):
            given = set(rows.age)
            finest = [
                total
                for total, found in parts["age"].items()
                if re.search(r"\D", total) and re.search(r"\d", total) and not given & set(found)
            ]
            is_total.loc[rows.index[rows.age.isin(finest)], "age"] = False
    return parts, is_total
