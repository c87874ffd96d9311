"""The IRS's county-to-county migration files, of inflows or outflows."""

import pandas as pd

from countycast.inputs.columns.layout import Layout
from countycast.inputs.tables.table import Synonyms, Table
from countycast.inputs.values import labels

# The second names are those of the files before 2011.
COLUMNS: Synonyms = {
    "from_state": ("y1statefips", "statecodeorigin"),
    "from_county": ("y1countyfips", "countycodeorigin"),
    "to_state": ("y2statefips", "statecodedest"),
    "to_county": ("y2countyfips", "countycodedest"),
    "movers": ("n2", "exmptnum"),
}
SUMMARY_STATES = (0, 57, 58, 59, 96, 97, 98)  # abroad, small flows by region, and totals
UNNAMED = (58000, 59000)  # within the state, and to other states


def read_flows(table: Table) -> pd.DataFrame:
    codes = pd.DataFrame({name: table.convert(name, labels.whole_number) for name in list(COLUMNS)[:4]})
    ends = pd.DataFrame({end: 1000 * codes[f"{end}_state"] + codes[f"{end}_county"] for end in ("from", "to")})
    is_summary = ((ends // 1000).isin(SUMMARY_STATES) | (ends % 1000 == 0)).any(axis=1)
    # Those who left a county for no named one keep the IRS's codes, which tell whether they left the state.
    is_summary &= ~(ends.to.isin(UNNAMED) & (ends["from"] // 1000).between(1, 56) & (ends["from"] % 1000 > 0))
    table = table.drop(is_summary, "they are totals, or are not for a particular county")
    table = table.drop(
        (ends["from"] == ends["to"])[table.rows.index], "they are for people who stayed in the same county"
    )
    table = table.drop(table.rows.movers.isin(["-1", "d"]), "their counts are suppressed by the IRS")
    ends = ends.loc[table.rows.index].map("{:05d}".format).add_suffix("_fips")
    table.refuse_duplicates(ends)
    return ends.assign(people=table.numbers("movers"))


LAYOUTS = (
    Layout(
        "irs_flows", "components", " ".join(COLUMNS), read_flows, COLUMNS, "flows",
        needs="An IRS migration file needs the columns y1_statefips, y1_countyfips, y2_statefips, y2_countyfips "
        "and n2.",
    ),
)  # fmt: skip
