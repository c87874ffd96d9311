"""Plain tables of county names and of changes of counties."""

import pandas as pd

from countycast.inputs.columns import meanings
from countycast.inputs.columns.layout import Layout, Verdict
from countycast.inputs.counting import plain
from countycast.inputs.tables.table import Synonyms, Table
from countycast.inputs.values import labels
from countycast.wording import in_words

CHANGES: Synonyms = {"old_fips": (), "new_fips": ()}
NAMES = {"county": plain.SYNONYMS["county"], "county_name": (), "state_name": (), "state": plain.SYNONYMS["state"]}
CHANGE_KINDS = ("recode", "merge", "split")


def _may_be_areas(header: str, values: list[str]) -> Verdict | None:
    if meanings.kind_of(values) == "state" or (
        all(value.isdigit() for value in values) and "region" not in header.lower()
    ):
        return None
    advice = (
        "To group counties into areas by this column, rename it to area_name, or give a copy of the table "
        f"a description file with `columns: {{{header}: area_name}}`"
    )
    return Verdict(f"is not read in a table of county names. {advice}", "warning")


def read_place_names(table: Table) -> pd.DataFrame:
    return plain.county_key(table).assign(county_name=table.text("county_name"), state_name=table.text("state_name"))


def _change_kind(value: str) -> str:
    if value.lower() not in CHANGE_KINDS:
        raise ValueError(f"is not a kind of county change. Write {in_words(CHANGE_KINDS, 'or')}.")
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
        needs="A table of county changes needs the columns old_fips, new_fips and kind.",
    ),
    Layout(
        "place_names",
        "geography",
        "county county_name",
        read_place_names,
        NAMES,
        "place_names",
        True,
        kind="county names",
        optional="state state_name",
        others=_may_be_areas,
        needs="A table of county names needs the columns county_fips and county_name.",
    ),
)
