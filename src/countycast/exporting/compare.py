"""`countycast compare`: prints why a new warehouse's projection differs from an old one's, and can write every row.

`query/comparison.py` works out the differences. This module words them.
"""

import sys
from pathlib import Path

from countycast import warehouse, wording, workspace
from countycast.errors import naming_flags
from countycast.exporting.export import WRITERS, format_from_name, rows_written
from countycast.file_endings import warn_if_misnamed
from countycast.query.arguments import scenario_name
from countycast.query.comparison import compared
from countycast.query.filters import Filters
from countycast.query.source import Row, Source, opened
from countycast.warehouse import INPUT_FILE_PREFIX

# These keys of build_info are not compared. The settings and the input files tell the same things better.
KEYS_NOT_COMPARED = ("build_id", "built_at", "citation", "command", "data", "place_name", "population")
MOST_FILES_NAMED = 5  # on one line
PLACES_PER_RANKING = 5

# The columns of the printed table, with their widths in characters.
POPULATION_COLUMNS = ("old", "new")
CHANGE_COLUMNS = ("revision", "surprise", "outlook")
WIDEST_NAME = 44  # a longer name is cut, so that a row fits in 120 characters
FIGURE_WIDTH = 13
PERCENT_WIDTH = 8


def _changed_settings(old_info: dict[str, str], new_info: dict[str, str]) -> list[str]:
    """Returns a line for each setting that differs between the two warehouses' build_info."""
    lines = []
    for key in sorted(old_info.keys() | new_info.keys()):
        if key in KEYS_NOT_COMPARED or key.startswith(INPUT_FILE_PREFIX):
            continue
        before, after = old_info.get(key, ""), new_info.get(key, "")
        is_off_in_both = key not in old_info and after == "false"  # a switch that a release did not record was off
        if before != after and not is_off_in_both:
            lines.append(f"{key} changed from {before or '(not set)'} to {after or '(not set)'}")
    return lines


def _checksum(file_record: str) -> str:
    """Returns the checksum with which build_info's record of an input file starts."""
    return file_record.split(" ")[0]


def _changed_files(old_info: dict[str, str], new_info: dict[str, str]) -> list[str]:
    """Returns up to three lines, which name the input files that were changed, removed and added."""
    files: dict[str, list[str]] = {"changed": [], "removed": [], "added": []}
    for key in sorted(old_info.keys() | new_info.keys()):
        before, after = old_info.get(key, ""), new_info.get(key, "")
        if not key.startswith(INPUT_FILE_PREFIX) or _checksum(before) == _checksum(after):
            continue
        name = key.removeprefix(INPUT_FILE_PREFIX)
        if before and after:
            files["changed"].append(name)
        elif before:
            files["removed"].append(name)
        else:
            files["added"].append(name)

    lines = []
    for kind, names in files.items():
        if names:
            listed = wording.first_few(names, MOST_FILES_NAMED, "file")
            lines.append(f"{wording.counted(len(names), 'input file')} {kind}: {listed}")
    return lines


def _largest_changes(source: Source, query: str) -> list[Row]:
    """Returns the rows that changed most, for the best method and its default scenario in the last year.

    A row is kept if it leads any of three rankings: places larger than a county by people, with the nation first;
    counties by people; and counties by percent.
    """
    return source.rows(f"""
        with headline_run as (
            from ({query}) inner join marts.methods using (method) inner join marts.scenarios using (method, scenario)
            qualify rank() over (order by year desc, rank, not is_default, scenario) = 1
        )
        select *, 100 * difference / nullif(old, 0) as percent from headline_run
        qualify {PLACES_PER_RANKING} >= least(
            row_number() over (partition by level = 'county' order by level != 'nation', abs(difference) desc, area),
            if(level = 'county', row_number() over (partition by level order by abs(percent) desc, area), null)
        )
        order by level != 'nation', level = 'county', abs(difference) desc, area
    """)


def _table_of_changes(rows: list[Row]) -> list[str]:
    """Lays out the rows as lines of text, under a title and a header."""
    names = [f"{row['area_name']}, aged {row['age_group']}" if "age_group" in row else row["area_name"] for row in rows]
    name_width = min(max(map(len, names)), WIDEST_NAME)
    headings = "".join(column.rjust(FIGURE_WIDTH) for column in (*POPULATION_COLUMNS, *CHANGE_COLUMNS))
    year, method, scenario = rows[0]["year"], rows[0]["method"], rows[0]["scenario"]
    lines = [
        f"The largest changes for {year}, in people and in percent ({method}, {scenario_name(scenario)}):",
        f"  {' ' * name_width}{headings} {'change'.rjust(PERCENT_WIDTH)}",
    ]
    for name, row in zip(names, rows, strict=True):
        populations = "".join(f"{round(row[column]):{FIGURE_WIDTH},}" for column in POPULATION_COLUMNS)
        changes = "".join(f"{round(row[column]):+{FIGURE_WIDTH},}" for column in CHANGE_COLUMNS)
        percent = "" if row["percent"] is None else f"{row['percent']:+z{PERCENT_WIDTH}.1f}%"
        lines.append(f"  {name[:name_width].ljust(name_width)}{populations}{changes}{percent}")
    return lines


def _meaning_of_parts(old_launch: str, new_launch: str) -> list[str]:
    """Returns the lines that explain the table's three parts of a change."""
    if old_launch == new_launch:
        surprise = f"Surprise is zero, because both projections start from {new_launch}."
    else:
        surprise = f"Surprise is the growth from {old_launch} to {new_launch}, minus the old projection of that growth."
    return [
        "Three parts add up to the change from old to new:",
        f"  Revision is the change to the population estimate for {old_launch}.",
        f"  {surprise}",
        f"  Outlook is the change in the growth that is projected after {new_launch}.",
    ]


def _summary(old: Source, new: Source, query: str) -> list[str]:
    """Returns the lines to print: the largest changes, what their parts mean, and what differs between the builds."""
    differences = _changed_settings(old.info, new.info) + _changed_files(old.info, new.info)
    return [
        *_table_of_changes(_largest_changes(new, query)),
        *_meaning_of_parts(old.info["launch_year"], new.info["launch_year"]),
        "Settings and inputs that differ:" if differences else "The two builds had the same settings and inputs.",
        *(f"  {line}" for line in differences),
    ]


def compare(
    old: Path,
    new: Path,
    out: Path | None = None,
    filters: Filters | None = None,
    file_format: str | None = None,
    ages: list[str] | None = None,
    memory_limit: str | None = None,
) -> None:
    """Prints the largest differences between two warehouses. With `out`, also writes every difference to that file."""
    if out:
        warehouse.refuse_as_output(out, old, new)
        file_format = file_format or format_from_name(out)
    with (
        naming_flags(),
        workspace.beside(out) if out else workspace.temporary() as scratch,
        opened(old, scratch / "old", memory_limit) as old_source,
        opened(new, scratch / "new", memory_limit) as new_source,
    ):
        query, warnings = compared(old_source, new_source, filters or {}, ages)
        lines = _summary(old_source, new_source, query)
        if out and file_format:
            row_count = WRITERS[file_format](new_source.connection, query, scratch / "comparison")
            workspace.replace(scratch / "comparison", out)
            warn_if_misnamed(out, f".{file_format}")
            is_made_up = "true" in (old_source.info["is_made_up"], new_source.info["is_made_up"])
            lines.append(rows_written(row_count, out, is_made_up))
    for warning in warnings:
        print(f"warning: {warning}", file=sys.stderr)
    print("\n".join(lines))
