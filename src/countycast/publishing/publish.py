"""`countycast publish`: writes a release's workbook and methods statement into a folder."""

from pathlib import Path

from countycast import progress, terminal, wording
from countycast.errors import naming_flags
from countycast.exporting import workbook as excel
from countycast.exporting.export import WRITERS
from countycast.publishing import folder, sheets
from countycast.publishing.contents import CONTENTS, write_contents
from countycast.publishing.folder import STATEMENT, WORKBOOK
from countycast.publishing.release import MART_OF_TOTALS, Release, choose
from countycast.publishing.statement.page import render
from countycast.publishing.tables import filled_in_turn
from countycast.publishing.workbook import add_sheet
from countycast.query import arguments
from countycast.query.answers import college_age_warnings, warnings_about_choice
from countycast.query.filters import Choice, Filters
from countycast.query.source import Source, opened


def _title(source: Source, release: Release) -> str:
    return f"{release.title} (made-up data)" if source.info["is_made_up"] == "true" else release.title


def _warnings(source: Source, release: Release) -> list[str]:
    """Returns the warnings that an export of the same counties would give, such as that a scenario ends early."""
    values = {
        "method": [release.method],
        "scenario": release.scenarios,
        "county_fips": [county.code for county in release.counties],
    }
    runs = {(release.method, scenario): source.runs[release.method, scenario] for scenario in release.scenarios}
    choice = Choice(MART_OF_TOTALS, source.mart_columns(MART_OF_TOTALS), values, release.years, runs)
    bands = arguments.bands(["single"] if release.has_ages else [])
    return warnings_about_choice(source, choice, base="") + college_age_warnings(source, choice, bands)


def _write_tables(source: Source, release: Release, scratch: Path, out: Path) -> tuple[dict[str, str], list[str]]:
    """Writes the workbook into `scratch`, with a CSV file for each sheet that is too long for Excel.

    Returns the name of each CSV file by the name of its sheet, and sentences that say what the workbook lacks.
    """
    title = _title(source, release)
    laid_out, csv_names = [], {}
    with filled_in_turn(source, release) as tables, excel.new_workbook(scratch / WORKBOOK) as workbook:
        workbook.set_properties({"title": title, "comments": folder.SIGNATURE})
        workbook.add_worksheet(CONTENTS)  # it comes first, but is written last
        for sheet in sheets.lay_out(source, release, tables):
            laid_out.append(sheet)
            [row_count] = source.values(f"select count(*) from {sheet.rows}")
            if row_count <= excel.EXCEL_ROWS:
                add_sheet(workbook, source, sheet, row_count, title)
            else:
                csv_name = csv_names[sheet.name] = folder.csv_name(sheet.name)
                folder.refuse_to_replace(out / csv_name)
                WRITERS["csv"](source.connection, sheet.query, scratch / csv_name)
        left_out = sheets.left_out(source, release)
        write_contents(workbook, source, release, title, laid_out, csv_names, left_out)
    return csv_names, left_out


def publish(source: Path, out: Path, filters: Filters, memory_limit: str | None = None) -> None:
    """Writes projections.xlsx and methods.html into the folder `out`, from the warehouse `source`.

    `filters` holds a list of texts for `scenario`, and for any of `method`, `state`, `area`, `county` and `year`. Each
    means what the command's flag means, as in {"scenario": ["Low,High"], "year": ["2030-2050"]}. No file is replaced
    until all are written.
    """
    with (
        naming_flags(),
        folder.scratch_in(out, source) as scratch,
        progress.shown("Publishing"),
        opened(source, scratch, memory_limit) as reader,
    ):
        release = choose(reader, filters)
        warnings = _warnings(reader, release)
        (scratch / STATEMENT).write_text(render(reader, release), "utf-8", errors="replace")
        csv_names, left_out = _write_tables(reader, release, scratch, out)
        stale = folder.deliver(scratch, out, list(csv_names.values()))

    for csv_file in stale:
        warnings.append(f"{csv_file} is not part of this release. If it is left from an earlier one, delete it.")
    for warning in warnings:
        progress.warn(warning)
    counties = wording.counted(len(release.counties), "county", "counties")
    scenarios = wording.counted(len(release.scenarios), "scenario")
    lines = [
        f"Wrote {out / WORKBOOK} and {out / STATEMENT}.",
        f"{_title(reader, release)}: {counties} and {scenarios}, by the {release.method} method.",
        *(
            f"The sheet {sheet} would pass Excel's limit of {excel.EXCEL_ROWS:,} rows, so it is in {out / name}."
            for sheet, name in csv_names.items()
        ),
        *left_out,
    ]
    print("\n".join(map(terminal.paragraph, lines)))
