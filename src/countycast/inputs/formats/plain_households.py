"""Plain tables of households, in all or by the householder's age."""

import re
from dataclasses import replace

import numpy as np
import pandas as pd

from countycast.inputs.columns import dating, meanings
from countycast.inputs.columns.layout import Layout, Verdict
from countycast.inputs.counting import forecast_rows, plain, total_labels
from countycast.inputs.counting.totals import without_totals
from countycast.inputs.tables import numbers
from countycast.inputs.tables.table import Table
from countycast.inputs.values import ages, county_codes, labels
from countycast.inputs.values.place_names import place_in_words

YOUNGEST = 15
EVERY_AGE = f"{YOUNGEST}+"
FEWEST_TO_A_HOUSEHOLD = 1.7  # people; below that, a build warns of the count
MOST_TINY_COUNTIES = 10  # more than the nation has with no count over 100
SYNONYMS = {key: plain.BY_COUNTY[key] for key in ("county", "state", "year")} | {
    "age": (*plain.SYNONYMS["age"], "ageofhouseholder", "householderage", "ageofhead", "headage"),
    "households": (
        "totalhouseholds", "numberofhouseholds", "occupiedhousingunits", "occupiedunits", "occupied", "household",
        "householders", "hh", "hhs", "hhlds", "tothh", "totalhh", "count", "value",
    ),
}  # fmt: skip
# These are for `meanings.words`.
HOUSEHOLDS = re.compile(
    r"\b(households?|householders?|hhs?|hhlds?|hshlds?|tothh"
    r"|(?<!er )occupied(( housing| dwelling)? units?| homes| dwellings)?)\b"
)
NO_COUNT = re.compile(r"%|\b(percent\w*|pct|per|shares?|proportions?|rates?|ratios?|headship|size|average|avg|mean)\b")
SOME = re.compile(
    r"\b(own(ers?|ed)?|rent(ers?|ed)?|(non ?)?famil(y|ies)|married|alone|vacant|\d (or more )?persons?)\b"
)
SOME_HOUSEHOLDS = re.compile(
    r"(table [\w.-]+ )?(number of )?((owner|renter)( occupied)? (households|housing units)|(non ?)?family households"
    r"|households with|change in households)\b"
)
SPLIT = re.compile(r"\b(tenure|sex|gender|race|origin|ethnicity|size|income|(households?|hh|family) type)\b")
GIVE_COUNTS = "Give the number of households instead."


def _other_column(header: str, values: list[str]) -> Verdict | None:
    text, values = meanings.words(header), values[: meanings.MOST_LOOKED_AT]
    is_numbers = not np.isnan(list(map(numbers.roughly, values))).all()
    if is_numbers and not re.fullmatch("tenure|sex|race|origin", text):
        if any(each.search(text) for each in (meanings.PEOPLE, meanings.QUARTERS_PEOPLE, NO_COUNT, SOME)):
            return Verdict("is not a count of all households")
        return Verdict("may be another count of households", "warning") if HOUSEHOLDS.search(text) else None
    is_label = meanings.LABEL.search(text) or meanings.is_a_place_header(header) or len(values) > meanings.FEW
    if is_label and not (meanings.MEASURE.search(text) or SPLIT.search(text)):
        return None
    said = {value: meanings.words(value) for value in values if not labels.TOTAL.fullmatch(value)}
    patterns = (SOME, NO_COUNT, meanings.PEOPLE, meanings.OTHER_THING)
    others = [
        value for value, words in said.items()
        if (SPLIT.search(text) and not HOUSEHOLDS.fullmatch(re.sub("^(all|total) ", "", words)))
        or any(each.search(HOUSEHOLDS.sub("", words)) for each in patterns)
    ]  # fmt: skip
    if not others:
        return None
    whole = [
        value for value in values if value not in said or HOUSEHOLDS.fullmatch(re.sub("^(all|total) ", "", said[value]))
    ]
    remedy = (
        "Keep only the rows that count all households."
        if whole
        else "Add up any parts, and give one count for each county, year and age group."
    )
    cause = f"says {others[0]!r}, so some rows may not count all households. {remedy}"
    return Verdict(cause, "error", {"where": {header: whole}} if len(whole) == 1 else None)


