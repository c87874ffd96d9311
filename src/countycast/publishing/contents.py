"""Writes the workbook's first sheet, which lists the other sheets and says what a reader must know to use them."""

from dataclasses import dataclass

from xlsxwriter import Workbook

from countycast.exporting.workbook import EXCEL_ROWS
from countycast.publishing.folder import STATEMENT
from countycast.publishing.release import Release
from countycast.publishing.sheet import Sheet
from countycast.publishing.workbook import INK, LINE_HEIGHT, TALLEST_ROW, line_count, set_up_printing
from countycast.query import selection
from countycast.query.source import Source

CONTENTS = "Contents"  # the sheet's name
LABEL_WIDTH, TEXT_WIDTH = 26, 100  # in characters
NARROW_LETTERS = 10  # a width counts digits, so a line holds at least this many more letters
ROW_PADDING = 4  # in points


@dataclass(frozen=True)
class Entry:
    """One row of the contents sheet."""

    label: str
    text: str
    link: str = ""  # where the label leads, as XlsxWriter writes it


def _sheet_entries(sheets: list[Sheet], csv_names: dict[str, str]) -> list[Entry]:
    entries = []
    for sheet in sheets:
        if csv_name := csv_names.get(sheet.name):
            moved = (
                f"This table has more rows than Excel's limit of {EXCEL_ROWS:,}, so it is in the file {csv_name}, "
                "beside this workbook. A spreadsheet would open only part of that file."
            )
            entries.append(Entry(sheet.name, f"{sheet.about}\n{moved}"))
        else:
            entries.append(Entry(sheet.name, sheet.about, f"internal:'{sheet.name}'!A1"))
    return entries


def _scenario_entries(release: Release) -> list[Entry]:
    entries = []
    for scenario in release.scenarios:
        row = release.scenario_rows[scenario]
        ending = f" It ends in {row['last_year']}." if row["last_year"] < release.years[-1] else ""
        bases = [release.scenario_rows[name]["label"] for name in release.with_bases(scenario)[1:]]
        base = f" Everything else follows \u201c{bases[0]}.\u201d" if bases else ""
        entries.append(Entry(row["label"], f"{row['description']}{base}{ending}"))
    return entries


def _note_on_method(source: Source, release: Release) -> str:
    [method] = source.rows(f"from marts.methods where {selection.where({'method': [release.method]})}")
    if "assumptions" not in release.kinds:
        return f"{method['label']}. {method['description']}"
    return (
        "A scenario of stated fertility, life expectancy and migration is a cohort-component projection. Its patterns "
        f"of migration come from past trends, by the method \u201c{method['label']}.\u201d"
    )


def _note_on_ranges(release: Release) -> str:
    if release.has_paths:
        return "The low and high paths are this method's own low and high projections. They do not add up over places."
    sentences = [
        "On past trends, an 80% range should hold the true figure four times in five. It comes from the method's past "
        "errors. The tested years are those no further ahead than such errors could be measured. After them, the range "
        "is widened by a formula.",
        "A range in the launch year allows for error in the estimates. Ranges do not add up over places.",
    ]
    if release.scenarios != ["uncontrolled"]:
        sentences.append(
            "Every scenario is given the same percentage range as past trends. So a range shows how far the method "
            "has missed, and not how likely a scenario is."
        )
    return " ".join(sentences)


def _notes(source: Source, release: Release, has_ranges: bool, left_out: list[str]) -> list[Entry]:
    notes = [
        Entry("Method", _note_on_method(source, release)),
        Entry(
            "Years",
            f"Populations are as of July 1. The projection starts from the estimates for {release.launch_year}, its "
            "launch year. It is made for every fifth year, and the years between are interpolated.",
        ),
        Entry(
            "Rounding",
            "Counts are rounded to whole numbers that add up: sexes and ages to their county, and counties to their "
            "state. So a count may differ by about one from the unrounded projection, and a sum of counties by a few. "
            "For the same reason, a county that two scenarios treat alike may differ between them by one. "
            "Whole numbers do not mean that a projection is accurate to the person. Rates, percents and medians come "
            "from the unrounded figures.",
        ),
        Entry(
            "Adding rows",
            "A sheet has rows for every scenario, and a county's people are counted again in any state or area that "
            "is listed. Filter to one scenario and one level before you add rows together.",
        ),
    ]
    if has_ranges:
        notes.append(Entry("Ranges", _note_on_ranges(release)))
    if left_out:
        notes.append(Entry("Not included", "\n".join(left_out)))
    statement = (
        f"The methods statement, {STATEMENT}, goes with this workbook. It gives the sources, the past errors, the "
        "cautions that apply to these figures, and how to cite them."
    )
    return [*notes, Entry("Methods and citation", statement, f"external:{STATEMENT}")]


def _height(entry: Entry) -> int:
    lines = max(line_count(entry.text, TEXT_WIDTH + NARROW_LETTERS), line_count(entry.label, LABEL_WIDTH))
    return min(LINE_HEIGHT * lines + ROW_PADDING, TALLEST_ROW)


def write_contents(
    workbook: Workbook,
    source: Source,
    release: Release,
    title: str,
    sheets: list[Sheet],
    csv_names: dict[str, str],
    left_out: list[str],
) -> None:
    """Fills the sheet. `csv_names` has the file of each sheet that is too long for Excel, by the sheet's name."""
    has_ranges = any(column.sql == "lower_80" for sheet in sheets for column in sheet.figures)
    sections = {
        "Sheets": _sheet_entries(sheets, csv_names),
        "Scenarios": _scenario_entries(release),
        "Notes": _notes(source, release, has_ranges, left_out),
    }
    worksheet = workbook.get_worksheet_by_name(CONTENTS)
    worksheet.hide_gridlines(2)
    worksheet.set_column(0, 0, LABEL_WIDTH)
    worksheet.set_column(1, 1, TEXT_WIDTH)
    set_up_printing(worksheet, title)
    worksheet.fit_to_pages(1, 0)

    wrapped = {"text_wrap": True, "valign": "top"}
    plain, bold = workbook.add_format(wrapped), workbook.add_format(wrapped | {"bold": True})
    link = workbook.add_format(wrapped | {"font_color": "blue", "underline": True})
    heading = workbook.add_format({"bold": True, "font_size": 13, "font_color": INK, "bottom": 1})
    worksheet.write_string(0, 0, title, workbook.add_format({"bold": True, "font_size": 16, "font_color": INK}))
    row = 0
    for name, entries in sections.items():
        row += 2
        worksheet.write_row(row, 0, [name, None], heading)
        for entry in entries:
            row += 1
            worksheet.set_row(row, _height(entry))
            if entry.link:
                worksheet.write_url(row, 0, entry.link, link, entry.label)
            else:
                worksheet.write_string(row, 0, entry.label, bold)
            worksheet.write_string(row, 1, entry.text, plain)
