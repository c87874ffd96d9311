"""`countycast inspect`: what the readers make of each file, without dbt."""

import json
import textwrap
from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path

from countycast.errors import UserError
from countycast.inputs import near_names, recognition, slices, summing, understood
from countycast.inputs.inventory import FOLDERS, files_in, state_codes
from countycast.inputs.tables import descriptions
from countycast.inputs.tables.descriptions import UnclearTableError
from countycast.inputs.tables.table import SEE_INSPECT
from countycast.inputs.understood import Understood
from countycast.inputs.values.place_names import county_in_words
from countycast.wording import agreeing, counted, first_few

WIDTH = 110
MOST_LISTED = 8
MOST_DESCRIBED = 12
MOST_BANDS = 20
MOST_COUNTIES = 5
READ_AS_POPULATION = (
    "The file is not in an input folder, so it was read as population history. If it is another kind of input, name "
    "its folder with --role, as in --role households."
)
# By folder: what its files give names to, and the column that has those names.
NAME_COLUMNS = {
    "controls": ("scenario", "scenario"),
    "assumptions": ("scenario", "scenario"),
    "adjustments": ("scenario", "scenario"),
    "measures": ("measure", "measure"),
    "geography": ("area", "area_name"),
}


@dataclass
class Report:
    file: str
    role: str
    layout: str | None = None
    refusal: str | None = None
    columns: list[str] = field(default_factory=list)
    unused_columns: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    counties: list[str] = field(default_factory=list)
    years: list[int] = field(default_factory=list)
    scenarios: list[str] = field(default_factory=list)
    people_by_year: dict[str, float] = field(default_factory=dict)
    people_by_scenario: dict[str, dict[str, float]] = field(default_factory=dict)
    total_of: str = "people"  # or the births, deaths, movers or households that the figures above are
    proposal: str | None = None  # a description that would answer the refusal
    warnings: list[str] = field(default_factory=list)  # those of the notes that are to be checked
    understood: list[Understood] = field(default_factory=list)  # of each measure's rates, or each assumption


def _files(paths: list[Path], role: str | None) -> Iterator[tuple[Path, str | None]]:
    """Yields each file with the input folder that it is meant for, or with None if nothing says which that is."""
    for path in paths:
        if not path.is_dir():
            found = [] if path.exists() and descriptions.is_description(path) else [path]
        elif folders := [path / folder for folder in FOLDERS if (path / folder).is_dir()]:
            found = [file for folder in folders for file in files_in(folder)]
        elif not (found := list(files_in(path))):
            raise UserError(
                f"{path}: the folder has no input files. Give the path of a data directory, a folder of input files, "
                "or a file."
            )
        for file in found:
            depth = len(file.relative_to(path).parts) + 1 if path.is_dir() else 1
            folders_above = [parent.name for parent in file.absolute().parents[:depth]]
            yield file, role or next((name for name in folders_above if name in FOLDERS), None)


def _read(report: Report, states: tuple[str, ...], given_names: list[near_names.Name]) -> slices.Part | None:
    path = Path(report.file)
    if not path.exists():
        raise UserError(f"{path}: the file does not exist. Check the path.")
    report.layout = recognition.recognize(path, report.role, states)
    fit = None
    try:
        fit = (reading := recognition.read_with_notes(path, report.layout, states)).fit
    finally:  # shown even if the rows are refused
        if fit := fit or recognition.sample_fit(path, report.layout, states):
            report.columns, report.unused_columns = fit.understood(), fit.unused()
    rows = reading.rows
    report.notes = list(map(str, reading.notes))
    report.warnings = [str(note) for note in reading.notes if note.severity == "warning"]
    report.counties = sorted(rows.county_fips.dropna().unique()) if "county_fips" in rows else []
    report.years = sorted(map(int, rows.year.dropna().unique())) if "year" in rows else []
    report.scenarios = list(rows.scenario.unique()) if "scenario" in rows else []
    report.total_of, totals = summing.totals(rows, reading.fit.layout if reading.fit else None)
    report.people_by_year = next(iter(totals.values()), {})
    report.people_by_scenario = {name: each for name, each in totals.items() if name}
    report.understood = understood.of(rows, report.layout)
    if report.role in NAME_COLUMNS:
        kind, column = NAME_COLUMNS[report.role]
        given_names += [
            near_names.Name(kind, name, report.role, report.file) for name in dict.fromkeys(rows.get(column, ()))
        ]
    return reading.as_part(path)


def _refuse(report: Report, error: UserError) -> None:
    report.refusal, report.people_by_year = str(error).removesuffix(SEE_INSPECT).strip(), {}
    report.proposal = error.description.as_yaml() if isinstance(error, UnclearTableError) else None


def _file_blamed(error: UserError, files: Iterable[str]) -> str:
    """A message starts with its file. The longest match is taken, since one file's name may start another's."""
    return max((name for name in files if str(error).startswith(name)), key=len)


def _judge_together(parts: dict[str, slices.Part], reports: dict[str, Report]) -> None:
    """Judges the population files together, as a build would. A refused file is set aside, and the rest are judged."""
    while parts:
        try:
            sources = slices.add_up([replace(part, notes=[]) for part in parts.values()])
        except UserError as error:
            name = _file_blamed(error, parts)
            _refuse(reports[name], error)
            del parts[name]
        else:
            for source in sources:
                reports[source.name].notes += [note.text for note in source.notes]
                reports[source.name].warnings += [note.text for note in source.notes if note.severity == "warning"]
            return


