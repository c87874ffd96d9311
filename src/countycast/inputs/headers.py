"""Fits a layout to a header: which column is what, which are wide, and what only the file's name gives."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from countycast.inputs import places, wide
from countycast.inputs.grids import SAMPLE_LINES, Grid
from countycast.inputs.layout import Layout
from countycast.inputs.table import KEYS, NUMBER, Table, column_key, name_columns, table_below

YEAR_IN_NAME = re.compile(
    r"(?<!\d)(?<!vintage)(?<!vintage_)(?<!est)(?<!v)(?:19|20)\d\d(?!\d|[-_]\d\d[-_]\d\d(?!\d))", re.IGNORECASE
)
UNIT_IN_TITLE = re.compile(r"\bin (thousands|millions)\b|\((thousands|millions|000s)\b", re.IGNORECASE)


@dataclass(frozen=True)
class Header:
    grid: Grid
    line: int
    cells: list[str]

    @property
    def title(self) -> str:
        return " ".join(self.grid.cells.loc[: self.line - 1].to_numpy().ravel())

    def first_value(self, position: int) -> str:
        below = self.grid.cells.loc[self.line + 1 :].head(SAMPLE_LINES).iloc[:, position]
        return next(filter(None, below), "")

    def holds_numbers(self, position: int) -> bool:
        return re.fullmatch(NUMBER, self.first_value(position)) is not None


@dataclass(frozen=True)
class Fit:
    layout: Layout
    header: Header
    names: list[str]
    columns: dict[int, wide.Column] = field(default_factory=dict)  # the wide ones, by position
    from_name: dict[str, str] = field(default_factory=dict)
    doubtful: str | None = None  # a header that may hold people, but is not understood

    @property
    def given(self) -> set[str]:
        measures = {column.measure or self.layout.values[-1] for column in self.columns.values()}
        return {*self.names, *self.from_name, *measures}.union(*(each.dimensions for each in self.columns.values()))

    @property
    def lacking(self) -> list[str]:
        return [name for name in self.layout.columns.split() if name not in self.given]

    def understood(self) -> list[str]:
        """In the user's words."""
        known = {*self.layout.columns.split(), *self.layout.synonyms}
        named = [
            f"{cell} as {name}" if column_key(cell) != column_key(name) else cell
            for position, (cell, name) in enumerate(zip(self.header.cells, self.names, strict=False))
            if name in known and position not in self.columns and not name.endswith("code")
        ]
        if self.columns:
            first, *others = (self.header.cells[position][-40:] for position in self.columns)
            by = " and ".join(sorted(set().union(*(column.dimensions for column in self.columns.values()))))
            more = f" and {len(others)} more" if others else ""
            named.append(f"{first}{more} as {' and '.join(self.layout.values)}{by and f' by {by}'}")
        return named

    def unused(self) -> list[str]:
        known = {*self.layout.columns.split(), *self.layout.synonyms}
        cells = enumerate(zip(self.header.cells, self.names, strict=False))
        return [cell for position, (cell, name) in cells if cell and name not in known and position not in self.columns]


def _under_merged_cells(above: list[str], cells: list[str]) -> list[str]:
    joined, span = [], ""
    for upper, cell in zip(above, cells, strict=True):
        if upper:
            span = upper if (column := wide.read_header(upper)) and not column.rest else ""
        joined.append(f"{span} {cell}".strip() if cell else upper)
    return joined


def candidates(grid: Grid, layouts: list[Layout]) -> Iterator[Header]:
    """Each row that could be the header, alone or under merged cells, and the header that a layout may lend."""
    above: list[str] = []
    for line, *cells in grid.cells.head(SAMPLE_LINES).itertuples():
        yield Header(grid, line, cells)
        for layout in layouts:
            if layout.lend_header and (lent := layout.lend_header(cells)):
                yield Header(grid, line - 1, lent)
        if sum(map(bool, above)) > 1 and any(cells):
            yield Header(grid, line, _under_merged_cells(above, cells))
        above = cells


def _from_name(fit: Fit, path: Path, states: tuple[str, ...]) -> Fit:
    found = {}
    for key in set(fit.lacking) & set(fit.layout.in_name.split()):
        if key == "year":
            options = set(YEAR_IN_NAME.findall(path.name))
        elif key == "sex":
            options = {
                word[0] for word in re.findall(r"(?<![a-z])(females?|males?|women|men)(?![a-z])", path.name.lower())
            }
            options = {"Male" if letter == "m" else "Female" for letter in options}
        elif key == "county":
            options = {places.in_file_name(path.name, states) or ""} - {""}
        else:
            options = {re.sub(r"(\.[A-Za-z]\w{0,6})+$", "", path.name)}
        if len(options) == 1:
            found[key] = options.pop()
    return replace(fit, from_name=found)


