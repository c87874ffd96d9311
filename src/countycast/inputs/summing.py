"""What a file that was read adds up to, for `inspect` and for a proposed description file."""

import pandas as pd

from countycast.inputs.columns.layout import Layout
from countycast.wording import counted

MEASURES = {"births": "births", "deaths": "deaths", "net_migration": "migrants"}
SINGULARS = {"people": "person", "births": "birth", "deaths": "death", "migrants": "migrant", "households": "household"}


def _widest(rows: pd.DataFrame) -> pd.DataFrame:
    """Controls nest, so each person is counted in the widest control total that includes them."""
    rows = rows.reindex(columns=rows.columns.union(["county_fips"]))
    alike = [rows.scenario, rows.year]
    is_in_nation = rows.state_fips.notna() & rows.state_fips.isna().groupby(alike).transform("any")
    has_own = rows.county_fips.isna().groupby([*alike, rows.state_fips], dropna=False).transform("any")
    return rows[~is_in_nation & ~(rows.county_fips.notna() & has_own)]


def _people_by_scenario(rows: pd.DataFrame) -> dict[str, dict[str, float]]:
    """By year. A table that has no scenarios has one with no name."""
    if "population" not in rows or "is_projected" in rows:  # a life table's people are no one's
        return {}
    rows = rows.reset_index(drop=True).assign(**{key: "" for key in ("scenario", "year") if key not in rows})
    if "measure" in rows and {"total", "household"} <= set(rows.measure):
        rows = rows.assign(population=rows.population.mask(rows.measure == "household", -rows.population))
    if "state_fips" in rows:
        rows = _widest(rows)
    if "county_fips" in rows:
        rows = rows[
            ~rows.county_fips.isin([code for code in rows.county_fips.dropna().unique() if code.endswith("999")])
        ]
    found: dict[str, dict[str, float]] = {name: {} for name in rows.scenario.unique()}
    sums = rows.population.astype(float).groupby([rows.scenario, rows.year], dropna=False).sum().round(3)
    for (name, year), people in sums.items():
        label = "undated" if pd.isna(year) or not year else str(int(year))
        found[name][label] = int(people) if people.is_integer() else people
    return found


def totals(rows: pd.DataFrame, layout: Layout | None) -> tuple[str, dict[str, dict[str, float]]]:
    """What is counted, and how many by scenario and year."""
    people, what = layout.people(rows) if layout and layout.people else rows, "people"
    if "counted" in people:
        return "counted", _people_by_scenario(people.assign(population=people.counted, scenario=people.measure))
    if column := next((name for name in ("births", "deaths", "people", "households") if name in people), None):
        what = MEASURES.get(next(iter(people.get("measure", [])), ""), column)
        people = people.assign(population=people[column])
    return what, _people_by_scenario(people)


def total_in_words(total: float, what: str) -> str:
    """Returns one of the figures of `totals` with its noun, such as "900 households" or "a count of 500"."""
    return counted(round(total), SINGULARS[what], what) if what in SINGULARS else f"a count of {total:,.0f}"
