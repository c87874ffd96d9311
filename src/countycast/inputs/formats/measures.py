"""Tables of measures: the rates by which people become workers, homes or patients, and counts to scale them to."""

import re

import pandas as pd

from countycast.errors import UserError
from countycast.inputs.columns.layout import Layout, only_remarks
from countycast.inputs.counting import own_rows, plain
from countycast.inputs.tables.table import Synonyms, Table, column_key
from countycast.inputs.values import ages, labels, race_sets

BASES = {"people": 1, "people_in_households": 1, "households": 2}  # and the most that a rate can be without a word
PER = re.compile(
    r"(?i)(?<![a-z])per[ _]*(1(?:[, ]?0)+|hundred thousand|hundred|thousand|million|100k)(?![\d])|%|percent|pct"
)
PER_WORDS = {"hundred": 100, "thousand": 1000, "hundred thousand": 10**5, "100k": 10**5, "million": 10**6, None: 100}
_SHARED: dict[str, tuple[str, ...]] = {
    "measure": ("measurename", "indicator"),
    "year": plain.SYNONYMS["year"],
    "state": ("state", *plain.SYNONYMS["state"]),
    "county": plain.NAMED_COUNTY,
}
_RATES = ("rate", "prevalence", "share", "participationrate", "")
RATES: Synonyms = _SHARED | {
    "rate": tuple(
        name + unit for name in _RATES for unit in ("", "percent", "pct", *(f"per{10**n}" for n in range(2, 7)))
        if name + unit
    ),
    **{key: plain.SYNONYMS[key] for key in ("age", "sex", "race")},
    "of": ("rateof", "universe"),
    "per": (),
}  # fmt: skip
COUNTS: Synonyms = _SHARED | {"count": ("counts", "number")}


def _key(name: str) -> str:
    return re.sub(r"[\s_]+", "_", name.lower())


def _keys(table: Table) -> pd.DataFrame:
    names = own_rows.names(table, "measure", _key)
    return pd.DataFrame(
        {
            "place": own_rows.lines(table),
            "measure": names,
            "measure_key": names.map(_key),
            "area": own_rows.areas(table),
        },
        table.rows.index,
    )


def _base(value: str) -> str:
    if not (found := [name for name in BASES if column_key(name) == (column_key(value) or "people")]):
        raise ValueError(f"is not one of {', '.join(BASES)}. Write one of those.")
    return found[0]


def _race(value: str) -> str:
    """The rate of some of a group is not that of the group."""
    name, group = labels.race(value), race_sets.parse(value)
    if group != (race_sets.FOUR | race_sets.THREE)[name] and not (name.startswith("Other") and group & race_sets.OTHER):
        raise ValueError(f"is only a part of {name}, which is projected whole. Give one rate for {name}.")
    return name


def _band(value: str) -> ages.Band:
    first, last = ages.parse_band(value)
    if first > ages.TOP_GROUP or (last is not None and ages.TOP_GROUP <= last < 99):
        raise ValueError("divides the open group 85+, which is projected whole. End at 84, and give one rate for 85+.")
    return first, last and min(last, ages.TOP_GROUP)


def _ages(table: Table, measures: pd.Series) -> pd.DataFrame:
    """A bare age is the five-year group that it starts, unless its measure has single years."""
    bands = own_rows.narrowed(table, "age").convert("age", _band)
    first, last = (bands.map(lambda band, at=at: band[at]).astype(float) for at in (0, 1))
    is_single = (last.isna() & (first % 5 != 0)).groupby(measures).transform("any")
    if (is_group := last.isna() & ~is_single.astype(bool)).any():
        table.note(f"A bare age, such as {first[is_group].iloc[0]:g}, is taken for the five years that start at it.")
    last = last.fillna(first + 4 * is_group).clip(upper=ages.TOP_GROUP)
    found = pd.DataFrame({"first_age": first, "last_age": last}).reindex(table.rows.index)
    return found.fillna({"first_age": 0, "last_age": ages.TOP_GROUP})


def _per(text: str) -> float | None:
    """For how many a header or a title says that the rates are."""
    if not (found := PER.search(text)):
        return None
    return PER_WORDS.get(found[1] and found[1].lower()) or float(re.sub(r"\D", "", found[1]))


def _whole(value: str) -> float:
    if not (per := 1 if value == "1" else _per(f"per {value}")):
        raise ValueError("is not 1, 100, 1000 or the like. Write for how many the rate is.")
    return per


