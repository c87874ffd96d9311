"""Plain tables of controls."""

from collections.abc import Iterator

import pandas as pd

from countycast.inputs import ages, labels, plain
from countycast.inputs.layout import Layout
from countycast.inputs.places import EVERYWHERE
from countycast.inputs.table import Table
from countycast.inputs.total_labels import fill_blanks
from countycast.inputs.totals import without_totals

DIMENSIONS = ["state", "sex", "age", "race"]
DETAIL = ["sex", "age", "race", "origin"]
CONTROLS = plain.SYNONYMS | {
    "scenario": ("variant", "series", "scenarioname", "migrationscenario", "ssp"),
    "county": (*plain.SYNONYMS["county"], "county", "countyname", "ctyname", "parish"),
}


def scenario_names(table: Table) -> pd.Series:
    scenarios = table.convert("scenario", labels.name)
    spellings = scenarios.drop_duplicates()
    if (twice := spellings.str.lower().duplicated()).any():
        cause = f"scenario {spellings[twice.idxmax()]!r} is also written in another letter case"
        raise table.error(f"{cause}. Spell it one way.", twice.idxmax())
    return scenarios


def read_plain(table: Table) -> pd.DataFrame:
    if table.stacked:  # a scenario may have fewer years than its neighbours
        table = table.drop(table.rows.population == "", "they are empty")
    if "county" not in table:
        return _read_alike(table, DIMENSIONS)
    scenario_names(table)
    return _without_sums_of_counties(table, pd.concat(_read_by_area(table)))


def _read_by_area(table: Table) -> Iterator[pd.DataFrame]:
    """A row with no county is its state's or the nation's, and each area may have its own detail."""
    table = fill_blanks(table, [key for key in DETAIL if key in table])
    filled = table.with_column("county", table.rows.county.astype(str).replace("", "Total"))
    codes = plain.counties(filled)
    is_county = ~codes.str.endswith("000")
    table = table.with_column("county", codes).with_column("state", codes.str[:2])
    levels = pd.Series("county", codes.index).where(is_county, "state").mask(codes == EVERYWHERE, "nation")
    details = [
        (table.rows[key] != "").groupby([table.rows.scenario, codes], observed=True).transform("any")
        for key in DETAIL
        if key in table
    ]
    for (level, *_), rows in table.rows.groupby([levels, *details]):
        part = table.where(table.rows.index.isin(rows.index))
        unused = {"county": ["state"], "state": ["county"], "nation": ["county", "state"]}[level]
        yield _read_alike(part.without(*unused), ["county", *DIMENSIONS])


def _without_sums_of_counties(table: Table, rows: pd.DataFrame) -> pd.DataFrame:
    """A wider row that only adds up the counties is their total. Any other is a control, whose rest others take."""
    rows = rows.reindex(columns=rows.columns.union(["state_fips", "county_fips"]))
    counties, wider = rows[rows.county_fips.notna()], rows[rows.county_fips.isna()]
    for (scenario, state), given in wider.groupby(["scenario", "state_fips"], dropna=False):
        parts = counties[(counties.scenario == scenario) & (pd.isna(state) | (counties.state_fips == state))]
        gaps = given.groupby("year").population.sum() - parts.groupby("year").population.sum()
        adds_detail = any(
            given[key].nunique() > parts[key].nunique()
            for key in ("sex", "age_start", "race_3", "race_4")
            if key in rows
        )
        if not adds_detail and (gaps.abs() <= 2 * len(parts[parts.year == parts.year.max()]) ** 0.5 + 1).all():
            table.note(f"{len(given):,} row(s) are left out, because they are totals over county.")
            rows = rows.drop(given.index)
    return rows


def _read_alike(table: Table, dimensions: list[str]) -> pd.DataFrame:
    table = without_totals(table, ["year", *dimensions, "origin"], within="scenario")
    scenarios = scenario_names(table)
    return pd.concat(_read_scenario(table.where(scenarios == name), name) for name in scenarios.unique())


def _read_scenario(table: Table, scenario: str) -> pd.DataFrame:
    unused = [key for key in DIMENSIONS if key in table and (table.rows[key] == "").all()]
    table = table.without(*unused)
    keys = pd.DataFrame({"year": table.convert("year", labels.year)})
    if "county" in table:
        keys["county_fips"] = table.convert("county", labels.county)
        keys["state_fips"] = keys.county_fips.str[:2]
    elif "state" in table:
        keys["state_fips"] = table.convert("state", labels.state)
    if "sex" in table:
        keys["sex"] = table.convert("sex", labels.sex)
    result = keys.join(plain.races(table))
    if "age" in table:
        bands = ages.read_bands(table, keys.year)
        keys["age"] = bands.age_start
        result = result.join(ages.on_five_year_bounds(table, bands))
    table.refuse_duplicates(keys.join(plain.source_keys(table)))
    return result.assign(scenario=scenario, population=table.numbers("population"))


LAYOUTS = (
    Layout(
        "controls", "controls", "scenario year population", read_plain, CONTROLS, "controls", is_plain=True,
        wide="scenario year sex age race origin", in_name="scenario",
        needs="Controls are people by year, and perhaps by scenario, state, county, sex, age or race.",
    ),
)  # fmt: skip
