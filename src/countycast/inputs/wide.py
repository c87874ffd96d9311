"""Wide tables: reads what each column's header says of its people, and stacks the columns into rows."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
import pandas as pd
from pandas.api.types import union_categoricals

from countycast.inputs import ages, groups
from countycast.inputs.table import Table

NOT_A_COUNT = re.compile(
    r"%|\b(percent\w*|pct|perc|share|rates?|ratios?|median|mean|average|margin|moe|annotation|change|chg|growth|density"
    r"|rank|index|combination|code|id|fips|sumlev|geoid|vintage|region|division|lat|lon|unnamed|notes?)\b"
)
FILLER = re.compile(
    r"\b(pop|popn|population|populations|people|persons|residents?|count|number|num|value|estimates?|est|popestimate"
    r"|popest|of|in|by|yr|y|x|year|years|age|ages|aged|july|jul|selected|categories|sex)\b"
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
UNIT = re.compile(r"\b(?:(thousands|000s)|millions)\b")
MEASURES = {
    "deaths": re.compile(r"\b(deaths?|dth|mortality)\b"),
    "household": re.compile(r"\b(households?|hh)\b"),
}


@dataclass(frozen=True)
class Column:
    """What a header says. A dimension that it does not mention is a total."""

    keys: tuple[tuple[str, str], ...] = ()
    measure: str | None = None
    rest: str = ""  # words that are not understood; in a table of scenarios, its name
    is_forecast: bool = False
    is_april: bool = False

    @property
    def dimensions(self) -> set[str]:
        return {key for key, _ in self.keys}


def unit_in(text: str) -> float:
    found = UNIT.search(text.lower())
    return 1 if not found else 1e3 if found[1] else 1e6


def _words(header: str) -> str:
    text = re.sub(r"(?i)ssp(\d)(?=\d{4}\b)", r"ssp\1 ", header)
    text = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Za-z])(?=\d)|(?<=\d)(?=[A-Za-z])", " ", text).lower()
    text = re.sub(r"[\u2010-\u2015]", "-", re.sub(r"(?<=[a-z])(?=(?<!fe)(fe)?males?\b|pop(ulation)?\b)", " ", text))
    return " ".join(re.sub(r"[^\w%+<>=-]|_|(?<=[a-z])-|-(?=[a-z])", " ", text).split())


@lru_cache(maxsize=4096)
def read_header(header: str) -> Column | None:
    """None for a column that holds no count, such as a percentage or a code."""
    text = _words(header)
    if not text or NOT_A_COUNT.search(text):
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
        keys["year"] = year[1]
    if sex := take(SEX):
        keys["sex"] = "Male" if sex[1][0] == "m" else "Female"
    measure = next((name for name, pattern in MEASURES.items() if take(pattern)), None)
    is_forecast = bool(take(FORECAST))
    text = re.sub(r"\b2 (or more|\+)|\b2\+(?= races)", "two or more", UNIT.sub("", APRIL.sub("", text)))
    with_age, age = text, take(AGE)
    rest = " ".join(TOTAL.sub("", FILLER.sub("", text.replace("|", ""))).split())
    with suppress(ValueError):
        if rest:
            groups.parse(rest)
            keys["race"], rest = rest, ""
    if age and rest and age[0].isdigit():  # as in mig05
        rest = " ".join(TOTAL.sub("", FILLER.sub("", with_age.replace("|", ""))).split())
    elif age:
        keys["age"] = re.sub(r"(?<=\d) (?=\d)", "-", age[0])
    if rest:
        # In the header's own spelling.
        own = re.search(r"[\W_]*".join(map(re.escape, rest.replace(" ", ""))), header, re.IGNORECASE)
        rest = header if not keys or not own else own[0]
    return Column(tuple(keys.items()), measure, rest, is_forecast, is_april)


def stack(table: Table, columns: Mapping[str, Column], measures: list[str]) -> Table:
    """A row for each line and each set of keys among `columns`, which are by their names in the table."""
    by_keys: dict[tuple[tuple[str, str], ...], dict[str, str]] = {}
    for name, column in columns.items():
        if (table.rows[name] != "").any():
            by_keys.setdefault(column.keys, {})[column.measure or measures[-1]] = name
    for names in by_keys.values():
        if lacking := [measure for measure in measures if measure not in names]:
            raise table.error(
                f"column {table.headers[next(iter(names.values()))]!r} has no {lacking[0]} beside it. Add that."
            )
    if not by_keys:
        raise table.error("has no numbers under its header. Fill it in, or move it away.")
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
