"""A plain table of the people who moved between counties."""

import pandas as pd

from countycast.inputs.columns.layout import Layout
from countycast.inputs.counting import plain
from countycast.inputs.formats.adjustments import COLUMNS
from countycast.inputs.tables.table import Table
from countycast.inputs.values import county_codes

FLOWS = {key: COLUMNS[key] for key in ("state", "to", "to_state")} | {
    "county": (*COLUMNS["county"], "origin"),
    "people": ("movers", "migrants", "flow", "persons", "count"),
}


def read_flows(table: Table) -> pd.DataFrame:
    origins = plain.counties(table)
    table = table.drop(origins.str.endswith("000"), "they are totals")
    ends = pd.DataFrame({"from_fips": origins, "to_fips": county_codes.destinations(table, origins)}, table.rows.index)
    table = table.drop(ends.to_fips.str.endswith("000"), "they are totals, or their destination is not a county")
    table = table.drop(
        (ends.from_fips == ends.to_fips)[table.rows.index], "they are for people who stayed in the same county"
    )
    table.refuse_duplicates(ends := ends.loc[table.rows.index])
    return ends.assign(people=table.numbers("people"))


LAYOUTS = (
    Layout(
        "flows", "components", "county to people", read_flows, FLOWS, "flows", is_plain=True, kind="migration flows",
        optional="state to_state",
        needs="A table of migration flows needs the columns county_fips, to_county_fips and people. "
        "The IRS's migration files can be used instead.",
    ),
)  # fmt: skip
