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
    table = table.drop(ends.to_fips.str.endswith("000"), "they are totals, or name no county")
    table = table.drop((ends.from_fips == ends.to_fips)[table.rows.index], "they are people who stayed")
    table.refuse_duplicates(ends := ends.loc[table.rows.index])
    return ends.assign(people=table.numbers("people"))


LAYOUTS = (
    Layout(
        "flows", "components", "county to people", read_flows, FLOWS, "flows", is_plain=True, kind="flows",
        optional="state to_state", needs="Flows are people by county_fips and to_county_fips, or the IRS's files.",
    ),
)  # fmt: skip
