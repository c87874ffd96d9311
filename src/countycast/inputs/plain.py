"""What the plain tables share: column synonyms, total rows, and the keys of a demographic cell."""

import re

import pandas as pd

from countycast.inputs import ages, labels
from countycast.inputs.table import Table

SYNONYMS = {
    "county": ("countyfips", "countyfipscode", "countycode", "geoid", "fips", "fipscode", "countygeoid"),
    "state": ("statefips", "statecode", "statefp"),
    "year": ("yr", "yearcode", "yearlyjuly1stestimates", "estimateyear"),
    "sex": ("gender",),
    "age": ("agegroup", "agestart", "agegrp", "ages", "agerange", "ageband"),
    "race": ("racegroup", "raceethnicity", "singlerace6"),
    "origin": ("ethnicity", "hispanicorigin"),
    "population": ("pop", "people", "persons", "count", "value"),
}
STATE_TOTAL = re.compile(r"\d{1,2}000")
EMPTY = re.compile("")


def without_totals(table: Table, keys: list[str], within: str | None = None) -> Table:
    """Drops total rows. A key that is a total or empty in every row (of a `within` group) becomes empty."""
    # A total at the foot of a sheet has its label in the first column, whichever that is, and no year or age.
    has_no_key = (table.rows[[key for key in ("year", "age") if key in table]] == "").all(axis=1)
    table = table.where(~(has_no_key & table.matches(table.rows.columns[0], labels.TOTAL)))
    rows = table.rows.copy()
    group = rows[within].astype(str).str.lower() if within else pd.Series(0, rows.index)
    is_total = pd.Series(False, rows.index)
    for key in [key for key in keys if key in table]:
        total = table.matches(key, labels.TOTAL)
        if key == "county":
            total |= table.matches(key, STATE_TOTAL)
        unused = (total | table.matches(key, EMPTY)).groupby(group).transform("all")
        is_total |= total & ~unused
        if unused.all() and key in ("race", "origin", "state"):
            del rows[key]
        elif unused.any():
            rows[key] = rows[key].astype(object).mask(unused, "").astype("category")
    if is_total.all():
        raise table.error("has only total rows. Add the rows that they sum.")
    return Table(table.path, table.place, rows[~is_total], table.delimiter)


def counties(table: Table) -> pd.Series:
    """Five-digit codes, from one column or from a state column and a three-digit county column."""
    if "state" in table and table.matches("county", re.compile(r"\d{1,3}")).all():
        return table.convert("state", labels.state) + table.convert("county", lambda code: code.zfill(3))
    return table.convert("county", labels.county)


def races(table: Table) -> pd.DataFrame:
    """Each row's group among four (`race_4`) and among three (`race_3`); None where the file cannot tell."""
    race_4 = race_3 = table.text("")
    if "race" in table:
        race = table.convert("race", labels.race)
        if "origin" in table:
            race_3 = race.str.removesuffix(" NH") if not (race == "Hispanic").any() else race_3
            race_4 = (race.str.removesuffix(" NH") + " NH").mask(
                table.convert("origin", labels.is_hispanic), "Hispanic"
            )
        elif race.isin(labels.FOUR_RACES).all():
            race_4 = race
        elif not race.isin(labels.FOUR_RACES).any():
            race_3 = race
        else:
            line = (~race.isin(labels.FOUR_RACES)).idxmax()
            cause = f"race {table.rows.race[line]!r} may or may not include the Hispanic rows"
            raise table.error(f"{cause}. If it does not, write {race[line] + ' NH'!r}.", line)
    return pd.DataFrame({"race_4": race_4, "race_3": race_3})


def source_keys(table: Table) -> pd.DataFrame:
    """Race and origin as written: `Asian` and `Other` share a group here, yet are no duplicates."""
    return pd.DataFrame({key: table.convert(key, str.lower) for key in ("race", "origin") if key in table})


def cells(table: Table) -> pd.DataFrame:
    """Year (if any), county, sex, age group and race of each row, with duplicates refused."""
    year = table.convert("year", labels.year) if "year" in table else None
    keys = pd.DataFrame({"year": year, "county_fips": counties(table), "sex": table.convert("sex", labels.sex)})
    keys = keys.join(ages.five_year_groups(table, year))
    race = races(table)
    table.refuse_duplicates(keys.drop(columns="age_start").join(source_keys(table)))
    for group, sexes in keys.groupby("year", dropna=False).sex.unique().items():
        if len(sexes) < 2:
            raise table.error(f"has only {sexes[0]} rows{'' if year is None else f' in {group}'}. Add the other sex.")
    return keys.drop(columns="age").join(race)
