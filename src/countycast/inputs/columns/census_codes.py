"""A Census table says what it counts by its code. These are the codes of households, and the usual shapes.

The survey's codes keep their meaning. A census's code depends on its year and its product: H1 has occupied homes in
the redistricting file, and only all homes in the others.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path

import pandas as pd

from countycast.errors import UserError
from countycast.inputs.counting import plain
from countycast.inputs.tables import descriptions
from countycast.inputs.tables.descriptions import Description
from countycast.inputs.tables.grids import SAMPLE_LINES, Grid
from countycast.inputs.tables.table import column_key


@dataclass(frozen=True)
class Code:
    table: str  # with any letter of a race
    census: int | None = None  # its year; or else it is the survey's


@dataclass(frozen=True)
class Known:
    cell: int  # the one that holds all households
    label: str  # how that cell's row is called, where the counties run across
    has_ages: bool = False
    products: tuple[str, ...] = ()  # of a census: those in which the code means this


TABLES = {
    Code("B25007"): Known(1, "total", has_ages=True),
    Code("B11001"): Known(1, "total"),
    Code("B25003"): Known(1, "total"),
    Code("B25002"): Known(2, "occupied"),
    Code("DP02"): Known(1, "totalhouseholds"),
    Code("DP04"): Known(2, "occupiedhousingunits"),
    Code("S1101"): Known(1, "totalhouseholds"),
    Code("H13", 2020): Known(1, "total", has_ages=True, products=("DHC",)),
    Code("H1", 2020): Known(2, "occupied", products=("PL",)),
    Code("H3", 2020): Known(2, "occupied", products=("DHC",)),
    Code("H17", 2010): Known(1, "total", has_ages=True, products=("SF1",)),
    Code("H1", 2010): Known(2, "occupied", products=("PL",)),
    Code("H3", 2010): Known(2, "occupied", products=("SF1",)),
}
ALL_HOMES = "counts all housing units, including vacant ones"
OTHERS = {"B25001": ALL_HOMES, "H1": ALL_HOMES, "B11002": "counts the people who live in households"}
AGE_CELLS = 21
UNKNOWN_CENSUS = 0  # in place of a year, so that the code matches none of TABLES
# B25007_003E, B25007_E003, DP04_0002, S1101_C01_001E, H13_003N; and H017003, as in 2010.
CELL = re.compile(
    r"(?i)([BC]\d{5}|DP\d\d|S\d{4}|[HP]\d{1,2})([A-Z]{0,3})_(?:C\d\d_)?E?(\d{3,4})[EN]?|([HP])0(\d\d)([A-Z]?)(\d{3,4})"
)
# A census's short code counts as one only after its year or its product.
IN_TEXT = re.compile(
    r"(?i)(?<![a-z\d])([BC]\d{5}|DP\d\d|S\d{4}"
    r"|(?:(?<=20[012]0[._ -])|(?<=(?:sf1|dhc)[._ -])|(?<=pl[._ -]))[HP]\d{1,2})([A-Z]?)(?![a-z\d])"
)
PRODUCT = re.compile(r"(?i)decennial([a-z]+\d??)(?=20[012]0)|(?<![a-z])(pl|dhc|sf[1-4])(?![a-z])")
CENSUS_YEAR = re.compile(r"(?i)(20[012]0)(?!\d)|(?<=dec_)([01]0)(?=_)")
DATE = re.compile(r"\d{4}-\d\d-\d\d(T\d+)?")  # of the download
FIGURES = ("estimate", "value", "count")
KEYS = {*plain.BY_COUNTY["county"], *plain.SYNONYMS["state"], *plain.SYNONYMS["year"], "state", "year"}


def _cell(text: str) -> tuple[Code, int] | None:
    """Its table and its number. The two censuses spell their cells differently."""
    if not (found := CELL.fullmatch(text)):
        return None
    if not found[1]:
        return Code(f"{found[4]}{int(found[5])}{found[6]}".upper(), 2010), int(found[7])
    return Code((found[1] + found[2]).upper(), 2020 if found[1][0] in "HPhp" else None), int(found[3])


def spellings(code: Code, cell: int) -> tuple[str, ...]:
    """As `column_key` gives them."""
    if code.census == 2010:
        return tuple(f"h{int(code.table[1:]):03d}{cell:0{digits}d}" for digits in (3, 4))
    number = f"{cell:0{4 if code.table.startswith('DP') else 3}d}"
    table = code.table.lower() + "c01" * code.table.startswith("S")  # a subject table's first column is its total
    return tuple(table + form for form in (f"{number}e", f"e{number}", f"{number}n", number))


@dataclass(frozen=True)
class Heading:
    """What the file's name and title say of the table."""

    text: str

    @property
    def census(self) -> int | None:
        years = {int(whole or f"20{short}") for whole, short in CENSUS_YEAR.findall(DATE.sub("", self.text))}
        return years.pop() if len(years) == 1 else None

    @property
    def product(self) -> str | None:
        found = PRODUCT.search(self.text)
        return found and (found[1] or found[2]).upper()

    @property
    def codes(self) -> list[Code]:
        tables = [(found[1] + found[2]).upper() for found in IN_TEXT.finditer(self.text)]
        return [Code(table, (self.census or UNKNOWN_CENSUS) if table[0] in "HP" else None) for table in tables]

    def has_households(self, code: Code) -> bool:
        if code not in TABLES:
            return False
        # The census of 2000 spells its cells as that of 2010 does, with other meanings.
        is_same_census = self.census != 2000 or code.census != 2010
        return not code.census or (is_same_census and self.product in (None, *TABLES[code].products))


