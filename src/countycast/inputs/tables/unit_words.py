"""The words that state a unit. Every header, title, note and cell of units is read by `read_unit`.

A unit has up to three parts: a scale ("in thousands"), the base of a rate ("per 100,000", "%"), and a period
("a year", "over five years"). Words that look like a unit but are not understood are reported, never skipped.
What a unit means for a column is decided under `columns`: in `units.py`, `rate_units.py` and `migration_units.py`.
"""

import math
import re
from dataclasses import dataclass
from functools import lru_cache

PERCENT = 100.0


def _pattern(text: str) -> re.Pattern[str]:
    return re.compile(text, re.IGNORECASE | re.VERBOSE)


# Unlike \b, these also separate the words of rate_per_1000.
_START, _END, _GAP = r"(?<![a-z])", r"(?![a-z])", r"[\s_-]*"

# A scale. This pattern is also a part of others, so it is not verbose.
UNIT = re.compile(
    r"(?<![a-z])(?:(?P<millions>millions|(?<!\d )million)|(?P<hundreds>hundreds)|thousands|(?<!\d )thousand)(?![a-z])"
    r"|(?<![\d,])(?:1,?)?000['\u2019]?s\b|['\u2019]000\b|[x\u00d7] ?1,?000(?![\d,])"
    r"|(?<=\()(?:(?:1,?)?000|k)(?=\))|(?-i:_k)$",
    re.IGNORECASE,
)
_OTHER_SCALE = _pattern(rf"""
    {_START} (?:tens|hundreds) {_GAP} of {_GAP} (?:thousands|millions)
    | {_START} (?:ten|hundred|10|100) {_GAP} (?:thousands|millions)
    | {_START} (?:tens|dozens|billions|lakhs?|crores?|thous?|thsds?|mln|mil|mio|ppm|basis\ points) {_END}
    | (?<![\d,.]) (?!1,?000['\u2019]?s) 10(?:,?0)* ['\u2019]? s {_END}                  # 10,000s
    | {_START} [x\u00d7] \s? (?!1,?000(?![\d,])) 10 [\d,^-]*                            # x 100
    | {_START} (?:in|units\ of) \s (?:10(?:,?0)*|k|m) (?=\s*(?:$|\)|people|persons))    # in 1,000
""")

_LARGEST_POWER = 99  # keeps "1e999" from overflowing. It is refused either way
_NUMBER_WORDS = {"ten": 10, "hundred": 100, "thousand": 1e3, "k": 1e3, "mille": 1e3, "million": 1e6}
_SIZE_WORD = rf"(?:ten|hundred|thousand|million|mille|k)s? {_END}"
_AMOUNT = rf"""
    (?: (?P<power> (?:10\^|1e\+?) \d+ )
      | (?P<digits> \d{{1,3}} (?:[,.\s_]\d{{3}})+ (?!\d) | \d+ (?:\.\d+)? )
      | (?:(?:a|one) {_GAP})? (?={_SIZE_WORD}) )
    (?P<words> (?:{_GAP} {_SIZE_WORD})* )
"""
_PEOPLE = (
    rf"(?:(?:of|the|total|resident|mid-?year) {_GAP})*"
    r"(?:person[\s_-]years|people|persons?|residents?|inhabitants|population|pop)"
)
_PER_AMOUNT = _pattern(rf"""
    (?: {_START} (?:per|out\ of|(?:for|in)\ (?:each|every))
      | per (?=10)                                                          # RatePer1000
      | / (?= \s? (?:10[,.\s]?0|1[,.\s]000|10?\s?k|1e|10\^|thou|hun|mil) )  # Cases/100k, but no date
    )
    {_GAP} (?!(?:19|20)\d\d\b) {_AMOUNT} (?:{_GAP} {_PEOPLE} {_END} \.?)?
""")
# What may follow "per 1,000". Any other word, as in "per 1,000 live births", makes it a rate of something else.
_AFTER_AMOUNT = _pattern(rf"""
    [\s_]* (?: $ | [^a-z\s_] | (?:by|in|for|at|and|or|from|unless|aged?s?) {_END}
    | (?:(?:of|among)\s)? (?:women|men|(?:fe)?males?|adults|children|households) {_END} )
""")
# "95%" and "5 percent" are figures. "2020 percent" and "Table 2 Percent insured" state a unit.
_PERCENT = _pattern(rf"""
    (?: (?<!\d) % | (?: (?<!\d\ ) | (?<=\d{{4}}\ ) | (?=(?-i:P)) ) (?:percent(?:age)?s? | {_START} per\ cent | pct) )
    (?-i:(?![a-z]))
""")
_PER_THOUSAND_SIGN = _pattern("\u2030")
_PER_PERSON = _pattern(rf"{_START} per {_GAP} (?:capita|person|resident|head) {_END}")

