"""Fits a layout to a header, and makes the table that the layout's reader gets."""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from xlsxwriter.utility import xl_col_to_name

from countycast.inputs.columns import (
    accounting,
    county_labels,
    dating,
    described,
    meanings,
    units,
    wide,
    wide_columns,
    wide_figures,
)
from countycast.inputs.columns.fit import Fit, Header
from countycast.inputs.columns.layout import Layout
from countycast.inputs.tables import workbooks
from countycast.inputs.tables.descriptions import MOST_PROPOSED
from countycast.inputs.tables.grids import SAMPLE_LINES, Grid
from countycast.inputs.tables.table import KEYS, NUMBER, Table, name_columns, plural_of, table_below
from countycast.inputs.values import county_codes, labels
from countycast.inputs.values.place_names import place_in_words
from countycast.wording import counted, first_few, in_words

YEAR_IN_NAME = dating.YEAR_IN_NAME  # a released name
UNIT_IN_TITLE = units.STATED  # a released name
MOST_CARRIED = 10  # unread columns of a wide table that are repeated in each of its rows, for messages
MANY_COLUMNS = 100
MOST_ERRORS = 8
MOST_LONG_ROWS = 4  # of so many cells, down to the header: titles are short, and each try takes time


def _under_merged_cells(above: list[str], cells: list[str]) -> list[str]:
    joined, span = [], ""
    for upper, cell in zip(above, cells, strict=True):
        if upper:
            # Over numbers that are ages or years, any words say what they count.
            is_wide = (column := wide.read_header(upper)) and not column.rest
            span = upper if is_wide or (wide.YEAR.fullmatch(cell) and not above[-1]) else ""
        joined.append(f"{span} {cell}".strip() if cell else upper)
    return joined


def candidates(grid: Grid, layouts: list[Layout]) -> Iterator[Header]:
    """Each row that could be the header, alone or under merged cells, and the header that a layout may lend."""
    above: list[str] = []
    is_high = (grid.top[1].sum(axis=1) > MANY_COLUMNS).cumsum() <= MOST_LONG_ROWS
    for line, cells in zip(grid.cells.index[:SAMPLE_LINES], grid.top[0][is_high].tolist(), strict=False):
        for layout in layouts:
            if layout.lend_header and (lent := layout.lend_header(cells)):
                yield Header(grid, line - 1, lent)
        if not any(cells) or not all(map(wide_columns.may_be_in_a_header, cells)):
            above = []
            continue
        header = Header(grid, line, cells)
        merged = [Header(grid, line, _under_merged_cells(above, cells), 2)] if sum(map(bool, above)) > 1 else []
        # Years that stand twice can only be told apart by the row above.
        years = list(filter(wide.YEAR.fullmatch, cells))
        # So can a column whose header stands in the upper row alone.
        is_half = len(set(years)) < len(years) or any(
            upper and not cell for upper, cell in zip(above, cells, strict=False)
        )
        yield from [*merged, header] if is_half else [header, *merged]
        above = cells


def _is_pooled(fit: Fit, path: Path) -> bool:
    """A survey's count stands for the middle of its years. A history keeps the year that names it."""
    return fit.layout.gives == "households" and dating.is_survey(path.name, fit.header.title)


def _from_name(fit: Fit, path: Path, states: tuple[str, ...]) -> Fit:
    found = {}
    for key in set(fit.lacking) & set(fit.layout.in_name.split()):
        if key == "year":
            texts = (path.name, dating.own_words(fit.header.lines_above))
            # Which year it is, is settled once the table is read.
            options = {"" for text in texts if dating.in_text(text, _is_pooled(fit, path))}
        elif key == "sex":
            options = {
                word[0] for word in re.findall(r"(?<![a-z])(females?|males?|women|men)(?![a-z])", path.name.lower())
            }
            options = {"Male" if letter == "m" else "Female" for letter in options}
        elif key == "county":
            options = {county_codes.in_file_name(path.name, states) or ""} - {""}
        elif key == "measure":
            options = {dating.YEAR_IN_NAME.sub("", wide_columns.bare_name(path)).strip(" _-")} - {""}
        else:
            options = {wide_columns.bare_name(path)}
        if len(options) == 1:
            found[key] = options.pop()
    return replace(fit, from_name=found)


def _is_a_header(fit: Fit) -> bool:
    """A row of data can look like one, with its year and its ages."""
    header = fit.header
    others = [at for at in range(len(header.cells)) if at not in fit.columns]
    has_place = any(
        meanings.is_a_place_header(header.cells[at]) or (not header.cells[at] and header.first_value(at))
        for at in others
    )
    read = {header.cells[at] for at in (*fit.columns, *fit.left_out)}
    has_numbers = any(
        re.fullmatch(NUMBER, header.cells[at]) and header.first_value(at) and header.cells[at] not in read
        for at in others
    )
    return not has_numbers and bool({*fit.names, *fit.constants} & set(KEYS) or len(fit.columns) > 1 or has_place)