def _judge_names(directory: Path, given_names: list[near_names.Name], reports: dict[str, Report]) -> None:
    """Among the files of one data directory. A build also knows the names that its flags add."""
    built_in = [
        near_names.Name("scenario", name, near_names.BUILT_IN, "the built-in scenario with no controls")
        for name in near_names.PAST_TRENDS
    ]
    in_directory = [each for each in given_names if directory / each.source in Path(each.origin).parents]
    try:
        near_names.refuse_near_matches([*built_in, *in_directory])
    except UserError as error:
        _refuse(reports[_file_blamed(error, reports)], error)


def _counties(codes: list[str]) -> str:
    """Such as "2 counties: Geary County, Kansas (20061) and Riley County, Kansas (20161)"."""
    names = [county_in_words(code).removeprefix("county ") for code in codes]
    return f"{counted(len(codes), 'county', 'counties')}: {first_few(names, MOST_COUNTIES, 'county', 'counties')}"


def _years(years: list[int]) -> str:
    return f"{len(years)} years, from {years[0]} to {years[-1]}" if len(years) > 1 else str(years[0])


def _refusal(report: Report) -> str:
    """The refusal without the file's name, which heads the report, and without the proposal, which follows it."""
    refusal = (report.refusal or "").removesuffix(f"\n{report.proposal}")
    if refusal.startswith((f"{report.file}: ", f"{report.file}, ")):
        return refusal.removeprefix(report.file).lstrip(":, ")
    return refusal


def _summary(read_count: int, refused_count: int) -> str:
    read = f"{counted(read_count, 'file')} {agreeing(read_count, 'was', 'were')} read"
    if not refused_count:
        return f"{read}, and none was refused."
    return f"{read}, and {counted(refused_count, 'file')} {agreeing(refused_count, 'was', 'were')} refused."


def _rates_and_assumptions(report: Report) -> Iterator[tuple[str, str]]:
    """Labeled lines on each measure's rates, or on each assumption."""
    are_rates = report.role == "measures"
    for series in report.understood[:MOST_DESCRIBED]:
        yield "Rates" if are_rates else "Assumes", f"{series.name}: {'; '.join(series.examples)}"
        yield "  Covers", series.covers
        if are_rates:
            bands = series.ages
            yield "  Ages", ", ".join(bands if len(bands) <= MOST_BANDS else [*bands[:3], "...", *bands[-3:]])
        yield "  Unit", series.unit
    if (more := len(report.understood) - MOST_DESCRIBED) > 0:
        kind = "measure" if are_rates else "assumption"
        yield "More", f"Add --json to see {counted(more, f'other {kind}')}."


def _describe(report: Report) -> str:
    are_named = len(report.people_by_scenario) > 1 or report.role == "measures"
    totals = report.people_by_scenario if are_named else {"": report.people_by_year}
    people = [
        f"{name and f'{name}, '}" + "; ".join(f"{year}:\xa0{count:,.0f}" for year, count in by_year.items())
        for name, by_year in list(totals.items())[:MOST_LISTED]
    ]
    lines = [
        ("Layout", report.layout and f"{report.layout}, for the folder {report.role}/"),
        ("Columns", "; ".join(report.columns)),
        ("Others", first_few(report.unused_columns, MOST_LISTED, "column")),
        *(("Warning" if note in report.warnings else "Note", note) for note in report.notes),
        ("Counties", report.counties and _counties(report.counties)),
        ("Years", report.years and _years(report.years)),
        ("Scenarios", first_few(report.scenarios, MOST_LISTED, "scenario")),
        *((report.total_of.capitalize(), each) for each in people),
        *_rates_and_assumptions(report),
        ("Refused", _refusal(report)),
    ]
    filled = (
        textwrap.fill(
            str(text), WIDTH, initial_indent=f"  {label:9} ", subsequent_indent=" " * 12, break_on_hyphens=False
        )
        for label, text in lines
        if text
    )
    return "\n".join([report.file, *filled]).replace("\xa0", " ") + (f"\n{report.proposal}" if report.proposal else "")


def inspect(paths: list[Path], role: str | None = None, states: list[str] | None = None, as_json: bool = False) -> bool:
    """Prints a report on each file, and tells whether all were read."""
    if unknown := [state for state in states or [] if not state_codes([state])]:
        raise UserError(
            f"--states: {unknown[0]!r} is not a state. Write each state's FIPS code, postal code or name, "
            "such as 12, FL or Florida."
        )
    roles = {str(path): its_role for path, its_role in _files(paths, role)}
    reports = {name: Report(name, its_role or "population") for name, its_role in roles.items()}
    parts = {}
    given_names: list[near_names.Name] = []
    for name, report in reports.items():
        try:
            if part := _read(report, state_codes(states or []), given_names):
                parts[name] = part
        except UserError as error:
            _refuse(report, error)
            if not roles[name] and Path(name).exists():
                report.notes.append(READ_AS_POPULATION)
    _judge_together(parts, reports)
    for path in paths:
        _judge_names(path, given_names, reports)
    refused = sum(report.refusal is not None for report in reports.values())
    if as_json:
        print(json.dumps([asdict(report) for report in reports.values()], indent=2))
    else:
        print(*map(_describe, reports.values()), _summary(len(reports) - refused, refused), sep="\n\n")
    return not refused
