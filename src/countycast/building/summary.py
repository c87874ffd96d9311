"""What a person is told at the end of a build: the answer, how far to trust it, and what to do next."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from duckdb import DuckDBPyConnection

from countycast import shell, terminal
from countycast.building import scenario_table
from countycast.query.findings import Finding, findings
from countycast.query.source import Source
from countycast.terminal import WIDTH  # noqa: F401 (earlier releases offered it here)
from countycast.warehouse import sql_text

MOST_WARNINGS = 5  # unless the user's own files have more problems than this
MOST_OF_A_KIND = 3  # so that one kind of general caution leaves room for the others
FIRST_QUERY = "select area_name, round(population) as people from marts.outlook where year = {} order by people desc"
FIRST_QUERY_OF_AGE_TREES = "from marts.age_structure_projections limit 10"  # alone, that method leaves outlook empty


def _answer(source: Source, method: str | None) -> list[str]:
    """The place, and the table of the recommended method's scenarios."""
    place = source.info.get("place_name", "All counties")  # earlier releases did not record it
    if source.info["is_made_up"] == "true":
        place += " (made-up data)"
    if method is None:
        return [terminal.paragraph(f"{place}. The method age_trees projects only five broad age groups.")]
    [method_count] = source.values("select count(*) from marts.methods")
    by_method = f"the recommended method, {method}" if method_count > 1 else f"the {method} method"
    return [terminal.paragraph(f"{place}: population by {by_method}"), *scenario_table.lines(source, method)]


def _backtest_error(source: Source, method: str) -> str:
    """The error at the longest horizon that was tested, averaged over the launches that reach it."""
    errors = source.tuples(f"""
        select year - launch_year as horizon, avg(median_ape_pct) from marts.backtest_errors
        where level = 'county' and method = {sql_text(method)}
        group by horizon order by horizon desc limit 1
    """)
    if not errors:
        return f"Backtests: none were run for {method}, so this build has not measured its error."
    [(horizon, error)] = errors
    sentence = f"Backtests: after {horizon} years, the median county was off by {error:.1f}%."
    [first_untested_year] = source.values(f"""
        select min(year) from marts.national_projections
        where method = {sql_text(method)} and is_interval_extrapolated
    """)
    return (
        f"{sentence} The ranges for {first_untested_year} and later are untested." if first_untested_year else sentence
    )


def warnings_to_show(all_findings: list[Finding], methods: Sequence[str]) -> list[Finding]:
    """Every problem in the user's own files, then as many general cautions on these methods as there is room for.

    The findings come in order of priority. One with no priority gives the user nothing to act on.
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


def _warnings(source: Source, methods: Sequence[str], out: Path) -> list[str]:
    """The warnings to act on, and one line that counts the other findings."""
    all_findings = findings(source)
    shown = warnings_to_show(all_findings, methods)
    lines = [terminal.paragraph(finding.detail, "Warning: ") for finding in shown]
    if others := [finding for finding in all_findings if finding not in shown]:
        warnings = sum(finding.is_warning for finding in others)
        counts = ((warnings, "more warning" if shown else "warning"), (len(others) - warnings, "note"))
        listed = terminal.in_words([terminal.counted(count, noun) for count, noun in counts if count])
        lines.append(f"To read {listed}: {shell.countycast('checks', out)}")
    return lines


def _first_query(source: Source, out: Path) -> str:
    """A command that shows each place's population, the largest first."""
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
    """`named` are the methods that the user asked for by name. Their warnings are shown too."""
    source = Source(connection)
    recommended = next(iter(source.values("select method from marts.outlook limit 1")), None)
    return "\n".join(
        [
            f"Built {out} in {seconds:.0f} s; {tests_passed} data tests passed.",
            *_answer(source, recommended),
            *([_backtest_error(source, recommended)] if recommended else []),
            *_warnings(source, [*named, *filter(None, [recommended])], out),
            "A first query:",
            f"  {_first_query(source, out)}",
        ]
    )