def _rates(table: Table, rows: pd.DataFrame) -> pd.Series:
    """As shares of one. A unit is read from the cell, the column `per` or the header, and never guessed."""
    cells = table.column("rate").astype(str)
    is_percent = cells.str.endswith("%")
    rates = table.with_column("rate", cells.str.removesuffix("%").str.strip().where(cells != "%", cells))
    values = rates.numbers("rate", counts=False)
    stated = own_rows.filled(table, "per").convert("per", _whole).reindex(cells.index).astype(float)
    for said in (pd.Series(100.0, cells.index).where(is_percent), _per(table.headers.get("rate", ""))):
        said = pd.Series(said, cells.index, float)
        if (is_twice := (said - stated).abs() > 0).any():
            raise table.error("gives its rate two different units. Keep one.", is_twice.idxmax())
        stated = stated.fillna(said)
    remedy = (
        "Write 5% for a percentage; or add a column `per`, with 100, 1000, 100000, or 1 if it is meant as it stands."
    )
    if (is_doubtful := stated.isna() & (values > rows.rate_of.map(BASES))).any():
        line = is_doubtful.idxmax()
        raise table.error(f"rate {cells[line]!r} looks like a percentage, or a rate per 1,000. {remedy}", line)
    if stated.isna().any() and (said := next(filter(_per, (*table.title, *table.footer)), None)):
        raise table.error(f"says {said[:60]!r}, which may be the unit of its rates. {remedy}")
    if (is_bare := stated.isna() & (values > 0) & is_percent.groupby(rows.measure_key).transform("any")).any():
        line = is_bare.idxmax()
        text = f"Among percentages, {cells[line]} on {table.line(line)} is taken for {100 * values[line]:g}%."
        table.note(f"{text} Write all of a measure's rates in the same way.", severity="warning")
    return values / stated.fillna(1)


def refuse_overlaps(rows: pd.DataFrame) -> pd.DataFrame:
    """No two rows may give one place a count, or one person there a rate, for the same year."""
    given = rows.reindex(columns=[*rows.columns.union(["year", "sex", "race", "first_age", "last_age", "counted"])])
    given = given.assign(is_count=given.counted.notna()).fillna({"first_age": 0, "last_age": 0})
    series = ["measure_key", "is_count", "area"]
    for key in ("year", "sex", "race"):  # a blank stands for each that the others have
        known = given[[*series, key]].dropna().drop_duplicates()
        is_blank = given[key].isna()
        given = pd.concat([given[~is_blank], given[is_blank].drop(columns=key).merge(known, "left", series)])
    keys = [*series, "year", "sex", "race"]
    given = given.sort_values("first_age", kind="stable", ignore_index=True)
    before = given.groupby(keys, dropna=False)[["last_age", "place"]].shift()
    if (is_twice := given.first_age <= before.last_age).any():
        row, other = given.loc[is_twice.idxmax()], before.place[is_twice.idxmax()]
        what = f"a count for {row.area} in {row.year:g}" if row.is_count else f"a rate at age {row.first_age:g}"
        other = other.removeprefix(row.place.rpartition(", ")[0] + ", ")
        raise UserError(f"{row.place}: overlaps {other}: both give {row.measure} {what}. Keep one, and no totals.")
    return rows


def read_rates(table: Table) -> pd.DataFrame:
    rows = _keys(table)
    rows = rows.join(_ages(table, rows.measure_key)).assign(
        year=own_rows.narrowed(table, "year").convert("year", labels.year),
        sex=own_rows.narrowed(table, "sex").convert("sex", labels.sex),
        race=own_rows.narrowed(table, "race").convert("race", _race),
        rate_of=table.convert("of", _base) if "of" in table else "people",
    )
    if (is_split := (rows.rate_of == "households") & (rows.sex.notna() | rows.race.notna())).any():
        cause = "households are projected by the householder's age alone. Leave sex and race empty."
        raise table.error(cause, is_split.idxmax())
    return refuse_overlaps(rows.assign(rate=_rates(table, rows)))


def read_counts(table: Table) -> pd.DataFrame:
    if "county" not in table and "state" not in table:
        raise table.error("names no place. Add a column county_fips, or state.")
    if (is_blank := (table.rows[[key for key in ("county", "state") if key in table]] == "").all(axis=1)).any():
        raise table.error("names no county or state. Fill one in, or remove the row.", is_blank.idxmax())
    table = table.drop(own_rows.areas(table) == "All", "they are totals")
    rows = _keys(table).assign(year=table.convert("year", labels.year), counted=table.numbers("count"))
    return refuse_overlaps(rows)


LAYOUTS = (
    Layout(
        "measure_rates", "measures", "measure rate", read_rates, RATES, "measures", is_plain=True, kind="rates",
        optional="year state county age sex race of per", others=only_remarks(RATES),
        needs="Rates are measure and rate; and perhaps age, sex, race, state or county_fips, year, of or per.",
    ),
    Layout(
        "measure_counts", "measures", "measure year count", read_counts, COUNTS, "measures", is_plain=True,
        kind="counts", optional="state county", others=only_remarks(COUNTS), counted=re.compile("."),
        needs="Counts are measure, county_fips or state, year and count.",
    ),
)  # fmt: skip