def _refusal(path: Path, code: Code, cause: str) -> UserError:
    instruction = descriptions.load(path).instruction({"columns": {"HEADER": "households"}})
    return UserError(
        f"{path}: Census table {code.table} {cause}. countycast needs a count of all households, so download table "
        f"B25007 or B11001 instead. If a column of this file does count all households, {instruction}. "
        "Put that column's header in place of HEADER."
    )


def _refuse_others(path: Path, codes: Iterable[Code], heading: Heading) -> None:
    codes = sorted(codes, key=lambda code: code.table)
    if not codes or any(map(heading.has_households, codes)):
        return
    code = codes[0]
    if code.table[-1].isalpha() and not code.table.endswith("PR"):
        raise _refusal(path, code, "covers only one race or origin")
    source = " ".join(str(each) for each in (heading.product, heading.census or code.census) if each and code.census)
    what = OTHERS.get(code.table, "is not one of the tables of households that countycast knows")
    raise _refusal(path, code, f"of {source} {what}" if source else what)


def _refuse_without_occupied_homes(path: Path, codes: list[Code], cells: set[tuple[Code, int]], words: str) -> None:
    """The first cell of some tables is all homes. Without the second, that would be taken for the households."""
    known = [code for code in codes if code in TABLES]
    has_households = any(
        TABLES[code].cell == 1 or ((code, TABLES[code].cell) in cells if cells else "occupied" in words.lower())
        for code in known
    )
    if known and not has_households:
        raise _refusal(path, known[0], f"has no count of occupied housing units here, and its total {ALL_HOMES}")


def _with_header(grid: Grid, rows: pd.DataFrame, line: int, is_turned: bool = False) -> Grid:
    """The lines above `line`, and then these rows under their columns' names."""
    above = grid.cells.loc[: line - 1].astype(object)
    header = pd.DataFrame([list(rows)], [line])
    cells = pd.concat([above, header, rows.set_axis(range(rows.shape[1]), axis=1)]).fillna("")
    return replace(grid, cells=cells.astype("category"), is_turned=is_turned)


