"""Checks whom a table's figures cover: its words may speak of fewer people than its columns do.

"Share of adults" over a table with no ages would otherwise be applied to children too. A title or a header is about
the figures, so there this is refused. A name or a note may be about anything, so there it draws a warning.
"""

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass

import pandas as pd

from countycast.inputs.columns import meanings, units
from countycast.inputs.tables.descriptions import Keys
from countycast.inputs.tables.table import Table
from countycast.inputs.values import ages, labels

# These patterns are for `meanings.words`.
AGE_BAND = re.compile(
    r"\b(?:under|younger than) (?:age )?\d\d?\b(?![%,]| (?:percent|years? (?:of service|ago)))"
    r"|(?<![\d-])\b\d\d? ?(?:years? (?:old |of age )?)?(?:\+|plus\b|(?:and|or) (?:over|older|up|above)\b)"
    r"|(?<=\bage )\d\d?(?: ?- ?| to | )\d\d?\b|(?<=\bage[sd] )\d\d?(?: ?- ?| to | )\d\d?\b"
    r"|\b\d\d?(?: ?- ?| to )\d\d?(?= years?\b)"
)
ADULTS = (
    r"adults?|seniors?|elderly|older (?:people|persons|residents)|working age|voting age|labou?r force participation"
)
AGES = re.compile(
    rf"\b(?:{ADULTS}|child|children|kids|youths?|teens?|teenagers|adolescents?|infants?|school age)\b"
    rf"|\bover (?:age )?[1-8]\d\b(?! ?(?:%|years|percent|count))|{AGE_BAND.pattern}"
)
WOMEN = re.compile(r"\b(?:wom[ae]n|females?|girls|mothers)\b")
MEN = re.compile(r"\b(?:men|males?|boys|fathers)\b")
A_RACE = re.compile(
    r"\b(?:hispanics|latinos|whites|blacks|asians|(?:hispanic|latino|white|black|asian|african american)"
    r" (?:people|persons|residents|population|adults|children|women|men))\b"
)
HOUSEHOLDS = re.compile(
    r"(?:^|%|00|\b(?:of|per|among|percent|pct|share|k|hundred|thousand))(?: ?\b(?:all|the|occupied))? ?\bhouseholds\b"
    r"|\bper household\b|\bage of (?:the )?householder\b|\bhome ?ownership\b|\boccupied (?:housing )?(?:units|homes)\b"
)
OTHER_BASE = re.compile(
    r"(?:(?:%|\b(?:percent|percentage|share|proportion|pct)) of|\bamong) (?:all |the |civilian |high school |college )*"
    r"(?:labou?r force|workers|employees|jobs|(?:live )?births|deaths|families|students|graduates|voters|veterans"
    r"|patients|smokers|(?:medicare |medicaid )?(?:beneficiaries|enrollees)|housing units)\b"
    r"|\bamong \w+ (?:with|who)(?: \w+)?|\b(?:unemployment|vacancy) rates?\b|\binfant mortality\b|\bdistribution\b"
)
EVERY_AGE = re.compile(r"\ball ages\b|\b(?:adults and children|children and adults)\b|\bage adjusted\b(?!.*adult)")
# These three are for a text as it is written.
A_COUNTY = re.compile(r"\b(?!By |by )\w+ (County|Parish)\b")
NO_LIMIT = re.compile(r"(?i)^sources?\b|\binclud")  # a note that does not narrow who is covered
NATION = re.compile(
    r"(?i:\bunited states\b|\bnationwide\b|\bthe nation\b"
    r"|\bnational\b(?! (?:trends?|center|averages?|academy|institutes?|weather|laboratory)))"
    r"|\bU\.?S\.?A?(?!\w)(?!\.? (?:Census|Bureau|Dep))"
)


@dataclass(frozen=True)
class Group:
    """Some of the people, as a text names them."""

    column: str  # that would confine a row to them
    words: str
    remedy: str


def groups_named(text: str) -> list[Group]:
    words = meanings.words(text)
    found = []
    households = HOUSEHOLDS.search(words)
    # In "households with children", the children are not who is counted.
    if not households or AGE_BAND.search(words):
        if (named := AGES.search(words)) and not EVERY_AGE.search(words):
            found.append(Group("age", named[0], "Add a column `age`, with a band such as 18+, or with `all`"))
        sexes = [named for pattern in (WOMEN, MEN) if (named := pattern.search(words))]
        if len(sexes) == 1:
            found.append(Group("sex", sexes[0][0], "Add a column `sex`, with Female, Male or `all`"))
    if named := A_RACE.search(words):
        found.append(Group("race", named[0], "Add a column `race`, with the group or with `all`"))
    if households:
        found.append(Group("of", "households", "Add a column `of`, with households or people"))
    if named := OTHER_BASE.search(words):
        remedy = "Only rates of people or of households are supported. Convert it, and say which in a column `of`"
        found.append(Group("of", named[0], remedy))
    return found


def _proposal(table: Table, group: Group, text: str) -> Keys | None:
    """Only where the text gives the one answer, and is about the table's only measure."""
    if group.column in table or len(table.distinct("measure")) > 1:
        return None
    if group.words == "households":
        return {"set": {"of": "households"}}
    if group.column == "age" and len(bands := AGE_BAND.findall(meanings.words(text))) == 1:
        with suppress(ValueError):
            first, last = ages.parse_band(bands[0])
            return {"set": {"age": f"{first}+" if last == ages.OPEN_END else f"{first}-{last}"}}
    return None


def _is_silent(table: Table, column: str) -> bool:
    """Whether no row says whom it is for. A cell with `all` does say."""
    return column not in table or table.distinct(column) == [""]


