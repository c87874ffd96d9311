"""A plain table of each county's births, deaths and net migration."""

import pandas as pd

from countycast.errors import UserError
from countycast.inputs.columns.layout import Layout
from countycast.inputs.counting import forecast_rows, plain
from countycast.inputs.counting.totals import without_totals
from countycast.inputs.tables.table import Table
from countycast.inputs.values import labels
from countycast.inputs.values.place_names import county_in_words
from countycast.wording import same_problem

MIGRATION = {
    "net_migration": ("netmig",),
    "domestic_migration": ("domesticmig",),
    "international_migration": ("internationalmig",),
}
COLUMNS = {key: plain.BY_COUNTY[key] for key in ("county", "state", "year")} | {"births": (), "deaths": ()} | MIGRATION


def read(table: Table) -> pd.DataFrame:
    table = without_totals(forecast_rows.without_forecasts(table), ["year", "county"], values=["births", "deaths"])
    keys = pd.DataFrame({"county_fips": plain.counties(table), "year": table.convert("year", labels.year)})
    table.refuse_duplicates(keys)
    forecast_rows.refuse_future(table.path, int(keys.year.max()))
    given = [name for name in ("births", "deaths", *MIGRATION) if name in table]
    return keys.assign(
        file_path=str(table.path), **{name: table.numbers(name, signed=name in MIGRATION) for name in given}
    )


def refuse_rivals(rows: pd.DataFrame) -> pd.DataFrame:
    """Among the rows of all files. The Census Bureau's have no file_path, and their vintages may overlap."""
    own = rows.reindex(columns=["file_path", "county_fips", "year"]).dropna()
    if len(twice := own[own.duplicated(["county_fips", "year"], keep=False)].sort_values(["county_fips", "year"])):
        one, other = twice.iloc[0], twice.iloc[1]
        raise UserError(
            f"{one.file_path}: this file and {other.file_path} both give the components of change for "
            f"{county_in_words(one.county_fips)} in {one.year}. Keep each county and year in only one of the files."
            + same_problem(twice.county_fips.nunique(), "county", "counties")
        )
    return rows


LAYOUTS = (
    Layout(
        "county_components", "components", "county year births", read, COLUMNS, "county_births", is_plain=True,
        kind="county components", optional=" ".join(["state", "deaths", *MIGRATION]),
        needs="A table of county components needs the columns county_fips, year and births. It may also have deaths "
        "and net_migration.",
    ),
)  # fmt: skip