def _from_long(path: Path, grid: Grid, line: int, header: list[str], at: int) -> Grid:
    """A row for each place and cell, as tidycensus gives."""
    body = grid.cells.loc[line + 1 :].astype(object)
    body = body[body[at].map(_cell).notna()]
    figure = next(place for place, cell in enumerate(header) if column_key(cell) in FIGURES)
    keys = [place for place, cell in enumerate(header) if column_key(cell) in KEYS]
    if not keys:
        return grid
    if (is_twice := body.duplicated([*keys, at])).any():
        raise UserError(
            f"{path}, line {is_twice.idxmax()}: this row repeats a variable that an earlier row gives for the same "
            "place. Remove one of the two rows. If they are for different years, add a column `year`."
        )
    first_lines = body.index.to_series().groupby([body[key] for key in keys]).transform("first")
    cells = body.assign(line=first_lines).pivot(index="line", columns=at, values=figure)
    places = body.loc[cells.index, keys].set_axis([header[key] for key in keys], axis=1)
    return _with_header(grid, places.join(cells), line)


def _from_across(path: Path, grid: Grid, line: int, header: list[str], named: list[Code]) -> Grid:
    """A column for each place, as data.census.gov shows a table. Its rows are known by their labels."""
    body = grid.cells.loc[line + 1 :].astype(object)
    labels = [column_key(label) for label in body[0]]
    has_ages = "householder15to24years" in labels
    # Without a code, only a label can say that households are counted.
    told = [code for code, each in TABLES.items() if not code.census and each.label in labels and each.label != "total"]
    candidates = [*filter(TABLES.__contains__, named), *[Code("B25007")] * has_ages, *told]
    if not candidates:
        raise UserError(
            f"{path}: countycast cannot tell which Census table this is, or what it counts. "
            "Put the table's code, such as B11001, in the file's name."
        )
    known = TABLES[code := candidates[0]]
    if known.label not in labels:
        raise UserError(
            f"{path}: the file lacks the row of Census table {code.table} that counts all households. "
            "Download the table again with all of its rows."
        )
    first = labels.index(known.label)
    count = AGE_CELLS if known.has_ages and has_ages else 1
    columns = {at: cell.partition("!!") for at, cell in enumerate(header) if at and cell}
    names = {at: name for at, (name, _, kind) in columns.items() if kind.lower() in ("", "total!!estimate", *FIGURES)}
    rows = body.iloc[first : first + count][list(names)].T
    rows = rows.set_axis([spellings(code, known.cell + at)[0].upper() for at in range(rows.shape[1])], axis=1)
    rows = pd.Series(names, name="NAME").to_frame().join(rows)
    return _with_header(replace(grid, cells=grid.cells.iloc[:0]), rows.set_axis(rows.index + 1), 1, is_turned=True)


def prepare(path: Path, grid: Grid, description: Description) -> Grid:
    """Refuses a table whose code says that it is of something else, and gives any other a column for each cell."""
    top = grid.top[0][:SAMPLE_LINES].tolist()
    if description["columns"]:
        return grid
    cells = {found for row in top for cell in row if (found := _cell(cell))}
    in_cells = list({code for code, _ in cells})
    heading = Heading(" ".join([path.name, *(" ".join(row) for row in top[:5] if sum(map(bool, row)) == 1)]))
    for line, header in zip(grid.cells.index, top, strict=False):
        keys = list(map(column_key, header))
        if "variable" in keys and set(keys) & set(FIGURES) and in_cells:
            _refuse_others(path, in_cells, heading)
            return _from_long(path, grid, line, header, keys.index("variable"))
        if keys[:1] == ["labelgrouping"] or (keys[:1] == ["label"] and "!!" in "".join(header)):
            _refuse_others(path, heading.codes, heading)
            return _from_across(path, grid, line, header, heading.codes)
    _refuse_others(path, in_cells or heading.codes, heading)
    _refuse_without_occupied_homes(path, in_cells or heading.codes, cells, " ".join(map(" ".join, top)))
    return grid
