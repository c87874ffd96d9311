"""Applies a description file to a table's sheets, header and rows. Whatever in it matches nothing is an error."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from difflib import get_close_matches

import pandas as pd

from countycast.inputs.columns import meanings, wide, wide_columns
from countycast.inputs.columns.fit import Fit, Header
from countycast.inputs.tables.descriptions import Description
from countycast.inputs.tables.grids import Grid
from countycast.inputs.tables.table import Table, column_key, quoted
from countycast.wording import first_few

PLACES_LEFT_OUT = "places_left_out"


def sheets(grids: Iterable[Grid], description: Description) -> Iterator[Grid]:
    wanted, seen = description["sheet"], []
    for grid in grids:
        if wanted and grid.sheet is None:
            raise description.error(
                "sheet", "the table is not in a workbook, so it has no sheets. Remove the `sheet` line."
            )
        seen.append(" ".join((grid.sheet or "").split()))
        if not wanted or seen[-1].lower() == wanted.lower():
            yield grid
    if wanted and wanted.lower() not in map(str.lower, seen):
        raise description.no_match("sheet", wanted, "a sheet of the workbook", seen)


class _Texts:
    """Finds a description's text among headers or labels, in any letter case. `*` stands for any characters."""

    def __init__(self, texts: Iterable[str]) -> None:
        self.places: dict[str, list[int]] = {}
        for at, text in enumerate(texts):
            self.places.setdefault(text.lower(), []).append(at)

    def find(self, wanted: str) -> list[int]:
        if (wanted := wanted.lower()) in self.places or "*" not in wanted:
            return self.places.get(wanted, [])
        first, *middle, last = map(re.escape, wanted.split("*"))
        pattern = re.compile(first + "".join(f"(?>.*?{each})" for each in middle) + f".*{last}")
        return [at for text, places in self.places.items() if pattern.fullmatch(text) for at in places]


def _as_described(header: Header, description: Description, own: _Texts) -> Header:
    def positions(key: str) -> frozenset[int]:
        return frozenset(at for text in description[key] for at in own.find(text))

    if both := positions("ignore") & positions("columns"):
        raise description.error(
            "ignore",
            f"{header.own[min(both)]!r} is also listed under `columns`, but a column cannot be both read and ignored. "
            "Remove it from one of the two lines.",
        )
    cells = dict(enumerate(header.cells)) | dict.fromkeys(positions("ignore"), "")
    cells |= {at: instead for text, instead in description["columns"].items() for at in own.find(text)}
    return replace(
        header, cells=list(cells.values()), description=description, as_written=header.cells,
        renamed=positions("columns"), ignored=positions("ignore"), filtered=positions("where"),
    )  # fmt: skip


def headers(candidates: Iterable[Header], description: Description) -> Iterator[Header]:
    """Those that have every column of which the description speaks, as it has them read."""
    misses: list[tuple[int, int, int, tuple[str, str], Header]] = []
    is_found = False
    for header in candidates:
        own = _Texts(header.own if description.headers else ())
        if absent := [(key, text) for key, text in description.headers if not own.find(text)]:
            misses.append((len(absent), -sum(map(bool, header.cells)), len(misses), absent[0], header))
        else:
            is_found = True
            yield _as_described(header, description, own)
    if misses and not is_found:
        *_, (key, text), header = min(misses)
        raise description.no_match(key, text, "a header of the table", header.cells)


