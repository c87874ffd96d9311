"""Brings a table's race and origin into one column, and settles from its totals what the labels leave open."""

import pandas as pd

from countycast.inputs.tables.descriptions import YES_OR_NO
from countycast.inputs.tables.table import Table
from countycast.inputs.values import labels, race_sets

EVERYONE = "All races"
CENSUS_ORIGINS = {"0": "", "1": "Not Hispanic", "2": "Hispanic"}  # safe only with 0, whose sum then confirms them


def _race(value: str) -> str:
    if not value or (labels.TOTAL.fullmatch(value) and not labels.NAMES_A_RACE.fullmatch(value)):
        return ""
    return "" if race_sets.parse(value) == race_sets.EVERYONE else value


def with_origin(table: Table) -> Table:
    if "origin" not in table:
        return table
    given = set(table.rows.origin.unique())
    codes = {word: "Hispanic" if is_yes else "Not Hispanic" for word, is_yes in YES_OR_NO.items()}
    codes |= CENSUS_ORIGINS if given == CENSUS_ORIGINS.keys() else {}

    def origin(value: str) -> str:
        if value.lower() in codes:
            return codes[value.lower()]
        if value.isdigit():
            raise ValueError(
                "is a numeric code, and publishers differ on which code means Hispanic. "
                "Write Hispanic or Not Hispanic instead."
            )
        if not value and given != {""}:
            raise ValueError
        return _race(value) and ("Hispanic" if labels.is_hispanic(value) else "Not Hispanic")

    origins = table.convert("origin", origin)
    if "race" in table and (table.rows.race != "").any():
        races = table.convert("race", lambda value: _race(labels.name(value)))
        origins = (races + " " + origins).str.strip()
    return table.with_column("race", origins.replace("", EVERYONE)).without("origin")


def parse(value: str) -> race_sets.Group:
    return race_sets.parse(labels.name(value)) if _race(value) or not value else race_sets.EVERYONE


def settle_hispanic(table: Table, people: pd.Series) -> Table:
    """Beside `Hispanic`, `White` may or may not include Hispanic people. The rows for all races tell which."""
    codes = table.convert("race", parse)
    sums = people.groupby(codes).sum()
    of_any_origin = [group for group in sums.index if group & race_sets.HISPANIC and group & race_sets.NOT_HISPANIC]
    races = [group for group in of_any_origin if group != race_sets.EVERYONE]
    by_origin = [group for group in sums.index if group in (race_sets.HISPANIC, race_sets.NOT_HISPANIC)]
    if race_sets.EVERYONE not in sums or race_sets.HISPANIC not in sums or not races:
        return table
    tolerance = min(1e-3 * sums[race_sets.EVERYONE], sums[race_sets.HISPANIC] / 4)
    if (
        abs(sums.drop([race_sets.EVERYONE, race_sets.NOT_HISPANIC], errors="ignore").sum() - sums[race_sets.EVERYONE])
        <= tolerance
    ):
        table.note(
            "The rows for each race and the Hispanic rows add up to the total, "
            "so each race is read as excluding Hispanic people."
        )
        texts = table.rows.race.astype(str)
        return table.with_column("race", texts.mask(codes.isin(races), texts + " NH"))
    if (
        len(sums) == len(of_any_origin) + len(by_origin)
        and abs(sums[races].sum() - sums[race_sets.EVERYONE]) <= tolerance
    ):
        reason = "they give Hispanic origin, and the races alone already add up to the total"
        return table.drop(codes.isin(by_origin), reason, "origin_unused")
    return table


def remainders(names: dict[str, race_sets.Group]) -> dict[str, str]:
    """For each total whose parts name no other race, the label of what they leave."""
    found = {}
    for total, whole in names.items():
        parts = [group for group in names.values() if group != whole and not group & ~whole]
        left = whole
        for group in parts:
            left &= ~group
        if parts and left & race_sets.OTHER and not left & ~race_sets.OTHERS:
            origin = "" if left & race_sets.HISPANIC else " NH"
            found[total] = "Other" + (origin if left & race_sets.NOT_HISPANIC else " Hispanic")
    return found