def fits(header: Header, layouts: list[Layout], path: Path, states: tuple[str, ...]) -> Iterator[Fit]:
    """Every way to read the header, the surest first."""
    exact = []
    for layout in layouts:
        names = name_columns(map(layout.without_unit, header.cells), layout.synonyms)
        exact.append(Fit(layout, header, [f"#{at}" if at in header.ignored else name for at, name in enumerate(names)]))
    for fit in exact:
        codes = [fit.names.index(name) for name in fit.layout.coded.split() if name in fit.names]
        if not all(header.holds_numbers(position) or not header.first_value(position) for position in codes):
            continue
        # Without a column of scenarios, any column of counts may be one.
        wanted = {"scenario", fit.layout.worth_widening} & set(fit.layout.wide.split())
        yield replace(fit, is_sure=wanted <= fit.given)
    for fit in exact:
        if fit.layout.widen:
            if wide_figures.is_header(fit):
                yield _from_name(fit.layout.widen(fit), path, states)
            continue
        if not fit.layout.wide or (
            fit.layout.topic and not re.search(fit.layout.topic, f"{path.name} {header.title}".lower())
        ):
            continue
        if (widened := wide_columns.widened(fit, path)).columns and _is_a_header(widened):
            # A column of counts is enough where the wide ones would add nothing that is needed.
            wanted = {*fit.lacking, "scenario", "county", "state", fit.layout.worth_widening}
            is_needed = widened.given & wanted - fit.given
            yield _from_name(widened if is_needed else replace(fit, left_out=widened.left_out), path, states)
        elif not fit.lacking:
            yield fit


def _refuse_doubts(table: Table, fit: Fit) -> None:
    header = fit.header
    if fit.doubtful:
        years = {header.own[at]: year for at in fit.columns if (year := labels.fiscal_year(header.cells[at]))}
        cause = (
            f"column {fit.doubtful!r} spans two years, but countycast needs the population on July 1 of one year. "
            "Change the header to that year."
        )
        raise table.error(cause, header.line, {"columns": years})
    for at, name in enumerate(fit.names):
        if (
            f"#{at}" in table
            and name in table
            and name != f"#{at}"
            and (name in fit.layout.known or not fit.layout.kind)
        ):
            first, second = table.headers[name], table.headers[f"#{at}"]
            cause = f"two columns, {first!r} and {second!r}, are both read as {name}, but only one can be used."
            if at in header.renamed:
                raise table.error(cause, header.line, {"ignore": [first]})
            instruction = table.description.instruction({"ignore": [second]})
            raise table.error(f"{cause} Delete one of them. Or, to use the first, {instruction}.", header.line)


def _refuse_error_cells(table: Table, fit: Fit) -> None:
    """In the columns that are read, where a spreadsheet's #N/A could pass for a name, or for no entry."""
    spare = {*fit.spare(table), "notes"} if fit.layout.kind else set(fit.spare(table))
    found = []
    for at, name in enumerate(fit.names):
        if (
            name in table.headers
            and name in table
            and name not in spare
            and "#" in "".join(table.rows[name].cat.categories)
        ):
            lines = table.rows.index[table.matches(name, workbooks.ERROR)][:MOST_ERRORS]
            found += [(line, at, table.rows[name][line]) for line in lines]
    if found:
        cells = [f"{xl_col_to_name(at)}{line} ({text})" for line, at, text in sorted(found)[:MOST_ERRORS]]
        if len(cells) == 1:
            cause = f"a formula has failed in cell {cells[0]}. Fix the formula, or type the value in its place."
        else:
            cause = f"formulas have failed in cells {in_words(cells)}. Fix them, or type the values in their place."
        raise table.error(cause, min(found)[0])


def _lightened(table: Table, fit: Fit, most: int) -> Table:
    """Of the columns that were accounted for and are not read, a few stay to tell rows apart or mark forecasts."""
    if len(spare := list(fit.spare(table))) <= most:
        return table
    marks = [name for name in spare if wide.FORECAST.search(" ".join([name, *table.distinct(name)]))]
    return table.without(*set(spare) - {*marks[:most], *spare[:most]})


def _stacked(table: Table, fit: Fit) -> Table:
    columns = {fit.names[position]: column for position, column in fit.columns.items()}
    is_split = any(column.measure in wide_columns.PARTS for column in columns.values())
    table = wide.stack(table, columns, list(wide_columns.PARTS if is_split else fit.layout.values))
    for key in sorted({"scenario", "measure", "county", "state"} & fit.across):
        given = dict.fromkeys(dict(column.keys).get(key, "Total") for column in columns.values())
        names = [place_in_words(each) if key == "state" and each.isdigit() else repr(each[:80]) for each in given]
        shown = first_few(names, MOST_PROPOSED, key, plural_of(key))
        table.note(f"The columns of figures are read as {counted(len(given), key, plural_of(key))}: {shown}.")
    if is_split:
        table.note("The population is read as the household population plus the population in group quarters.")
        people = sum(map(table.numbers, wide_columns.PARTS))
        table = replace(table, rows=table.rows.assign(population=people)).without(*wide_columns.PARTS)
    return table


def table_of(fit: Fit, path: Path, states: tuple[str, ...]) -> Table:
    header, layout = fit.header, fit.layout
    table = table_below(path, header.grid, header.line, fit.names, header.own)
    table = replace(table, states=states, description=header.description, title=header.lines_above)
    _refuse_doubts(table, fit)
    table = described.relabelled(table, fit)
    if layout.kind:
        table = county_labels.filled_down(table, fit)
    table = described.narrowed(table, fit)
    _refuse_error_cells(table, fit)
    if layout.kind:
        table = county_labels.checked(table, fit)
        accounting.account_for(table, fit)
    table = units.scaled(table, fit)
    if fit.columns:
        table = _stacked(_lightened(table, fit, MOST_CARRIED), fit)
    elif layout.kind:
        table = _lightened(table, fit, MANY_COLUMNS)
    for key, value in fit.from_name.items():
        if key == "year" and key not in table:
            table = table.with_column(key, str(dating.year_of(table, _is_pooled(fit, path))))
        elif key not in table:
            shown = place_in_words(value) if key == "county" else repr(value)
            table.note(f"The table has no {key} column, so the {key}, {shown}, is taken from the file's name.")
            table = table.with_column(key, value)
    return table
