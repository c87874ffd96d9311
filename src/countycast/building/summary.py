"""Writes the summary that ends a build: the projected population, how far to trust it, and what to do next."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from duckdb import DuckDBPyConnection

from countycast import shell, terminal, wording
from countycast.building import scenario_table
from countycast.query.findings import Finding, findings
from countycast.query.source import Source
from countycast.terminal import WIDTH  # noqa: F401 (earlier releases offered it here)
from countycast.warehouse import sql_text

MOST_WARNINGS = 5  # unless the user's own files have more problems than this
MOST_OF_A_KIND = 3  # so that one kind of general caution leaves room for the others
FIRST_QUERY = "select area_name, round(population) as people from marts.outlook where year = {} order by people desc"
FIRST_QUERY_OF_AGE_TREES = "from marts.age_structure_projections limit 10"  # alone, that method leaves outlook empty


def _population_lines(source: Source, method: str | None) -> list[str]:
    """Returns a line that names the place, and the table of the recommended method's scenarios.

    There is no recommended method, and so no table, if the build ran only age_trees.
    """
    place = source.info.get("place_name", "All counties")  # earlier releases did not record it
    if source.info["is_made_up"] == "true":
        place += " (made-up data)"
    if method is None:
        reason = "There is no table of totals, because the age_trees method projects only five broad age groups."
        return [terminal.paragraph(f"{place}. {reason}")]
    [method_count] = source.values("select count(*) from marts.methods")
    by_method = f"the recommended method, {method}" if method_count > 1 else f"the {method} method"
    return [terminal.paragraph(f"{place}: population by {by_method}"), *scenario_table.lines(source, method)]


def _backtest_error(source: Source, method: str) -> str:
    """Returns the lines on the median county's error at the longest tested horizon, averaged over the launches."""
    errors = source.tuples(f"""
        select year - launch_year as horizon, avg(median_ape_pct) from marts.backtest_errors
        where level = 'county' and method = {sql_text(method)}
        group by horizon order by horizon desc limit 1
    """)
    if not errors:
        return f"Backtests: none were run for the {method} method, so this build has not measured its accuracy."
    [(horizon, error)] = errors
    years_ahead = wording.counted(horizon, "year")
    sentence = (
        f"Backtests: in projections from earlier years, the median county was off by {error:.1f}% after {years_ahead}."
    )
    [first_untested_year] = source.values(f"""
        select min(year) from marts.national_projections
        where method = {sql_text(method)} and is_interval_extrapolated
    """)
    if first_untested_year:
        untested = (
            f"The 80% ranges for {first_untested_year} and later are untested. "
            "With enough history, --backtest-horizon tests further ahead."
        )
        return f"{sentence}\n  {untested}"
    return sentence


def warnings_to_show(all_findings: list[Finding], methods: Sequence[str]) -> list[Finding]:
    """Returns every problem in the user's own files, then as many general cautions on these methods as will fit.

    The findings come in order of priority. A finding with no priority gives the user nothing to act on.
    """
    shown = [finding for finding in all_findings if finding.is_warning and finding.is_in_own_file]
    shown_of_kind: Counter[str] = Counter()
    for finding in all_findings:
        is_general_caution = finding.priority is not None and not finding.is_in_own_file
        applies = not finding.methods or any(method in methods for method in finding.methods)
        has_room = len(shown) < MOST_WARNINGS and shown_of_kind[finding.check_name] < MOST_OF_A_KIND
        if is_general_caution and applies and has_room:
            shown.append(finding)
            shown_of_kind[finding.check_name] += 1
    return shown


def _warning_lines(source: Source, methods: Sequence[str], out: Path) -> list[str]:
    """Returns the warnings to act on, and one line that counts the other findings and says how to read them."""
    all_findings = findings(source)
    shown = warnings_to_show(all_findings, methods)
    lines = [terminal.paragraph(finding.detail, "Warning: ") for finding in shown]

    others = [finding for finding in all_findings if finding not in shown]
    warning_count = sum(finding.is_warning for finding in others)
    note_count = len(others) - warning_count
    counts = []
    if warning_count:
        counts.append(wording.counted(warning_count, "more warning" if shown else "warning"))
    if note_count:
        counts.append(wording.counted(note_count, "note"))
    if counts:
        lines.append(f"To read {wording.in_words(counts)}, run: {shell.countycast('checks', out)}")
    return lines


def _first_query(source: Source, out: Path) -> str:
    """Returns a command to paste that shows each place's population, in the planning year or else the last year."""
    [year] = source.values(f"""
        select coalesce(max(year) filter (where year = {scenario_table.PLANNING_YEAR}), max(year)) from marts.outlook
    """)
    query = FIRST_QUERY.format(year) if year else FIRST_QUERY_OF_AGE_TREES
    return shell.python(
        "-c", f"import duckdb, sys; duckdb.connect(sys.argv[1], read_only=True).sql('{query}').show()", out
    )


def describe(
    connection: DuckDBPyConnection, out: Path, tests_passed: int, seconds: float, named: Sequence[str] = ()
) -> str:
    """Returns the summary of the warehouse that is open on `connection`, and that will be published at `out`.

    `named` are the methods that the user asked for by name. Their warnings are shown with the recommended method's.
    """
    source = Source(connection)
    outlook_methods = source.values("select method from marts.outlook limit 1")
    recommended = outlook_methods[0] if outlook_methods else None

    duration, tests = wording.counted(round(seconds), "second"), wording.counted(tests_passed, "data test")
    lines = [f"Built {out} in {duration}, and {tests} passed."]
    lines += _population_lines(source, recommended)
    if recommended:
        lines.append(_backtest_error(source, recommended))
    lines += _warning_lines(source, [*named, *outlook_methods], out)
    lines += ["To see each place's projected population, run:", f"  {_first_query(source, out)}"]
    return "\n".join(lines)
