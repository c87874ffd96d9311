"""Adds up files that are slices of one population, by sex, race or origin, so that none replaces another."""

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

MOST_BETWEEN_VINTAGES = 0.05  # also for SEER's files, which slices_as_rivals.sql judges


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


def _refuse_unless_complete(family: list[Part]) -> None:
    for one, other in combinations(family, 2):
        if one.shares_people_with(other) and one.places & other.places:
            raise UserError(
                f"{one.name} and {other.name} are slices of a population, but have people in common. Keep one."
            )
    everyone = reduce(or_, (part.group for part in family))
    sexes = {sex for part in family for sex in part.sexes}
    found: dict[tuple[str, int, str], race_sets.Group] = {}
    for part in family:
        for place in part.places:
            for sex in part.sexes:
                found[*place, sex] = found.get((*place, sex), 0) | part.group
    for part in family:
        limit = f" (its footer has {part.limits[0]!r})" if part.limits else ""
        for county, year in sorted(part.places):
            for sex, only in (("Male", "Female"), ("Female", "Male")):
                if sex not in sexes:
                    raise UserError(
                        f"{part.name}: has only {only} rows in {year}{limit}. Add the other sex, in it or beside it."
                    )
                if found.get((county, year, sex)) != everyone:
                    raise UserError(
                        f"{part.name}: is a slice, and the others lack county {county} in {year}. Add its rows."
                    )
        if part.limits and race_sets.lacking(everyone):
            raise UserError(f"{part.name}: is part of a population{limit}. Put the export of the others beside it.")


def _refuse_unless_vintages(one: Part, other: Part) -> None:
    """A file replaces another only as a newer estimate of the same people."""
    if not one.places & other.places:
        return
    narrow, wide = sorted((one, other), key=lambda part: part.is_whole)
    if wide.is_whole and not narrow.is_whole:
        raise UserError(f"{narrow.name}: has only some of the people that {wide.name} has. Keep one, or add the rest.")
    totals = sorted(part.rows.population.sum() for part in (one, other))
    if one.places == other.places and totals[1] > (1 + MOST_BETWEEN_VINTAGES) * totals[0]:
        raise UserError(
            f"{one.name} and {other.name} give the same counties and years, with {totals[0]:,.0f} and {totals[1]:,.0f} "
            "people. If they are slices, give each a column for its race or origin; if not, keep one."
        )


def _added(family: list[Part]) -> Part:
    _refuse_unless_complete(family)
    whole = family[0]
    if len(family) > 1:
        rows = pd.concat((part.rows for part in family), ignore_index=True)
        rows = rows.assign(**plain.group_names(rows.group))
        others = ", ".join(Path(part.name).name for part in family[1:4]) + (" and more" if len(family) > 4 else "")
        notes = [*whole.notes]
        notes += [
            replace(note, text=f"In {Path(part.name).name}: {note}", is_limit=False)
            for part in family[1:]
            for note in part.notes
        ]
        whole = Part(
            whole.name, rows, (), [*notes, Note(f"It is one slice of a population, added to {others}.", "slices_added")]
        )
    if lacking := race_sets.lacking(whole.group):
        text = f"It has no rows for {' or '.join(lacking)}, so those people are not in the history."
        whole.notes.append(Note(f"{text} Add their rows, or a file of them.", "races_absent", "warning"))
    return whole


def add_up(parts: list[Part]) -> list[Part]:
    """A part for each source, under the name of its first file."""
    sources = [_added(family) for family in _families(parts)]
    for one, other in combinations(sources, 2):
        _refuse_unless_vintages(one, other)
    return sources
