"""Plain tables of county names and of changes of counties."""

import pandas as pd

from countycast.inputs.columns import meanings
from countycast.inputs.columns.layout import Layout, Verdict
from countycast.inputs.counting import plain
from countycast.inputs.tables.table import Synonyms, Table
from countycast.inputs.values import labels

CHANGES: Synonyms = {"old_fips": (), "new_fips": ()}
NAMES = {"county": plain.SYNONYMS["county"], "county_name": (), "state_name": (), "state": plain.SYNONYMS["state"]}
CHANGE_KINDS = ("recode", "merge", "split")


def _may_be_areas(header: str, values: list[str]) -> Verdict | None:
    if meanings.kind_of(values) == "state" or (
        all(value.isdigit() for value in values) and "region" not in header.lower()
    ):
        return None
    advice = f"To make areas of it, call it area_name, or describe a copy with `columns: {{{header}: area_name}}`"
    return Verdict(f"is not read in a table of names. {advice}", "warning")


def read_place_names(table: Table) -> pd.DataFrame:
    return plain.county_key(table).assign(county_name=table.text("county_name"), state_name=table.text("state_name"))


def _change_kind(value: str) -> str:
    if value.lower() not in CHANGE_KINDS:
        raise ValueError(f"is not a kind of change. Write one of {', '.join(CHANGE_KINDS)}.")
    return value.lower()


def read_changes(table: Table) -> pd.DataFrame:
    keys = pd.DataFrame({key: table.convert(key, labels.county) for key in ("old_fips", "new_fips")})
    table.refuse_duplicates(keys)
    kinds = table.convert("kind", _change_kind)
    table.refuse_duplicates(keys.loc[kinds != "split", ["old_fips"]])  # its people can go to one place only
    return keys.assign(kind=kinds)


LAYOUTS = (
    Layout(
        "county_changes",
        "geography",
        "old_fips new_fips kind",
        read_changes,
        CHANGES,
        "county_changes",
        True,
        kind="county changes",
        needs="Changes need old_fips, new_fips and kind.",
    ),
    Layout(
        "place_names",
        "geography",
        "county county_name",
        read_place_names,
        NAMES,
        "place_names",
        True,
        kind="names",
        optional="state state_name",
        others=_may_be_areas,
        needs="Names need county_fips and county_name.",
    ),
)