def _has_far_more_people(table: Table, counts: pd.Series) -> bool:
    """Whether another column has so many people that `counts` must be their households, and not most of them."""
    for name, header in table.headers.items():
        if name in table and name != "households" and meanings.PEOPLE.search(meanings.words(header)):
            people = table.rows[name].astype(str).map(numbers.roughly) * table.unit
            if people.sum() > FEWEST_TO_A_HOUSEHOLD * counts.sum():
                return True
    return False


def _refuse_other_measures(table: Table) -> None:
    """By what the table says, and by the look of its numbers. A description's `unit` vouches for them."""
    if (is_percent := table.matches("households", re.compile(".*%.*"))).any():
        line = is_percent.idxmax()
        raise table.error(f"{table.rows.households[line]!r} is a percentage. {GIVE_COUNTS}", line)
    counts = table.numbers("households")
    if table.description["unit"]:
        return
    if said := next(
        (line for line in (*table.title, table.path.stem) if SOME_HOUSEHOLDS.match(meanings.words(line))), None
    ):
        raise table.error(
            f"the title or file name {said[:60]!r} suggests that the table does not count all households. Give the "
            "total number of households. If the table does count all households, write `unit: people` in a "
            "description file."
        )
    own, headers = (
        meanings.words(table.headers.get("households", "")),
        list(map(meanings.words, table.headers.values())),
    )
    is_beside_quarters = own in ("household", "hh") and any(map(meanings.QUARTERS_PEOPLE.search, headers))
    if is_beside_quarters and not _has_far_more_people(table, counts):
        raise table.error(
            f"column {table.headers['households']!r} is beside a column of group quarters, so it probably counts "
            f"people who live in households. {GIVE_COUNTS} If the column does count households, write `unit: people` "
            "in a description file."
        )
    if any(re.search(r"\bvacant\b", text) for text in headers) and not any(map(HOUSEHOLDS.search, headers)):
        raise table.error(
            "the table has a column of vacant homes but no column of occupied homes, so its total counts all homes, "
            f"and not households. {GIVE_COUNTS}"
        )
    texts = (table.headers.get("households", ""), *((*table.title, *table.footer) if counts.max() <= 1000 else ()))
    if said := next((text for text in texts if NO_COUNT.search(meanings.words(text))), None):
        raise table.error(
            f"the table says {said[:60]!r}, so its figures seem to be percentages, rates or household sizes. "
            f"{GIVE_COUNTS}"
        )
    if counts.max() <= 100 and ((counts % 1).any() or len(table.distinct("county")) > MOST_TINY_COUNTIES):
        raise table.error(
            f"the table's largest figure is {counts.max():g}, so its figures look like percentages, rates or household "
            f"sizes. {GIVE_COUNTS}"
        )


def _age_label(value: str) -> str:
    """In one spelling, and from 15, so that a total is seen to cover its parts."""
    text = re.sub(r"(?i)\b(householders?|households?)\b", "", value).strip(" :")
    if text in ("", "999") or (labels.TOTAL.fullmatch(text) and not re.search(r"\d", text)):
        return EVERY_AGE
    start, end = ages.parse_band(text)
    if (start if end is None else end) < YOUNGEST:
        raise ValueError(
            f"is under {YOUNGEST}, the youngest age of a householder. Give age groups such as 15-24, or remove the row."
        )
    start = max(start, YOUNGEST)
    return str(start) if end is None else f"{start}+" if end == ages.OPEN_END else f"{start}-{end}"


