"""Wide tables: reads what each column's header says of its people, and stacks the columns into rows."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

import numpy as np
import pandas as pd
from pandas.api.types import union_categoricals

from countycast.inputs.columns import meanings
from countycast.inputs.columns.fit import Column
from countycast.inputs.tables.descriptions import UNITS
from countycast.inputs.tables.table import Table
from countycast.inputs.tables.unit_words import UNIT, scale_in
from countycast.inputs.values import ages, labels, race_sets

NOT_A_COUNT = re.compile(
    r"%|\b(percent\w*|pct|perc|share|rates?|ratios?|median|mean|average|margin|moe|annotation|change|chg|growth|density"
    r"|rank|index|combination|code|id|fips|sumlev|geoid|vintage|region|division|lat|lon|unnamed|notes?)\b"
)
FILLER = re.compile(
    r"\b(pop|popn|population|populations|people|persons|residents?|count|number|num|value|estimates?|est|popestimate"
    r"|popest|totpop|poptot|of|in|by|yr|y|x|year|years|age|ages|aged|july|jul|selected|categories|sex)\b"
)
TOTAL = re.compile(r"\b(all ages|all races|both sexes|grand|totals?|tot|all|both)\b")
FORECAST = re.compile(r"\b(forecasts?|forecasted|projections?|projected|proj)\b", re.IGNORECASE)
APRIL = re.compile(r"\b(census|base|april|apr)\b")
YEAR = re.compile(r"\b(?:(?:july|jul|april|apr) 1(?:st)? |0?[47] 0?1 )?((?:19|20|21)\d\d)(?:-0[147]-01)?\b")
YEARS = r"(?: (?:years?|yrs?))?"
AND_OVER = r" ?\+| (?:plus|p|up|(?:and|or) (?:over|older|up|above|more))\b"
UP_TO = r"(?: ?- ?| (?:to|through|and) | )\d{1,3}\b"
AGE = re.compile(rf"(?:under|less than|<) ?\d\d?\b|>= ?\d+|\b\d{{1,3}}{YEARS}(?:{AND_OVER}|{UP_TO}|\b)")
SEX = re.compile(r"\b(males?|men|m|females?|fem|women|f)\b")
OF_A_YEAR = re.compile(r"\b(actual|observed|historic(al)?|as of( july 1)?|fy|fiscal|cy|calendar)\b|(?<=^ \|  )[ep]$")
MEASURES = {
    "deaths": re.compile(r"\b(deaths?|dth|mortality)\b"),
    "household": re.compile(r"\b(households?|hh)\b"),
}
MEASURE_NAMES = {"household": "household population", "quarters": "group quarters"}  # for messages


def unit_in(text: str) -> float:
    return UNITS[scale_in(text) or "people"]


def _unknown_words(text: str) -> str:
    return " ".join(word for word in TOTAL.sub("", FILLER.sub("", text)).split() if word not in "|-")


def read_header(header: str) -> Column | None:
    """None for a column that holds no count, such as a percentage or a code."""
    return None if NOT_A_COUNT.search(meanings.words(header)) else parse_header(header)


@lru_cache(maxsize=2**16)
def parse_header(header: str) -> Column | None:
    """Taking it for a count. None if it is empty, or spans several years."""
    if UNIT.search(header):
        header = re.sub(r"(?i)\(\W*(in\W*)?\)", "", UNIT.sub("", header)).strip(" ,_") or "people"
    header = labels.fiscal_year(header) or header
    text = meanings.words(header)
    if not text or len(re.findall(r"\b(?:19|20|21)\d\d\b", text)) > 1:
        return None
    with suppress(ValueError):
        if not YEAR.fullmatch(text):
            ages.parse_band(header)
            return Column((("age", header),))
    keys = {}

    def take(pattern: re.Pattern[str]) -> re.Match[str] | None:
        nonlocal text
        if found := pattern.search(text):
            text = f"{text[: found.start()]} | {text[found.end() :]}"
        return found

    is_april = bool(APRIL.search(text))
    if ssp := take(re.compile(r"\bssp (\d)\b")):
        keys["scenario"] = f"SSP{ssp[1]}"
    if year := take(YEAR):
        keys["year"], text = year[1], OF_A_YEAR.sub("", text)
    if sex := take(SEX):
        keys["sex"] = "Male" if sex[1][0] == "m" else "Female"
    measure = next((name for name, pattern in MEASURES.items() if take(pattern)), None)
    is_forecast = bool(take(FORECAST))
    text = re.sub(r"\b2 (or more|\+)|\b2\+(?= races)", "two or more", APRIL.sub("", text))
    with_age, age = text, take(AGE)
    rest = _unknown_words(text)
    with suppress(ValueError):
        if rest:
            race_sets.parse(rest)
            keys["race"], rest = rest, ""
    if age and rest and age[0].isdigit():  # as in mig05
        rest = _unknown_words(with_age)
    elif age:
        keys["age"] = re.sub(r"(?<=\d) (?=\d)", "-", age[0])
    if rest:
        # In the header's own spelling.
        own = keys and re.search(r"[\W_]*".join(map(re.escape, rest.replace(" ", ""))), header, re.IGNORECASE)
        rest = own[0] if own else header
    return Column(tuple(keys.items()), measure, rest, is_forecast, is_april)


def stack(table: Table, columns: Mapping[str, Column], measures: list[str]) -> Table:
    """A row for each line and each set of keys among `columns`, which are by their names in the table."""
    by_keys: dict[tuple[tuple[str, str], ...], dict[str, str]] = {}
    for name, column in columns.items():
        if any(table.distinct(name)):
            by_keys.setdefault(column.keys, {})[column.measure or measures[-1]] = name
    for names in by_keys.values():
        if lacking := [measure for measure in measures if measure not in names]:
            header = table.headers[next(iter(names.values()))]
            raise table.error(
                f"column {header!r} has no matching column of {MEASURE_NAMES.get(lacking[0], lacking[0])} for the same "
                "year and group. The two are read together, so add the missing column."
            )
    if not by_keys:
        raise table.error(
            "the table has no numbers under its header. Fill them in, or move the file out of the data directory."
        )
    lines, width = len(table.rows), len(by_keys)
    kept = table.rows.drop(columns=list(columns))
    rows = kept.iloc[np.arange(lines).repeat(width)].set_axis(
        (kept.index.to_numpy()[:, None] * width + np.arange(width)).ravel()
    )
    for dimension in {key for keys in by_keys for key, _ in keys}:
        texts = [dict(keys).get(dimension, "Total") for keys in by_keys]
        rows[dimension] = pd.Categorical(texts).take(np.tile(np.arange(width), lines))
    by_line = np.arange(lines * width).reshape(width, lines).T.ravel()
    for measure in measures:
        rows[measure] = union_categoricals([table.rows[names[measure]] for names in by_keys.values()]).take(by_line)
    stacked = tuple(table.headers[names[measures[-1]]] for names in by_keys.values())
    if any(column.is_forecast for column in columns.values()):
        kinds = ["Forecast" if columns[names[measures[-1]]].is_forecast else "" for names in by_keys.values()]
        rows["#kind"] = pd.Categorical(kinds).take(np.tile(np.arange(width), lines))
    return replace(table, rows=rows, stacked=stacked)
