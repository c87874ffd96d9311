"""The Census Bureau's national projections: people, births, deaths, net migration (d1 to d4), and rates (a1, a2)."""

import re

import pandas as pd

from countycast.inputs.columns.layout import Layout
from countycast.inputs.counting.totals import compare
from countycast.inputs.formats import projected_rates
from countycast.inputs.tables.table import Table
from countycast.inputs.values import labels
from countycast.inputs.values.ages import TOP_GROUP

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
        raise table.error("the file has no rows for males or females (SEX 1 and 2). Download the whole file again.")
    table = table.drop(~table.rows.index.to_series().isin(keys.index), "they are totals, or groups that overlap")

    if "births" in table:
        parts = [keys.assign(measure="births", age_start=0, people=table.numbers("births"))]
    else:
        columns = [match for column in table.rows if (match := AGE_COLUMN.fullmatch(column))]
        if missing := set(range(TOP_GROUP + 1)) - {int(match[2]) for match in columns}:
            raise table.error(f"the file has no column for age {min(missing)}. Download the whole file again.")
        parts = [
            keys.assign(
                measure=MEASURES[match[1]],
                age_start=min(int(match[2]) // 5 * 5, TOP_GROUP),
                people=table.numbers(match[0], signed=match[1] == "nim"),
            )
            for match in columns
        ]
        if total := next((name for name in ("totalpop", "totaldeaths", "totaldth", "totalnim") if name in table), None):
            given = table.numbers(total, signed=True)
            compare(table, given, sum(part.people for part in parts), len(parts), table.headers[total])
    summed = pd.concat(parts).groupby(["measure", "year", "race", "sex", "age_start"], as_index=False).people.sum()
    # A series starts in the year that it is published or, since 2017, the year before.
    named = re.search(r"np(\d{4})", table.path.name.lower())
    published_year = int(named[1]) if named else int(keys.year.min()) + 1
    series = table.path.name.split(".")[0]
    table.note(f"Based on its name, the file is read as the series {series}, published in {published_year}.")
    return summed.assign(series=series, published_year=published_year)


def _rates_of_everyone(table: Table, prefix: str) -> pd.DataFrame:
    """A row for each year, sex (if any) and age. The other groups mix race with place of birth."""
    for key in ("group", "nativity"):
        if key in table:
            table = table.drop(
                table.convert(key, labels.whole_number) != 0, f"their {key.upper()} is not 0, the code for everyone"
            )
    if "sex" in table:
        table = table.drop(table.convert("sex", labels.whole_number) == 0, "they are for both sexes")
    keys = pd.DataFrame({"year": table.convert("year", labels.year)})
    if "sex" in table:
        keys["sex"] = table.convert("sex", labels.sex)
    table.refuse_duplicates(keys)
    return pd.concat(
        keys.assign(age=int(match[1]), rate=table.numbers(column, counts=False))
        for column in table.rows
        if (match := re.fullmatch(rf"{prefix}(\d+)", column))
    )


def read_birth_rates(table: Table) -> pd.DataFrame:
    return projected_rates.births(table, _rates_of_everyone(table, "asfr"))


def read_death_rates(table: Table) -> pd.DataFrame:
    rates = _rates_of_everyone(table, "asdr")
    return projected_rates.deaths(table, rates.assign(rate=rates.rate / (1 + rates.rate / 2)))


def _everyone(rows: pd.DataFrame) -> pd.DataFrame:
    return rows[rows.race == "All"]


LAYOUTS = (
    *(
        Layout(f"national_{name}", folders, columns, read, {}, "national_projection", people=_everyone)
        for name, folders, columns in (
            ("people", "controls components", "origin race sex year pop0"),
            ("births", "components", "racehisp sex year births"),
            ("deaths", "components", "racehisp sex year dth0"),
            ("migration", "components", "racehisp sex year nim0"),
        )
    ),
    Layout("census_birth_rates", "components", "group year asfr20", read_birth_rates, {}, "fertility"),
    Layout("census_death_rates", "components", "group sex year asdr0", read_death_rates, {}, "deaths"),
)
