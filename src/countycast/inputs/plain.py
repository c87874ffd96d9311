"""What the plain tables share: column synonyms, and the keys of a demographic cell."""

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
# A label, and what would be a part of it.
SUBTOTALS = (
    (r"(total )?hispanic( or latino)?(,? total)?", r"(?!.*\b(no[nt]|nh))(?=.*hispanic).*(white|black|other).*"),
    (r".*asian (or|and) pacific.*", r"(?!.*pacific).*asian.*"),
)


def counties(table: Table) -> pd.Series:
    """Five-digit codes, from one column or from a state column and a three-digit county column."""
    if "state" in table and table.matches("county", re.compile(r"\d{1,3}")).all():
        return table.convert("state", labels.state) + table.convert("county", lambda code: code.zfill(3))
    return table.convert("county", labels.county)


def _refuse_race_subtotals(table: Table) -> None:
    for patterns in SUBTOTALS:
        whole, part = (table.matches("race", re.compile(pattern, re.IGNORECASE)) for pattern in patterns)
        if whole.any() and part.any():
            cause = f"race {table.rows.race[whole.idxmax()]!r} includes {table.rows.race[part.idxmax()]!r}"
            raise table.error(f"{cause}. Remove one, so that each person is counted once.", whole.idxmax())


def races(table: Table) -> pd.DataFrame:
    """Each row's group among four (`race_4`) and among three (`race_3`); None where the file cannot tell."""
    race_4 = race_3 = table.text("")
    if "race" in table:
        race = table.convert("race", labels.race)
        _refuse_race_subtotals(table)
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


def refuse_one_sex(table: Table, keys: pd.DataFrame) -> None:
    for year, sexes in keys.groupby("year").sex.unique().items():
        if len(sexes) < 2:
            raise table.error(f"has only {sexes[0]} rows in {year}. Add the other sex.")


def cells(table: Table, may_be_sparse: bool = False) -> pd.DataFrame:
    """Year (if any), county, sex, age group and race of each row, with duplicates refused."""
    year = table.convert("year", labels.year) if "year" in table else None
    keys = pd.DataFrame({"year": year, "county_fips": counties(table), "sex": table.convert("sex", labels.sex)})
    keys = keys.join(ages.five_year_groups(table, year, may_be_sparse))
    race = races(table)
    table.refuse_duplicates(keys.drop(columns="age_start").join(source_keys(table)))
    if not may_be_sparse:
        refuse_one_sex(table, keys)
    return keys.drop(columns="age").join(race)


def county_key(table: Table) -> pd.DataFrame:
    """The key of a table that has one row for each county."""
    keys = pd.DataFrame({"county_fips": counties(table)})
    table.refuse_duplicates(keys)
    return keys