def _bands(table: Table, counties: pd.Series) -> pd.DataFrame:
    """Of places and years that all have the same ages: the rows that are not totals, on five-year bounds.

    `counties` has each row's code, for messages.
    """
    table = without_totals(table, ["age"], values=["households"])
    bands = ages.read_bands(table, may_be_sparse=True)
    ordered = bands.drop_duplicates().sort_values("age_start")
    for end, start in zip([YOUNGEST - 1, *ordered.age_end], [*ordered.age_start, None], strict=True):
        if end + 1 < (start or ages.OPEN_END) and (start or end < 99):
            first, gap = table.rows.iloc[0], f"{end + 1} to {start - 1}" if start else f"{end + 1} and over"
            raise table.error(
                f"{place_in_words(counties[first.name])} has no row for householders aged {gap} in {first.year}. "
                f"Give age groups that cover every age from {YOUNGEST} up.",
                table.rows.index[0],
            )
    bands = ages.on_five_year_bounds(table, bands)
    is_top = bands.age_last_start == ages.TOP_GROUP  # 80-89 and 90+ make one band
    return bands.assign(age_start=bands.age_start.mask(is_top, bands.age_start[is_top].min()))


def _by_age(table: Table) -> tuple[Table, pd.DataFrame]:
    """A row for each place and year, with its sum; and the bands, each under the line of that row."""
    table = total_labels.fill_blanks(table, ["year", "county"])
    # A bad year would otherwise show as a gap in the ages.
    table.where(~table.matches("year", labels.TOTAL)).convert("year", labels.year)
    table = table.with_column("age", table.convert("age", _age_label))
    keys = table.rows[["year", "age"]].assign(county=plain.counties(table))
    table.refuse_duplicates(keys[["county", "year", "age"]])
    first = keys.index.to_series().groupby([keys.year, keys.county], observed=True).transform("first")
    shapes = pd.util.hash_pandas_object(keys.age, index=False).groupby(first).transform("sum")
    counts = table.numbers("households")
    table = replace(table, rows=table.rows.assign(households=counts))
    bands = pd.concat(
        _bands(replace(table, rows=rows), keys.county) for _, rows in table.rows.groupby(shapes, sort=False)
    )
    bands = bands.assign(households=counts, line=first).groupby(["line", *bands]).sum().reset_index(list(bands))
    sums = bands.households.groupby("line").sum()
    for whole in (1, 100):
        if len(bands) > len(sums) and sums.between(0.97 * whole, 1.03 * whole).all() and not table.description["unit"]:
            raise table.error(
                f"the age groups add up to about {whole} in every county, so the figures look like shares. "
                f"{GIVE_COUNTS}"
            )
    return replace(table, rows=table.rows.loc[sums.index].assign(households=sums)).without("age"), bands


def read(table: Table) -> pd.DataFrame:
    table = forecast_rows.without_forecasts(table).without("sex", "race", "origin")
    _refuse_other_measures(table)
    table, bands = _by_age(table) if "age" in table else (table, None)
    table = without_totals(table, ["year", "county"], values=["households"])
    keys = pd.DataFrame({"county_fips": plain.counties(table), "year": table.convert("year", labels.year)})
    table.refuse_duplicates(keys)
    counts = table.numbers("households")
    county_codes.refuse_old_beside_new(str(table.path), keys.assign(population=counts))
    if bands is None:
        bands = pd.DataFrame({"age_start": YOUNGEST, "age_last_start": ages.TOP_GROUP, "households": counts})
    return keys.join(bands).assign(
        source="acs" if dating.is_survey(table.path.name, *table.title, *table.footer) else "plain"
    )


LAYOUTS = (
    Layout(
        "households", "households", "county year households", read, SYNONYMS, "households", is_plain=True,
        wide="year county age", values=("households",), in_name="year county", kind="households", optional="state age",
        others=_other_column, counted=HOUSEHOLDS, worth_widening="age",
        needs="A table of households needs the columns county_fips, year and households, with owners and renters "
        "counted together. Percentages, rates and household sizes cannot be used. Nor can housing units, which "
        "include vacant homes.",
    ),
)  # fmt: skip
