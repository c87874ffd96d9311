"""What a module under `formats/` says of each layout that it reads."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pandas as pd

from countycast.inputs.counting import plain
from countycast.inputs.tables.descriptions import Description, Keys
from countycast.inputs.tables.grids import Grid
from countycast.inputs.tables.table import Synonyms, Table

MIGRATION = ("net_migration", "domestic_migration", "international_migration")
EVENTS = ("births", *MIGRATION)  # counts too, which share the table's unit, but are not compared with other columns
COUNTS = ("deaths", "population", "people", "total", "household", "households", "count")


@dataclass(frozen=True)
class Verdict:
    """On a column that is not read."""

    # Follows the column's name. An error's reason is whole sentences, and any other has no final period.
    reason: str
    severity: str = "info"  # an error stops the build
    proposal: Keys | None = None  # only where the table itself bears it out
    offers_ignore: bool = False  # the error goes on to give the line that leaves the column out, and its file


@dataclass(frozen=True)
class Layout:
    """A table, known by its header."""

    name: str
    folders: str  # of the data directory, separated by spaces
    columns: str  # that the header must have, separated by spaces
    read: Callable[[Table], pd.DataFrame]
    synonyms: Synonyms = field(default_factory=lambda: plain.SYNONYMS)
    gives: str = ""  # the kind of rows, which decides the model that stages them
    is_plain: bool = False  # tried after the publishers' layouts, whose headers may fit it too
    wanted_cell: re.Pattern[str] | None = None  # rows and sheets with no such cell are about something else
    lend_header: Callable[[list[str]], list[str] | None] | None = None  # to a file that starts with this row
    coded: str = ""  # columns that hold numbers, where a plain table of the same header would have labels
    wide: str = ""  # dimensions that may run across the columns
    values: tuple[str, ...] = ("population",)  # the columns that those then stand for
    topic: str = ""  # a pattern that the name or heading of a wide file must hold, since its columns could be anything
    in_name: str = ""  # columns that the file's name may stand for
    needs: str = ""  # told to someone whose file comes nearest to this layout, but falls short
    people: Callable[[pd.DataFrame], pd.DataFrame] | None = None  # its rows' year and population, where they differ
    kind: str = ""  # what it is called, if users may write it themselves. Its other columns are then accounted for
    optional: str = ""  # columns that it reads if they are there
    others: Callable[[str, list[str]], Verdict | None] | None = None  # its own rule, given their header and values
    other_place: re.Pattern[str] | None = None  # how the lines start that are for no county, and need no parsing
    counted: re.Pattern[str] | None = None  # the words for what it counts, if that is not people
    prepare: Callable[[Path, Grid, Description], Grid] | None = None  # vets and reshapes a sheet, before any header
    worth_widening: str = ""  # an optional dimension that is read across the columns even beside a column of totals
    widen: Callable[[Any], Any] | None = None  # chooses a Fit's wide columns, if they are no people: wide_figures.py
    without_unit: Callable[[str], str] = str  # a header minus the unit that the layout's reader will take from it

    @property
    def known(self) -> list[str]:
        """Every column that it reads by name."""
        return list(dict.fromkeys([*self.columns.split(), *(self.optional.split() if self.kind else self.synonyms)]))

    @property
    def counts(self) -> list[str]:
        """Those that hold people or their deaths, in a table that users write."""
        return [name for name in self.known if self.kind and name in COUNTS]


@dataclass(frozen=True)
class FileLayout:
    """A file that is no table, known by how its text starts."""

    name: str
    folders: str
    fits: Callable[[str], bool]
    read: Callable[[Path], pd.DataFrame]
    gives: str
