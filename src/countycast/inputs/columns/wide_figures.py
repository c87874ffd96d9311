"""Chooses the columns of a wide table of rates, counts or assumptions. `wide.py` reads their headers and stacks them.

Such a table may have years, sexes, ages, races or places across its columns, as a table of people may. Other words in
a header name a measure, or an assumption and its scenario.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace

from countycast.inputs.columns import census_codes, meanings, wide, wide_columns
from countycast.inputs.columns.fit import Column, Fit
from countycast.inputs.columns.wide_columns import Columns
from countycast.inputs.tables import numbers
from countycast.inputs.tables.unit_words import read_unit
from countycast.wording import in_words

ROWS_LOOKED_AT = 20  # to tell rates from counts; the sample by which a file is recognized has at least so many
LARGEST_PERCENTAGE = 100
# The patterns are for `meanings.words`.
SAYS_RATE = re.compile(r"\b(rates?|shares?|prevalence|incidence|proportions?|ratios?)\b")
# Words that name no measure: "Rate among adults", "Fall 2019".
NAMES_NO_MEASURE = re.compile(rf"({SAYS_RATE.pattern}|cases|of|among|adults|children|households|fall|spring|school| )*")
SHARE_WHO_ARE = re.compile(r"(%|percent|pct|share) ?(who are )?(female|male|women|men|hispanic|white|black)\b")
NO_FIGURE = re.compile(
    r"\b(lower|upper|lcl|ucl|ci|confidence|margin|moe|se|std|stderr|error|cv|n|sample|weights?|denominator|numerator"
    r"|change|chg|growth|rank|index|code|id|fid|objectid|fips|geoid|sumlev|vintage|region|division|lat|lon|latitude"
    r"|longitude|unnamed|row|order|version|date|flag|median|mean|notes?|source|year|period)\b"
)
SPLITS = {"sex", "age", "race"}


def _other_words(header: str, column: Column) -> str:
    """The header without its year, sex and age, as it is spelled. Empty if it has no words but those and fillers."""
    if not column.rest and not column.measure:  # `wide.py` knows deaths and households, which here are only words
        return ""
    for key, pattern in (("year", wide.YEAR), ("sex", wide.SEX), ("age", wide.AGE)):
        if key in column.dimensions:
            spaced = re.sub(r"_|(?<=[A-Za-z])(?=\d)|(?<=[a-z])(?=[A-Z])", " ", header)
            header = re.sub(
                rf"(?:\b(?:in|aged?s?) )?(?:{pattern.pattern})(?: years)?", " ", spaced, count=1, flags=re.I
            )
    return " ".join(re.sub(r"\(\W*\)", "", header).split()).strip(" ,:;-")


def _figure_headers(fit: Fit) -> Iterator[tuple[int, Column]]:
    """Each column of numbers that has no name in the layout, with what its header says apart from its unit."""
    header = fit.header
    for position, name in enumerate(fit.names):
        if name in fit.layout.known or position in header.ignored | header.filtered:
            continue
        if census_codes.CELL.match(fit.cell(position)):  # such as B23001_001E, which names no measure
            continue
        if not fit.cell(position) or not header.first_value(position):
            continue
        text = read_unit(fit.cell(position)).rest or "rate"
        if (column := wide.parse_header(text)) and (column.keys or header.holds_numbers(position)):
            yield position, replace(column, measure=None, rest=_other_words(text, column))


def _with_stackable_columns(fit: Fit, columns: Columns, left_out: dict[int, str]) -> Fit:
    """The fit with those columns that can be stacked. The rules in `rules.py` then refuse any other."""
    free = set(fit.layout.wide.split()) - {*fit.names, *fit.constants}
    columns = {at: column for at, column in columns.items() if not column.rest and column.dimensions <= free}
    first_with_keys = {column.keys: at for at, column in reversed(columns.items())}
    columns = {at: column for at, column in columns.items() if first_with_keys[column.keys] == at}
    return wide_columns.with_columns(fit, columns, left_out)


def _with_places(fit: Fit, columns: Columns) -> Columns:
    has_places = {"county", "state"} & {*fit.names} or "county" in fit.constants
    free = {"county", "state"} - set(fit.constants)
    return columns if has_places or len(columns) < 2 else wide_columns.as_places(columns, free)


def is_header(fit: Fit) -> bool:
    """A header names a column that we know. The upper of two rows of headers is not the header by itself."""
    named = [at for at, name in enumerate(fit.names) if name in fit.layout.known]
    below = fit.header.row_below
    others = [wide.parse_header(cell) for at, cell in enumerate(below) if cell and at not in named]
    is_upper_row = bool(others) and all(each and each.keys for each in others) and not any(below[at] for at in named)
    return bool(named) and fit.header.may_be_the_first_row and not (is_upper_row and len(others) > 1)


# Measures.


def _holds_rates(fit: Fit, position: int) -> bool:
    """By its header, the title or its first figures. Any other column of figures holds counts."""
    header = fit.header
    cells, unit = header.values(position)[:ROWS_LOOKED_AT], read_unit(header.own[position])
    sizes = [size for size in map(numbers.roughly, cells) if size >= 0]
    if unit.per or SAYS_RATE.search(meanings.words(fit.cell(position))) or any("%" in cell for cell in cells):
        return True
    if unit.scale or read_unit(header.title).scale or header.description["unit"]:
        return False
    if {"per", "of", *SPLITS} & {*fit.names, *fit.constants} or read_unit(header.title).per:
        return True
    if SAYS_RATE.search(meanings.words(header.title)) and max(sizes, default=0) <= LARGEST_PERCENTAGE:
        return True
    return any(size % 1 for size in sizes) or max(sizes, default=0) <= 1


def _named_measures(fit: Fit, columns: Columns) -> Columns:
    """Unknown words in a header name its measure, unless the table has a column `measure`."""
    has_measure = "measure" in {*fit.names, *fit.constants}
    is_one_series = len({column.rest for column in columns.values()}) == 1
    named = {}
    for at, column in columns.items():
        # "Cases per 1,000" is plainly the rate. So is any one header, once a description has set the measure.
        is_the_figure = has_measure and is_one_series and ("measure" in fit.constants or read_unit(fit.cell(at)).per)
        if SHARE_WHO_ARE.match(meanings.words(fit.cell(at))):  # "% female" is a measure, and no sex
            column = Column(rest=fit.cell(at))
        elif is_the_figure or NAMES_NO_MEASURE.fullmatch(meanings.words(column.rest)):
            column = replace(column, rest="")
        if len(columns) == 1 and read_unit(fit.cell(at)).per:  # "per 1,000 women", beside a column of sexes
            column = replace(column, keys=tuple(key for key in column.keys if key[0] not in fit.names))
        named[at] = wide_columns.with_key(column, "measure", column.rest) if column.rest and not has_measure else column
    # Beside columns that name their measures, one that names none cannot be placed. It will be refused.
    with_names = {at: column for at, column in named.items() if "measure" in column.dimensions}
    return with_names or named


def _totals_among(columns: Columns) -> dict[int, str]:
    """Rates cannot be added up, so a column for everyone is left out beside those for each sex, age or race."""
    left_out = {}
    for at, column in columns.items():
        for other in columns.values():
            if set(column.keys) < set(other.keys) and (finer := other.dimensions - column.dimensions) <= SPLITS:
                left_out[at] = f"is an overall rate, and the rates for each {in_words(sorted(finer))} are used instead"
    return left_out


def _columns_of_counts(fit: Fit, columns: Columns) -> Columns:
    """Empty if the table is one of rates. A table that has both is one of counts, if it has places."""
    across = set().union(*(column.dimensions for column in columns.values()))
    has_places = bool({"county", "state"} & {*fit.names, *fit.constants, *across})
    counts = {at: column for at, column in columns.items() if not _holds_rates(fit, at)}
    # One measure is of one kind, though some year's rates may be whole numbers.
    is_one_measure_with_rates = "measure" not in across and len(counts) < len(columns)
    return counts if has_places and not across & SPLITS and not is_one_measure_with_rates else {}


def for_measures(fit: Fit) -> Fit:
    """This is tried for the layout of rates and for that of counts. Only the right one of the two gains columns."""
    if {"rate", "count"} & set(fit.names):
        return fit
    columns = {
        at: column
        for at, column in _figure_headers(fit)
        if not NO_FIGURE.search(meanings.words(column.rest))
        and (column.keys or column.rest or not meanings.PEOPLE.search(meanings.words(fit.cell(at))))
    }
    columns = _named_measures(fit, _with_places(fit, columns))
    counts = _columns_of_counts(fit, columns)
    if "count" in fit.layout.values:
        rates = dict.fromkeys(columns.keys() - counts.keys(), "contains rates, but the table is read as one of counts")
        return _with_stackable_columns(fit, counts, rates) if counts else fit
    totals = _totals_among(columns)
    return (
        fit if counts else _with_stackable_columns(fit, {at: columns[at] for at in columns if at not in totals}, totals)
    )


# Assumptions.


def _with_assumption_and_scenario(column: Column, assumption_named: Callable[[str], str | None]) -> Column:
    """`Low TFR` is an assumption and a scenario. The longest run of words that names an assumption is taken."""
    words = re.findall(r"[^\W_]+", column.rest)
    runs = [(start, start + length) for length in range(len(words), 0, -1) for start in range(len(words) - length + 1)]
    for start, end in runs:
        if assumption := assumption_named(" ".join(words[start:end])):
            others = " ".join(words[:start] + words[end:])
            return replace(wide_columns.with_key(column, "assumption", assumption), rest=others)
    return column


def for_assumptions(fit: Fit, assumption_named: Callable[[str], str | None]) -> Fit:
    if any(name == "value" or assumption_named(name) for name in fit.names if name in fit.layout.known):
        return fit
    columns = {}
    for at, column in _with_places(fit, dict(_figure_headers(fit))).items():
        if "assumption" not in {*fit.names, *fit.constants}:
            column = _with_assumption_and_scenario(column, assumption_named)
        if scenario := wide_columns.described_as_scenario(fit, at):
            column = scenario
        elif meanings.SCENARIO.search(words := meanings.words(column.rest)) and not NO_FIGURE.search(words):
            column = wide_columns.with_key(column, "scenario", column.rest)
        if column.keys:
            columns[at] = column
    # A column that lacks a year or a scenario, which others have, cannot be placed.
    across = set().union(*(column.dimensions for column in columns.values() if not column.rest)) - SPLITS
    return _with_stackable_columns(
        fit, {at: column for at, column in columns.items() if across <= column.dimensions}, {}
    )
