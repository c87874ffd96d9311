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
    """A title, without the dates on which it was published, and without any row of headers."""
    dated = (
        rf"(?i){meanings.OTHER_YEAR.pattern}\W+(?:\w+\W+){{0,3}}?\d{{4}}|\d{{4}} (?:edition|release|vintage|version)"
    )
    kept = [
        re.sub(r"(?i)survey", "", line) for line in lines if "!!" not in line and not line.lower().startswith("source")
    ]
    return re.sub(dated, "", " ".join(kept))


def _how_to_set_year(table: Table) -> str:
    return table.description.instruction({"set": {"year": "YYYY"}})


def year_of(table: Table, is_pooled: bool) -> int:
    """The title's, or else the name's. Where they disagree, the user must say."""
    title = own_words(table.title)
    named, titled = (in_text(text, is_pooled) for text in (table.path.name, title))
    years = years_in(title)
    if named and years and not {named.year, named.last} & {*years, titled and titled.year}:
        raise table.error(
            f"the title gives the year {years[0]}, but the file's name gives {named.last}. "
            f"To say which year the figures are for, {_how_to_set_year(table)}."
        )
    # Of two that agree, only one may know the span.
    found, source = (named, "the file's name") if named and not (titled and titled.span) else (titled, "the title")
    if not found:
        raise table.error(
            "the table has no year column, and neither its title nor the file's name gives a single year. "
            f"To say which year the figures are for, {_how_to_set_year(table)}. "
            "For five-year estimates, give the middle year."
        )
    if is_pooled and not found.span and (said := SPAN.search(" ".join((*table.title, *table.footer)).lower())):
        found = Dated(found.last, int(said[1] or said[2]))
    span = found.span or 1
    text = f"The table has no year column, so the year, {found.year}, is taken from {source}."
    if found.span is None and is_pooled:
        remedy = f"If these are five-year estimates, {_how_to_set_year(table)}, with the middle year of the five."
        table.note(f"{text} {remedy}", "assumed", "warning")
    elif span > 1:
        pooled = f"That year is the middle of {found.last - span + 1} to {found.last}, which the estimates cover."
        table.note(f"{text} {pooled}", "assumed")
    else:
        table.note(text, "assumed")
    return found.year