def refuse_unread(fit: Fit) -> None:
    header, layout, description = fit.header, fit.layout, fit.header.description
    spellings = {key for name in layout.known for key in (column_key(name), *layout.synonyms.get(name, ()))}
    known = [name.replace("county", "county_fips") if name == "county" else name for name in layout.known]
    for at in header.renamed:
        cell = header.cells[at]
        column = fit.columns.get(at) or (wide.parse_header(cell) if layout.wide else None)
        if "scenario" in (column.dimensions if column else ()) and not wide_columns.AS_SCENARIO.fullmatch(cell):
            name = dict(column.keys if column else ())["scenario"]
            is_read = bool(meanings.SCENARIO.search(meanings.words(cell)) or re.search(r"\d", cell))
            is_read &= not get_close_matches(name.lower(), known, 1, 0.8)
        else:
            is_read = bool(column and not column.rest) or column_key(cell) in spellings or fit.names[at] in layout.known
        is_label = meanings.REMARK.search(cell) or meanings.COUNTY_NAME.fullmatch(column_key(cell))
        if not (is_read or is_label or not layout.kind):
            examples = [*["scenario Low", "scenario Low 2030"] * ("scenario" in layout.wide), *known]
            raise description.no_match("columns", cell, f"a column that a table of {layout.kind} can have", examples)
    for (name, _), text in zip(fit.constants.items(), description["set"], strict=False):
        if name not in layout.known or name in layout.counts:
            raise description.no_match(
                "set", text, "a column that can be set in this kind of table", sorted(set(known) - set(layout.counts))
            )
        headed = filter(None, map(wide.read_header, header.cells if fit.lacking and name in layout.wide else ()))
        if name in (*fit.names, *fit.across) or any(name in each.dimensions for each in headed):
            raise description.error(
                "set",
                f"the table already gives the {text}, and `set` is only for a column that the table lacks. "
                f"Remove {text} from the `set` line. To keep only some of the rows, use `where` instead.",
            )
    if len({fit.cell(at).lower() for at in header.renamed}) < len(header.renamed):
        raise description.error(
            "columns",
            "two columns are given the same name, so countycast cannot tell which to read. "
            "Keep one of them under `columns`, and list the other under `ignore`.",
        )
    if len(fit.constants) < len(description["set"]):
        raise description.error("set", "the same column is set twice, under two names. Remove one of the two entries.")
    if description["rebase"] and "controls" not in layout.folders:
        raise description.error(
            "rebase", "only control totals can be rebased, and this table has none. Remove the `rebase` line."
        )


def _each_column(table: Table, key: str) -> Iterator[tuple[str, str]]:
    names, own = list(table.headers), _Texts(table.headers.values())
    for text in table.description[key]:
        if not (found := own.find(text)):
            raise table.description.error(key, f"column {text!r} is empty in the table. Remove it from this line.")
        yield from ((text, names[at]) for at in found)


def _rows_with(table: Table, key: str, name: str, wanted: Iterable[str]) -> pd.Series:
    given = table.distinct(name)
    texts, found = _Texts(given), []
    for value in wanted:
        # A spreadsheet drops the zeros that lead a code.
        if not (places := texts.find(value) or (texts.find(value.lstrip("0") or "0") if value.isdigit() else [])):
            raise table.description.no_match(key, value, f"a value in column {table.headers[name]!r}", given)
        found += [given[at] for at in places]
    return table.rows[name].isin(found)


def relabelled(table: Table, fit: Fit) -> Table:
    refuse_unread(fit)
    for text, name in _each_column(table, "labels"):
        cells = table.rows[name].astype(str)
        for label, instead in table.description["labels"][text].items():
            cells = cells.mask(_rows_with(table, "labels", name, [label]), instead)
        table = table.with_column(name, cells)
    for name, value in fit.constants.items():
        table = replace(table.with_column(name, value), constants=(*table.constants, name))
    return table


def narrowed(table: Table, fit: Fit) -> Table:
    """The table without the rows and columns that the description file leaves out."""
    unwanted = pd.Series(False, table.rows.index)
    for key in ("where", "omit"):
        for text, name in _each_column(table, key):
            unwanted |= _rows_with(table, key, name, table.description[key][text]) == (key == "omit")
    if unwanted.all():
        raise table.description.error(
            "where" if table.description["where"] else "omit",
            "every row of the table is left out. "
            "Change `where` or `omit`, so that at least one row meets all of the conditions together.",
        )
    is_filtered = table.description["where"] and "county" in table
    if is_filtered and (lost := set(table.distinct("county")) - set(table.where(~unwanted).distinct("county"))):
        counties = first_few(quoted(sorted(lost)), 5, "county", "counties")
        table.note(f"The description file leaves out every row for {counties}.", PLACES_LEFT_OUT)
    ignored = [f"#{at}" for at in sorted(fit.header.ignored) if f"#{at}" in table]
    if ignored:
        table.note_columns([table.headers[name] for name in ignored], "is under `ignore` in the description file")
    return table.drop(unwanted, "`where` or `omit` in the description file excludes them").without(*ignored)
