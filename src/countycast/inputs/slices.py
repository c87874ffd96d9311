"""Adds up files that each cover part of one population, by sex, race or origin, so that none replaces another."""

from dataclasses import dataclass, replace
from functools import cached_property, reduce
from itertools import combinations
from operator import or_
from pathlib import Path

import pandas as pd

from countycast.errors import UserError
from countycast.inputs.counting import plain
from countycast.inputs.tables.table import Note
from countycast.inputs.values import race_sets
from countycast.inputs.values.place_names import county_in_words
from countycast.wording import first_few, in_words, same_problem

MOST_BETWEEN_VINTAGES = 0.05  # also for SEER's files, which slices_as_rivals.sql judges
MOST_FILES_NAMED = 3


@dataclass(frozen=True, eq=False)
class Part:
    """The rows of one file of history, with `group` as plain.cells gives it."""

    name: str
    rows: pd.DataFrame
    limits: tuple[str, ...]
    notes: list[Note]

    @cached_property
    def group(self) -> race_sets.Group:
        return int(reduce(or_, self.rows.group.unique()))

    @cached_property
    def sexes(self) -> frozenset[str]:
        return frozenset(self.rows.sex.unique())

    @cached_property
    def places(self) -> frozenset[tuple[str, int]]:
        return frozenset(self.rows[["county_fips", "year"]].drop_duplicates().itertuples(index=False, name=None))

    @property
    def is_whole(self) -> bool:
        return len(self.sexes) == 2 and not race_sets.lacking(self.group)

    def shares_people_with(self, other: "Part") -> bool:
        return bool(self.group & other.group and self.sexes & other.sexes)


def _families(parts: list[Part]) -> list[list[Part]]:
    """Files belong together if they have other people of the same county and year."""
    families = [[part] for part in parts]
    for one, other in combinations(parts, 2):
        if not one.shares_people_with(other) and one.places & other.places:
            first, second = (next(family for family in families if part in family) for part in (one, other))
            if first is not second:
                first.extend(second)
                families.remove(second)
    return families


def _footer_sentence(part: Part) -> str:
    """Quotes the footer of a CDC WONDER export that was limited to some people. Empty for any other file."""
    return f" The file's footer says {part.limits[0]!r}." if part.limits else ""


def _missing_counties(part: Part, missing: set[tuple[str, int]]) -> UserError:
    """Names the county with the most people in `part`, among the counties and years that the other files lack."""
    people = part.rows.groupby(["county_fips", "year"], observed=True).population.sum().to_dict()
    county, year = max(sorted(missing), key=people.__getitem__)
    others = same_problem(len({code for code, _ in missing}), "county", "counties")
    return UserError(
        f"{part.name}: this file covers only part of the population, and the files for the other parts lack "
        f"{county_in_words(county)} in {year}. Add that county's rows to the other files, so that all of its people "
        f"are counted.{others}"
    )


def _refuse_unless_complete(family: list[Part]) -> None:
    for one, other in combinations(family, 2):
        if one.shares_people_with(other) and one.places & other.places:
            raise UserError(
                f"{one.name}: this file and {other.name} each cover part of the population, but some people are in "
                "both files and would be counted twice. Keep only one of the two files."
            )
    everyone = reduce(or_, (part.group for part in family))
    sexes = {sex for part in family for sex in part.sexes}
    found: dict[tuple[str, int, str], race_sets.Group] = {}
    for part in family:
        for place in part.places:
            for sex in part.sexes:
                found[*place, sex] = found.get((*place, sex), 0) | part.group
    for part in family:
        if len(sexes) < 2:
            [only_sex] = sexes
            raise UserError(
                f"{part.name}: the file has only {only_sex} rows in {min(part.places)[1]}, but a population history "
                f"needs both sexes.{_footer_sentence(part)} Add the other sex to this file, or in a file beside it."
            )
        if missing := {place for place in part.places for sex in sexes if found.get((*place, sex)) != everyone}:
            raise _missing_counties(part, missing)
        if part.limits and race_sets.lacking(everyone):
            raise UserError(
                f"{part.name}: this export covers only part of the population.{_footer_sentence(part)} "
                "Export the other races and origins too, and put those files beside this one."
            )


def _refuse_unless_vintages(one: Part, other: Part) -> None:
    """A file replaces another only as a newer estimate of the same people."""
    if not one.places & other.places:
        return
    narrow, wide = sorted((one, other), key=lambda part: part.is_whole)
    if wide.is_whole and not narrow.is_whole:
        raise UserError(
            f"{narrow.name}: this file has only some of the people that {wide.name} has for the same counties and "
            "years. Keep only one of the two files, or add files for the people that this one lacks."
        )
    totals = sorted(part.rows.population.sum() for part in (one, other))
    if one.places == other.places and totals[1] > (1 + MOST_BETWEEN_VINTAGES) * totals[0]:
        raise UserError(
            f"{one.name}: this file and {other.name} cover the same counties and years, but their totals are too far "
            f"apart to be estimates of the same people ({one.rows.population.sum():,.0f} and "
            f"{other.rows.population.sum():,.0f}). If each file covers part of the population, give each a column for "
            "its race or origin. Otherwise, keep only one of the two files."
        )


def _added(family: list[Part]) -> Part:
    _refuse_unless_complete(family)
    whole = family[0]
    if len(family) > 1:
        rows = pd.concat((part.rows for part in family), ignore_index=True)
        rows = rows.assign(**plain.group_names(rows.group))
        others = first_few([Path(part.name).name for part in family[1:]], MOST_FILES_NAMED, "file")
        notes = [*whole.notes]
        notes += [
            replace(note, text=f"In {Path(part.name).name}: {note}", is_limit=False)
            for part in family[1:]
            for note in part.notes
        ]
        text = f"This file covers part of the population, and is added to {others} to make one population history."
        whole = Part(whole.name, rows, (), [*notes, Note(text, "slices_added")])
    if lacking := race_sets.lacking(whole.group):
        text = (
            f"The file has no rows for {in_words(lacking, 'or')} people, so they are missing from the population "
            "history. Add their rows to this file, or in a file beside it."
        )
        whole.notes.append(Note(text, "races_absent", "warning"))
    return whole


def add_up(parts: list[Part]) -> list[Part]:
    """A part for each source, under the name of its first file."""
    sources = [_added(family) for family in _families(parts)]
    for one, other in combinations(sources, 2):
        _refuse_unless_vintages(one, other)
    return sources
