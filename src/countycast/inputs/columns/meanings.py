"""What the words of a header, and the cells under it, say that a column is. The patterns are for `words`."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import lru_cache

from countycast.inputs.tables.table import column_key
from countycast.inputs.values import ages, labels, place_names, race_sets

MOST_LOOKED_AT = 200
FEW = 12  # labels: enough to tell names by, and more than a column of measures has
ALIKE = 2  # two projections of one place and year seldom differ by a larger factor


def _any_of(words: str) -> re.Pattern[str]:
    return re.compile(rf"\b({words})\b")


PEOPLE = _any_of("pop|popn|populations?|people|persons|residents?|inhabitants|totpop|poptot|popest|popestimate")
OTHER_THING = _any_of(
    r"households?|hhs?|hhlds?|hshlds?|tothh|famil(y|ies)|jobs?|emp|empl|totemp|(un)?employ\w*|workers|labou?r|workforce"
    r"|housing|dwellings?|units|hus?|dus?|homes|houses|vehicles|autos|incomes?|earnings|wages?|gdp|grp|dollars|usd"
    r"|enroll\w*|students|pupils|voters|land|acres|sq|sqmi|miles|km|aland|awater|gq|gqpop|quarters|institutional\w*"
)
HOUSEHOLD_PEOPLE = _any_of(
    r"hhpop|(households?|hh|hhld) (pop|population|residents)|(pop\w*|people|persons) (in )?(households?|hh)"
)
QUARTERS_PEOPLE = _any_of("gq|gqpop|group quarters")
SOME_PEOPLE = _any_of(
    "urban|rural|(un)?incorporated|civilians?|military|foreign|children|youth|adults?|seniors?|elderly|school|working"
    "|prison(er)?s?|inmates?|seasonal|visitors|daytime"
)
# These may name a scenario too, as in High growth or Zero migration. The size of the numbers tells which.
FLOW = _any_of(
    r"growth|change|chg|delta|diff\w*|increase|gain|net|births?|deaths?|migration|migrants|rates?|median|mean|average"
    r"|density|area"
)
DIFFERENCE = _any_of(r"change|chg|delta|diff\w*|increase|gain|net|births?|deaths?|migration|migrants")
STATISTIC = re.compile(
    r"%|\b(percent\w*|pct|perc|share|ratios?|per|margin|moe|se|cv|error|annotation|rank|index|combination|cagr|aagr"
    r"|code|id|fid|objectid|fips|sumlev|geoid|vintage|region|division|lat|lon|latitude|longitude|unnamed|row|order|sort"
    r"|version|date|flag)\b"
)
SCENARIO = _any_of(
    r"low(er|est)?|mid(dle)?|med(ium|ian)?|high(er|est)?|upper|base(line)?|scenario|series|variant|trend|moderate|slow"
    r"|fast|rapid|strong|weak|zero|no|half|constant|likely|optimistic|pessimistic|alt(ernative)?|preferred|adopted"
    r"|plan|led|driven|based|constrained|boom"
)
# A year under these is the publication's, or a bound of the whole table, and not that of its row.
OTHER_YEAR = _any_of(
    r"editions?|releas\w+|issued?|vintage|publi\w+|version|revis\w+|updated?|adopted|prepared|produced|run|base"
    r"|launch|start|first|final|last|end|survey"
)
REMARK = _any_of(r"(foot)?notes?|comments?|remarks?|reasons?|why|annotation")
LABEL = re.compile("source|label|name|project$|note|comment|remark|reason|description|why")
WEIGHT = _any_of(r"weights?|wt|wgt|factor|afact|multiplier|scale|probability")
SHARE = re.compile(rf"%|{WEIGHT.pattern}|\b(share|fraction|frac|(pro)?portion|percent\w*|pct|part(ial)?|coverage)\b")
# Under these, a cell says what its row counts, or whether it counts at all.
MEASURE = _any_of(r"variable|measure|metric|indicator|item|category|concept|universe|basis|type|statistic|units?")
SWITCH = _any_of(r"includ\w*|exclud\w*|use[d]?|keep|active|enabled|valid|deleted?|status|part(ial)?|whole")
PART_OR_OFF = re.compile(
    r"no?|false|0|(in )?part(ial|ly|ially)?|portion|excluded?|balance|unincorporated|inactive|cancell?ed|superseded"
    r"|withdrawn|rejected|obsolete",
    re.IGNORECASE,
)
PART = re.compile(r"(?i)^(in )?part(ial|ly|ially)?\b|\bportion\b|\((part|pt)\b|\bpart (of|only)\b")
WHOLE = re.compile("(?i)whole|full|all|entire|no|n|false")
SMALLER_PLACE = re.compile(
    r"\b(places?|placefp|city|cities|towns?|townships?|twp|villages?|municipalit\w+|muni|cdp|cousub\w*|mcd|subdivision"
    r"|tracts?|tractce|blocks?|blkgrp|bg|zip|zipcode|zcta\w*|taz|precincts?|wards?|neighborhoods?|parcels?"
    r"|school district)\b"
)
# These two are for a header's column_key.
COUNTY_NAME = re.compile(
    r"(geograph(y|icarea|icalarea)|geo(display)?|area|county|counties|cnty|cty|co|place|location|jurisdiction|juris"
    r"|locality|parish|countyparish)(name|nm|label|title|descr|description)?|(name|namelsad)\d*"
)
PLACE = re.compile(
    rf"(?!name\d*$)({COUNTY_NAME.pattern}|borough|city|town|municipality|district|region|metro|msa|cbsa|mpo|subarea)"
    r"(name|code|id|no|number|fips)?"
)


@lru_cache(maxsize=2**16)
def words(header: str) -> str:
    """`HHPop2030` and `hh_pop 2030` are both `hh pop 2030`."""
    text = re.sub(r"(?i)ssp(\d)(?=\d{4}\b)", r"ssp\1 ", header)
    text = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Za-z])(?=\d)|(?<=\d)(?=[A-Za-z])", " ", text).lower()
    text = re.sub(r"[\u2010-\u2015]", "-", re.sub(r"(?<=[a-z])(?=(?<!fe)(fe)?males?\b|pop(ulation)?\b)", " ", text))
    return " ".join(re.sub(r"[^\w%+<>=-]|_|(?<=[a-z])-|-(?=[a-z])", " ", text).split())


def is_a_place_header(header: str) -> bool:
    return bool(PLACE.fullmatch(column_key(header)) or COUNTY_NAME.fullmatch(column_key(header)))


def is_a_county_header(header: str) -> bool:
    return re.search(r"\b(county|cty|cnty|parish)\b", words(header)) is not None


def is_not_people(text: str) -> bool:
    """Whether a label such as `Households` or `Percent change` plainly names something else."""
    return any(pattern.search(words(text)) for pattern in (OTHER_THING, DIFFERENCE, SHARE))


def all_are(parse: Callable[[str], object], values: list[str]) -> bool:
    with suppress(ValueError):
        return bool([parse(value) for value in values])
    return False


def is_county(text: str) -> bool:
    """By its look alone: the name or the code of a county of any state."""
    if text.startswith(("0500000US", "05000US")):
        return True
    if text.isdigit():
        return len(text) in (4, 5) and not all_are(labels.year, [text]) and text.zfill(5) in place_names.known_codes()
    name = text.rpartition(",")[0] or text
    return place_names.is_county_name(name) or name.lower().endswith((" county", " parish"))


def kind_of(cells: list[str]) -> str | None:
    """The key that cells hold, where they show it whatever their header. Small numbers could be anything."""
    values = [cell for cell in cells[:MOST_LOOKED_AT] if cell and not labels.TOTAL.fullmatch(cell)]
    if all(value.isdigit() for value in values):
        return "year" if all_are(labels.year, values) else "county" if values and all(map(is_county, values)) else None
    parsers: Iterable[tuple[str, Callable[[str], object]]] = (
        ("year", labels.year), ("sex", labels.sex), ("age", ages.parse_band), ("race", race_sets.parse),
        ("state", labels.state),
    )  # fmt: skip
    for kind, parse in parsers:
        if all_are(parse, values) and (kind != "age" or any(re.search(r"\d[^\d.,]+\d|\+|[a-z]", v) for v in values)):
            return kind
    return "county" if 2 * sum(map(is_county, values[:FEW])) >= len(values[:FEW]) else None