def names_no_place(table: Table) -> bool:
    return _is_silent(table, "state") and _is_silent(table, "county")


def _check(table: Table, texts: Iterable[str], is_sure: bool) -> None:
    for text in texts:
        for group in (each for each in groups_named(text) if _is_silent(table, each.column)):
            whom = {"age": "all ages", "sex": "both sexes", "race": "all races", "of": "all people"}[group.column]
            if is_sure:
                cause = f"{text[:80]!r} speaks of {group.words}, but the rates would be applied to {whom}."
                raise table.error(f"{cause} {group.remedy}.", proposal=_proposal(table, group, text))
            cause = f"{text[:80]!r} speaks of {group.words}, but the rates are applied to {whom}."
            table.note(f"{cause} {group.remedy}.", severity="warning")


def _warn_of_bands_from_birth(table: Table, first_ages: pd.Series) -> None:
    """Under "Adults who smoke", a band such as `Under 35` starts at 18. We would start it at birth."""
    said = next((line for line in table.title if re.search(rf"\b({ADULTS})\b", meanings.words(line))), None)
    if not said or _is_silent(table, "age") or "age" in table.constants or EVERY_AGE.search(meanings.words(said)):
        return
    if (from_birth := (first_ages == 0) & table.matches("age", re.compile(r"(?i)(under|less|<|total|all).*"))).any():
        line = from_birth.idxmax()
        text = f"Its title speaks of adults, but age {table.rows.age[line]!r} on {table.line(line)} starts at birth."
        table.note(f"{text} Write the band with its first age, such as 18-34.", severity="warning")


def _warn_of_county_in_title(table: Table) -> None:
    title = " ".join(table.title)
    if names_no_place(table) and A_COUNTY.search(title):
        text = f"Its title, {title[:80]!r}, names a county, but its rates are applied everywhere."
        table.note(f"{text} Add a column `county_fips`, or a column `state` with `all`.", severity="warning")


def check_rates(table: Table, first_ages: pd.Series) -> None:
    _check(table, [*table.title, table.sheet], is_sure=True)
    _check(table, filter(re.compile("(?i)householder").search, table.headers.values()), is_sure=False)
    _warn_of_bands_from_birth(table, first_ages)
    # What stands in a row, or over its column, is about that measure alone.
    for measure in table.distinct("measure"):
        rows = table.where(table.rows.measure == measure)
        cells_of_per = rows.distinct("per") if "per" in rows else []
        _check(rows, [*rows.headers_of("rate").unique(), *cells_of_per], is_sure=True)
        _check(rows, [measure, *rows.remark_cells()], is_sure=False)
    if len(table.distinct("measure")) == 1 and "measure" in table.headers:
        _check(table, [table.path.stem], is_sure=False)
    _check(table, [line for line in table.footer if not NO_LIMIT.search(line)], is_sure=False)
    _warn_of_county_in_title(table)


def _doubt_about_assumptions(clause: str, figures: pd.DataFrame) -> str | None:
    """What a title says that its figures are, if that is not what they are taken for."""
    words, assumed = meanings.words(clause), set(figures.assumption.dropna())
    migration = figures.value[figures.assumption.astype(str).str.endswith("migration")]
    if not re.search("migra|life expectancy|fertility|tfr", words):
        return None
    for group in groups_named(clause):
        if group.column == "race" or not re.search("fertility|tfr", words):  # fertility is of women of some ages anyway
            return f"speaks of {group.words}, but its figures are applied to everyone. Give figures for all people"
    if re.search(r"^(net )?(out ?|e)migration", words) and (migration > 0).any():
        return "speaks of people who leave, but a figure above zero is taken for a gain. Write a loss as negative"
    if re.search(r"\b(change|increase|difference) in (net )?migration", words):
        return "speaks of a change, but its figures are taken for the level. Give the level"
    if (part := re.match(r"(net )?(domestic|international) migration", words)) and assumed == {"net_migration"}:
        return f"speaks of one part, but its figures are taken for all migration. Head them {part[2]}_migration"
    if re.search(r"life expectancy at (age )?[1-9]", words):
        return "speaks of a later age, but its figures are taken for life expectancy at birth. Give that"
    return None


def check_assumptions(table: Table, figures: pd.DataFrame) -> None:
    """`figures` have a `measure` and a `value`. Assumptions are always for everyone."""
    for clause in (clause for line in table.title for clause in units.clauses(line)):
        if doubt := _doubt_about_assumptions(clause, figures):
            table.note(f"{clause[:80]!r} {doubt}.", severity="warning")


def states_named(text: str) -> set[str]:
    """The codes of the states whose names stand in a title."""
    names = {row["name"]: row["fips"] for row in labels.states()}
    longest_first = "|".join(map(re.escape, sorted(names, key=len, reverse=True)))
    return {names[name] for name in re.findall(rf"\b({longest_first})\b", text)}


def is_titled_as_national(table: Table) -> bool:
    """For a table that has no column of places. Its title may show that the whole build is not what it means."""
    title = " ".join(line for line in table.title if not line.lower().startswith("source"))
    states = states_named(title)
    if A_COUNTY.search(title) or (states and states != set(table.states)):
        text = f"Its title, {title[:80]!r}, names a place, but its rows are applied to the whole build."
        table.note(f"{text} Add a column `state` or `county_fips`.", severity="warning")
    elif not states and NATION.search(title):
        text = "Its title says that its figures are the nation's, so they apply only to a build of the nation."
        table.note(f"{text} If they are another place's, add a column `state` or `county_fips`.")
        return True
    else:
        table.note("Its rows name no place, so they are for the whole build.")
    return False