_YEARLY = _pattern(rf"""
    (?: {_START} (?:per|a) {_GAP} | /\s? ) (?:year|yr|annum) {_END}
    | {_START} (?:average {_GAP})? (?:annual(?:ly|ized)?|yearly) (?:{_GAP} average)? {_END}
""")
_SEVERAL = r"(?:(?<![\d,.-])(?:[2-9]|[1-9]\d)|two|three|four|five|six|seven|eight|nine|ten|fifteen|twenty|thirty)"
_OTHER_PERIOD = _pattern(rf"""
    {_START} (?:(?:per|over|every|in|during) {_GAP})? (?:the {_GAP})? {_SEVERAL} {_GAP} (?:years?|yrs?|y) {_END}
        (?! {_GAP} (?:\w+\s)? (?:plan|outlook|forecast|horizon|vision|old|and\ (?:over|older)) )
        (?! {_GAP} (?:age|estimates?|(?:moving\s)?averages?) {_END} )
        (?:{_GAP} (?:totals?|sums?|periods?|intervals?) {_END})*
    | {_START} (?:quinquenn\w+|decadal|decades?|cumulative|monthly|quarterly|weekly|daily) {_END}
    | (?: {_START} (?:per|a|each|over\ the|for\ the|during\ the) {_GAP} | /\s? )
        (?:decade|period|interval|step|month|quarter|week|day) {_END}
    | {_START} (?:period|interval) {_GAP} (?:totals?|sums?) {_END}
    | {_START} (?:totals?|sums?) \s (?:(?:for|over|from)\s)? \d{{4}} \s? (?:[-\u2013]|to) \s? \d{{2,4}}
""")
_SUPERSCRIPTS = str.maketrans({sign: f"^{power}" for power, sign in enumerate("\u00b2\u00b3\u2074\u2075\u2076", 2)})


@dataclass(frozen=True)
class Unit:
    """What a text says of its numbers."""

    scale: str | None = None  # hundreds, thousands or millions
    per: float | None = None  # 100 for a percentage, 1,000 for a rate per 1,000, and so on
    is_yearly: bool = False
    other_period: str | None = None  # its words for any period but a year
    unknown: str | None = None  # its words that look like a unit, but are not understood
    rest: str = ""  # the text without its unit


def scale_in(text: str) -> str | None:
    found = UNIT.search(text)
    return found and ("millions" if found["millions"] else "hundreds" if found["hundreds"] else "thousands")


def _amount(found: re.Match[str]) -> float:
    """The number in "per 100,000", "per 100k", "per hundred thousand" or "per 10^5"."""
    digits = found["digits"] or "1"
    if found["power"]:
        number = 10.0 ** min(int(re.split(r"[\^e+]", found["power"].lower())[-1]), _LARGEST_POWER)
    elif re.fullmatch(r"\d{1,3}(\D\d{3})+", digits):
        number = float(re.sub(r"\D", "", digits))
    else:
        number = float(digits)
    words = re.findall("[a-z]+", found["words"].lower())
    return number * math.prod(_NUMBER_WORDS[word.removesuffix("s")] for word in words)


def _is_power_of_ten(number: float) -> bool:
    return number in {10.0**power for power in range(10)}


class _Reader:
    """Takes the parts of a unit out of a text, one after another."""

    def __init__(self, text: str) -> None:
        # A CSV file cuts the title "per 100,000" into two cells, which reach us as "per 100, 000".
        self.text = re.sub(r"(?<=\d), (?=000)", ",", text.translate(_SUPERSCRIPTS))
        self.unknown: str | None = None

    def take(self, pattern: re.Pattern[str]) -> str | None:
        found = pattern.search(self.text)
        self.text = pattern.sub(" ", self.text)
        return found and found[0].strip()

    def take_base_of_rate(self) -> float | None:
        whole_text, bases = self.text, set()
        for found in _PER_AMOUNT.finditer(self.text):
            bases.add(_amount(found))
            if not _is_power_of_ten(_amount(found)) or not _AFTER_AMOUNT.match(self.text, found.end()):
                self.unknown = self.text[found.start() :].strip(" )]")
        self.take(_PER_AMOUNT)
        for pattern, base in ((_PERCENT, PERCENT), (_PER_THOUSAND_SIGN, 1000.0), (_PER_PERSON, 1.0)):
            if self.take(pattern):
                bases.add(base)
        if len(bases) > 1:
            self.unknown = whole_text.strip()
        return max(bases, default=None)

    def rest(self) -> str:
        text = re.sub(r"(?i)[(\[]\W*(in\W*)?[)\]]|(?<![a-z])in[\s_]+$", " ", self.text)
        return " ".join(text.split()).strip(" ,:;_-")


@lru_cache(maxsize=2**16)
def read_unit(text: str) -> Unit:
    reader = _Reader(text)
    # The order matters: "per 5 years" is no rate, and "per thousand" is no scale.
    other_period = reader.take(_OTHER_PERIOD)
    is_yearly = bool(reader.take(_YEARLY))
    per = reader.take_base_of_rate()
    other_scale = reader.take(_OTHER_SCALE)
    scale = scale_in(reader.text)
    reader.take(UNIT)
    return Unit(scale, per, is_yearly, other_period, reader.unknown or other_scale, reader.rest())


def in_words(per: float) -> str:
    return "percent" if per == PERCENT else "a share of 1" if per == 1 else f"per {per:,.0f}"
