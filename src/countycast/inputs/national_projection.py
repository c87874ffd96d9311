"""The Census Bureau's national projections: people (d1), births (d2), deaths (d3) and net migration (d4)."""

import re

import pandas as pd

from countycast.inputs import labels
from countycast.inputs.ages import TOP_GROUP
from countycast.inputs.table import Table

SEXES = {1: "Male", 2: "Female"}
# Groups that the files give, by (ORIGIN, RACE) in d1 and by RACE_HISP in d2 to d4.
PEOPLE_GROUPS = {(0, 0): "All", (2, 0): "Hispanic", (1, 1): "White NH", (1, 2): "Black NH"} | {
    (1, race): "Other NH" for race in range(3, 7)
}
COMPONENT_GROUPS = {0: "All", 8: "Hispanic", 9: "White NH", 2: "Black, any origin"}
AGE_COLUMN = re.compile(r"(pop|dth|nim)(\d+)")
MEASURES = {"pop": "population", "dth": "deaths", "nim": "net_migration"}


def read(table: Table) -> pd.DataFrame:
    codes = pd.DataFrame(
        {key: table.convert(key, labels.whole_number) for key in ("origin", "race", "racehisp", "sex") if key in table}
    ).assign(year=table.convert("year", labels.year))
    table.refuse_duplicates(codes)
    if "racehisp" in codes:
        race = codes.racehisp.map(COMPONENT_GROUPS)
    else:
        race = pd.Series(zip(codes.origin, codes.race, strict=True), codes.index).map(PEOPLE_GROUPS.get)
    keys = pd.DataFrame({"year": codes.year, "race": race, "sex": codes.sex.map(SEXES)}).dropna()
    if keys.empty:
        raise table.error("has no rows by sex (SEX 1 and 2). Download the whole file.")
    table = table.where(table.rows.index.to_series().isin(keys.index))

    if "births" in table:
        parts = [keys.assign(measure="births", age_start=0, people=table.numbers("births"))]
    else:
        columns = [match for column in table.rows if (match := AGE_COLUMN.fullmatch(column))]
        if missing := set(range(TOP_GROUP + 1)) - {int(match[2]) for match in columns}:
            raise table.error(f"has no column for age {min(missing)}. Download the whole file.")
        parts = [
            keys.assign(
                measure=MEASURES[match[1]],
                age_start=min(int(match[2]) // 5 * 5, TOP_GROUP),
                people=table.numbers(match[0], signed=match[1] == "nim"),
            )
            for match in columns
        ]
    summed = pd.concat(parts).groupby(["measure", "year", "race", "sex", "age_start"], as_index=False).people.sum()
    # A series starts in the year that it is published or, since 2017, the year before.
    named = re.search(r"np(\d{4})", table.path.name.lower())
    published_year = int(named[1]) if named else int(keys.year.min()) + 1
    return summed.assign(series=table.path.name.split(".")[0], published_year=published_year)
