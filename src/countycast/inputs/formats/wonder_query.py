"""What all CDC WONDER exports share: the names of their variables, and a footer that holds the query."""

import re
from dataclasses import dataclass

from countycast.inputs.tables.table import Table, column_key

SYNONYMS = {
    "year": ("yearlyjuly1stestimates", "yearmonth"),
    "county": ("countycode", "countyofresidencecode", "residencecountycode"),
    "state": ("states", "stateofresidence", "residencestate", "residencestates"),
    "sex": ("gender",),
    "age": (
        "agegroup", "agegroups", "fiveyearagegroups", "singleyearages", "tenyearagegroups",
        "ageofmother9", "ageofmother10", "ageofmother13", "ageofmother",
    ),
    "race": ("singlerace6", "motherssinglerace6", "motherssinglerace", "mothersbridgedrace", "mothersrace"),
    "origin": ("ethnicity", "hispanicorigin", "mothershispanicorigin"),
}  # fmt: skip
NOT_A_FILTER = re.compile(
    r"title|datatable|groupby|show|calculate|rateoptions|standardpopulation|.*(precision|measures)$"
)


@dataclass(frozen=True)
class Filter:
    name: str  # as the footer writes it
    key: str | None  # the column that it would be, if it is one of ours
    values: list[str]

    def __str__(self) -> str:
        return f"{self.name}: {'; '.join(self.values)}"[:80]


def _parameters(footer: tuple[str, ...]) -> list[str]:
    if "Query Parameters:" not in footer:
        return []
    parameters: list[str] = []
    for line in footer[footer.index("Query Parameters:") + 1 :]:
        if line == "---":
            break
        if re.match(r"[^:;]+:( |$)", line) or not parameters:
            parameters.append(line)
        else:  # a long list runs on
            parameters[-1] += f" {line}"
    return parameters


def filters(table: Table) -> list[Filter]:
    """What the query was limited to."""
    found = []
    for parameter in _parameters(table.footer):
        name, _, values = (part.strip() for part in parameter.partition(":"))
        if values and not NOT_A_FILTER.match(column_key(name)) and not re.fullmatch(r"All\b[^;]*", values):
            keys = (key for key, spellings in SYNONYMS.items() if column_key(name) in (key, *spellings))
            found.append(Filter(name, next(keys, None), [value.strip() for value in values.split(";")]))
    return found


def values_of(table: Table, key: str) -> list[str]:
    return [value for each in filters(table) if each.key == key for value in each.values]


def years(table: Table) -> list[int]:
    """The years that an export pools if it is not grouped by year: those asked for, or else all of its dataset's."""
    if asked := values_of(table, "year"):
        return sorted({int(year) for value in asked for year in re.findall(r"\b\d{4}\b", value)})
    for line in table.footer:
        if span := re.match(r"Dataset: .*?(\d{4})-(\d{4})", line):
            return list(range(int(span[1]), int(span[2]) + 1))
    return []


def places(table: Table) -> list[str]:
    """The codes of the states or counties that the query was limited to."""
    return re.findall(r"\((\d{2}|\d{5})\)", " ".join(values_of(table, "state") + values_of(table, "county")))
