"""Answers a whole question, as `export` and Python ask it, and says what the answer leaves out."""

from collections.abc import Iterator
from dataclasses import replace

from countycast.errors import ArgumentError, BadValueError
from countycast.query import arguments, reshaping, selection
from countycast.query.filters import ANY_YEAR, Choice, Filters, among, as_spelt, choose
from countycast.query.source import OF_PERIODS, Source
from countycast.warehouse import NeedsRebuildError, lacks

COMPONENTS = "county_components"


def _gaps(source: Source, choice: Choice, base: str) -> Iterator[str]:
    """What was asked for and has no rows: a year past a run's end, or a scenario that a method lacks."""
    ends = {run: years[-1] for run, years in source.runs.items()}
    methods = choice.values.get("method") if "scenario" in choice.values else None
    shown = methods or sorted({method for method, _ in choice.runs})
    last_asked = max(choice.years or [0])
    last_shown = last_asked or max((years[-1] for years in choice.runs.values()), default=0)
    for name in dict.fromkeys(
        [*choice.values.get("scenario", [name for _, name in choice.runs]), *filter(None, [base])]
    ):
        own = {method: ends[method, name] for method in shown if (method, name) in ends}
        for end in sorted(set(own.values())):
            if end < (last_shown if name == base else last_asked):
                listed = ", ".join(method for method in own if own[method] == end)
                yield f"{name} ends in {end} ({listed}), so later years are left out."
        if (methods or name == base) and (lacking := [method for method in shown if method not in own]):
            yield f"{name} was not built for {', '.join(lacking)}, so those rows are left out."
    is_between = set(choice.years or []).difference(selection.shared_years(choice.runs))
    if is_between and not source.values("select 1 from rates.adjustment_steps limit 1"):
        chosen = among("scenario", [name for _, name in choice.runs])
        if source.values(f"select 1 from marts.scenarios where kind = 'what_if' and {chosen} limit 1"):
            yield "In this older warehouse, a what-if is spread over the five years up to it. Build it again."


def _same_periods(source: Source, choice: Choice, base: str, remarks: list[str]) -> str:
    """Components can be set side by side only for the same periods."""
    runs = choice.runs | {run: years for run, years in source.detailed_runs.items() if run[1] == base}
    ends = selection.shared_years(runs)
    if own := sorted({name for (_, name), years in runs.items() if set(years) - set(ends)}):
        lost = {year for years in runs.values() for year in choice.years or years[-1:] if year in years} - set(ends)
        told = f" No period is left that ends in {', '.join(map(str, sorted(lost)))}." if lost else ""
        remarks.append(f"The periods of {', '.join(own)} are joined to end in the years that the others have.{told}")
    return f"from marts.county_components_to({ends}) where {among('year', choice.years or ends)}"


def _compared(
    source: Source, choice: Choice, bands: list[arguments.Band] | None, wide: bool, base: str, remarks: list[str]
) -> tuple[str, list[int]]:
    """The rows and their years. Side by side, every scenario needs the years that any has."""
    of_base = replace(choice, values=choice.values | {"scenario": [base]})
    if choice.table == COMPONENTS:
        periods = _same_periods(source, choice, base, remarks)
        query, base_query = (f"{periods} and {selection.where(each.values)} order by all" for each in (choice, of_base))
        years = source.values(f"select distinct year from ({query}) order by 1")
    else:
        years = sorted({year for own in choice.runs.values() for year in own}) if source.runs_of(choice.table) else []
        years = choice.years or years or source.values(f"select distinct year from marts.{choice.table} order by 1")
        query = selection.rows(source, replace(choice, years=years) if wide else choice, bands)
        runs = {run: own for run, own in source.runs.items() if run[1] == base} or choice.runs
        base_query = selection.rows(source, replace(of_base, years=years, runs=runs), bands) if base else ""
        years = source.values(f"select distinct year from ({query}) order by 1") if wide else years
    if base:
        own, query = query, reshaping.against(source, query, base_query)
        lost = f"select distinct scenario from ({own}) anti join ({base_query}) using (year, years) order by 1"
        if choice.table == "components" and (names := source.values(lost)):
            remarks.append(f"The periods of {', '.join(names)} that {base} lacks are left out. See county_components.")
        query = query if "scenario" in choice.values else f"from ({query}) where scenario != against"
    return query, years


def _base_scenario(source: Source, table: str, against: str | list[str]) -> str:
    names = as_spelt(source, table, "scenario", [against] if isinstance(against, str) else against, "against")
    if len(names) != 1:
        raise ArgumentError("against", f"{against!r} is not one scenario. Give one.")
    return names[0]


def answer(
    source: Source, table: str, filters: Filters, ages: list[str] | None = None, names: bool = False,
    wide: bool = False, against: str | list[str] | None = None, measure: str | None = None,
) -> tuple[str, list[str]]:  # fmt: skip
    """A query for the rows, and the warnings that go with them."""
    if measure and "measure" in (columns := source.mart_columns(table)) and not (wide and measure in columns):
        filters, measure = filters | {"measure": [measure]}, None
    missing_columns = source.missing_columns.get(f"marts.{table}", [])
    if measure in missing_columns:
        raise NeedsRebuildError(lacks(f"marts.{table}.{measure}"))
    if measure and not wide:
        raise ArgumentError("measure", "chooses the figure of a wide table. Ask for one, or leave it out.")
    if (bands := None if ages is None else arguments.bands(ages)) == []:
        raise ArgumentError("ages", "is empty. Give a band, or leave it out.")
    choice = choose(source, table, filters, bool(bands))
    if wide and "year" not in choice.columns:
        raise ArgumentError("wide", f"marts.{table} has no year. Leave it out.")
    if against and ("scenario" not in choice.columns or table not in (*ANY_YEAR, *OF_PERIODS) or table == "outlook"):
        raise ArgumentError("against", f"marts.{table} has no scenarios to compare. Leave it out.")
    base = _base_scenario(source, table, against) if against else ""
    remarks = list(_gaps(source, choice, base)) if source.runs_of(table) else []
    if missing_columns and f"marts.{table}" not in source.stored_columns:
        remarks.append(
            f"This warehouse is from an earlier release, so marts.{table} was worked out from its other marts. "
            f"Rebuild the warehouse to fill the columns {', '.join(missing_columns)}."
        )
    if wide or base:
        query, years = _compared(source, choice, bands, wide, base, remarks)
    else:
        query, years = selection.rows(source, choice, bands), []
    if (filters or base or wide) and not source.values(f"select 1 from ({query}) limit 1"):
        raise BadValueError(" ".join([f"marts.{table} has no rows that meet all the filters. Loosen one.", *remarks]))
    query = reshaping.with_names(source, query) if names else query
    return reshaping.wide(source, query, years, measure, remarks) if wide else query, remarks
