"""The year of a table that has no column of years, from its title and its file's name."""

import re
from dataclasses import dataclass

from countycast.inputs.columns import meanings
from countycast.inputs.tables.table import Table

YEAR_IN_NAME = re.compile(
    r"(?<!\d)(?<!vintage)(?<!vintage_)(?<!est)(?<!v)(?:19|20)\d\d(?!\d|[-_]\d\d[-_]\d\d(?!\d))", re.IGNORECASE
)
SURVEY = re.compile(r"(?i)(?<![a-z])acs(?:[ds][tp])?(?![a-z])|american.community.survey")
SPAN_AND_END = re.compile(r"acs(?:[ds][tp])?[\W_]?([135])[\W_]?(?:y|yr|year)?[\W_]?(20\d\d)(?!\d)")
SPAN = re.compile(r"(?<!\d)([135])[\W_]?y|acs([135])(?!\d)")
HOW_TO_SET = "Say which year it stands for in a description, as in `set: {year: YYYY}`"


@dataclass(frozen=True)
class Dated:
    last: int
    span: int | None  # how many years a survey pools, if that is said

    @property
    def year(self) -> int:
        """A table of several years is named after the last, and stands for the middle one."""
        return self.last - (self.span or 1) // 2


def is_survey(*texts: str) -> bool:
    return any(map(SURVEY.search, texts))


def years_in(text: str) -> list[int]:
    return sorted(set(map(int, YEAR_IN_NAME.findall(text))))


def in_text(text: str, may_pool: bool = False) -> Dated | None:
    """None unless it gives just one year, or with `may_pool` the span of a survey."""
    text, years = text.lower(), years_in(text)
    if may_pool:
        if found := SPAN_AND_END.search(text):
            return Dated(int(found[2]), int(found[1]))
        if len(years) == 2 and years[1] - years[0] == 4:
            return Dated(years[1], 5)
        if len(years) == 1 and (found := SPAN.search(text)):
            return Dated(years[0], int(found[1] or found[2]))
    return Dated(years[0], None) if len(years) == 1 else None


def own_words(lines: tuple[str, ...]) -> str:
    """A title, less the dates on which it was published, and any row of headers."""
    dated = (
        rf"(?i){meanings.OTHER_YEAR.pattern}\W+(?:\w+\W+){{0,3}}?\d{{4}}|\d{{4}} (?:edition|release|vintage|version)"
    )
    kept = [
        re.sub(r"(?i)survey", "", line) for line in lines if "!!" not in line and not line.lower().startswith("source")
    ]
    return re.sub(dated, "", " ".join(kept))


def year_of(table: Table, is_pooled: bool) -> int:
    """The title's, or else the name's. Where they disagree, the user must say."""
    title = own_words(table.title)
    named, titled = (in_text(text, is_pooled) for text in (table.path.name, title))
    years = years_in(title)
    if named and years and not {named.year, named.last} & {*years, titled and titled.year}:
        raise table.error(f"its title speaks of {years[0]}, and its name of {named.last}. {HOW_TO_SET}.")
    # Of two that agree, only one may know the span.
    found, source = (named, "the file's name") if named and not (titled and titled.span) else (titled, "its title")
    if not found:
        raise table.error(f"no column, title or name gives its year. {HOW_TO_SET}: of five, the middle one.")
    if is_pooled and not found.span and (said := SPAN.search(" ".join((*table.title, *table.footer)).lower())):
        found = Dated(found.last, int(said[1] or said[2]))
    span = found.span or 1
    text = f"Its year, {found.year}, is taken from {source}"
    if found.span is None and is_pooled:
        table.note(f"{text}. If it is a five-year table, set the middle year in a description.", "assumed", "warning")
    else:
        pooled = f": the middle of {found.last - span + 1} to {found.last}" * (span > 1)
        table.note(f"{text}{pooled}.", "assumed")
    return found.year