def _widened(fit: Fit) -> Fit:
    """The same header, with the columns that hold counts taken for wide ones."""
    layout, header, allowed = fit.layout, fit.header, set(fit.layout.wide.split())
    keys = {name for name in fit.names if name in KEYS}
    # A column called Hispanic holds labels in a long table, and people in a wide one.
    if (
        "origin" in keys
        and len(header.first_value(position := fit.names.index("origin"))) > 1
        and header.holds_numbers(position)
    ):
        keys.remove("origin")
    read = {
        position: wide.Column(measure=name) if name in layout.values else wide.read_header(cell)
        for position, (cell, name) in enumerate(zip(header.cells, fit.names, strict=False))
        if name not in keys
    }
    counts = {position: column for position, column in read.items() if column and header.first_value(position)}
    counts = {position: _as_origin(column) if "race" in keys else column for position, column in counts.items()}
    counts = {
        position: column
        for position, column in counts.items()
        if column.dimensions <= allowed - keys
        and column.measure in (None, *layout.values)
        and (not column.rest or header.holds_numbers(position))
    }
    understood = {position: column for position, column in counts.items() if not column.rest}
    if "scenario" in allowed - keys:
        is_named = any(column.keys and column.rest for column in counts.values())
        understood |= {
            position: replace(column, keys=(*column.keys, ("scenario", column.rest)), rest="")
            for position, column in counts.items()
            if column.rest
            and (column.keys if is_named else not understood and "year" in keys)
            and "scenario" not in column.dimensions
        }
    dimensions = set().union(*(column.dimensions for column in understood.values()))
    # There is no total over years or scenarios to compare with, and an April count gives way to July's.
    julys = {column.keys for column in understood.values() if not column.is_april}
    columns = {
        position: column
        for position, column in sorted(understood.items())
        if dimensions & {"year", "scenario"} <= column.dimensions and not (column.is_april and column.keys in julys)
    }
    doubtful = [
        header.cells[position]
        for position, column in counts.items()
        if position not in understood
        and (column.dimensions or "race" in dimensions or "unknown" in column.rest.lower())
    ]
    names = [f"#{position}" if position in columns else name for position, name in enumerate(fit.names)]
    return replace(fit, names=names, columns=columns, doubtful=doubtful[0] if doubtful else None)


def _as_origin(column: wide.Column) -> wide.Column:
    """Beside a column of races, a header can only speak of origin."""
    return replace(column, keys=tuple(("origin" if key == "race" else key, label) for key, label in column.keys))


def _is_a_header(fit: Fit) -> bool:
    """A row of data can look like one, with its year and its ages."""
    meanings = [(column.keys, column.measure or fit.layout.values[-1]) for column in fit.columns.values()]
    others = [cell for position, cell in enumerate(fit.header.cells) if position not in fit.columns]
    has_key = bool(set(fit.names) & set(KEYS)) or len(meanings) > 1
    return has_key and not any(re.fullmatch(NUMBER, cell) for cell in others) and len(set(meanings)) == len(meanings)


def fits(header: Header, layouts: list[Layout], path: Path, states: tuple[str, ...]) -> Iterator[Fit]:
    """Every way to read the header, the surest first."""
    exact = [Fit(layout, header, name_columns(header.cells, layout.synonyms)) for layout in layouts]
    for fit in exact:
        codes = [fit.names.index(name) for name in fit.layout.coded.split() if name in fit.names]
        if all(header.holds_numbers(position) or not header.first_value(position) for position in codes):
            yield fit
    for fit in exact:
        if not fit.layout.wide or (
            fit.layout.topic and not re.search(fit.layout.topic, f"{path.name} {header.title}".lower())
        ):
            continue
        if (widened := _widened(fit)).columns and _is_a_header(widened):
            # A column of counts is enough where the wide ones would add nothing that is needed.
            yield _from_name(widened if widened.given & set(fit.lacking) else fit, path, states)


def table_of(fit: Fit, path: Path, states: tuple[str, ...]) -> Table:
    header, layout = fit.header, fit.layout
    table = table_below(path, header.grid, header.line, fit.names)
    table = replace(table, states=states, headers=dict(zip(fit.names, header.cells, strict=False)))
    if fit.doubtful:
        raise table.error(
            f"column {fit.doubtful!r} may hold people, but is not understood. Rename or remove it.", header.line
        )
    if layout.wide:
        texts = [found[0] for found in UNIT_IN_TITLE.finditer(header.title)] + [
            header.cells[position] for position in fit.columns
        ]
        if (unit := wide.unit_in(" ".join(texts))) > 1:
            table.note(f"Its counts are multiplied by {unit:,.0f}, as its heading says.", "counts_scaled")
            table = replace(table, unit=unit)
    if fit.columns:
        table = wide.stack(
            table, {fit.names[position]: column for position, column in fit.columns.items()}, list(layout.values)
        )
    for key, value in fit.from_name.items():
        table.note(f"Its {key}, {value}, is taken from the file's name.")
        table = table.with_column(key, value)
    return table
