"""What a person is told at the end of a build."""

import shlex
import sys
import textwrap
from collections.abc import Sequence
from pathlib import Path

from duckdb import DuckDBPyConnection

from countycast.warehouse import build_info

MOST_OF_A_KIND = 3
WIDTH = 110
FIRST_QUERY = "select method, scenario, round(population) as people from marts.national_projections where year = {}"


def _line(label: str, text: str) -> str:
    return textwrap.fill(
        text, WIDTH, initial_indent=f"  {label:10}", subsequent_indent=" " * 12, break_on_hyphens=False,
        break_long_words=False,
    )  # fmt: skip


def _answer(connection: DuckDBPyConnection, year: int | None) -> list[str]:
    rows = connection.execute(
        """
        select area_name, launch.year, launch.population, projected.population, projected.lower_80, projected.upper_80,
            method, scenario
        from marts.outlook as projected inner join marts.outlook as launch using (level, area_name, method, scenario)
        where level = 'nation' and projected.year = ? order by launch.year limit 1
        """,
        [year],
    ).fetchall()
    lines = []
    for name, launch_year, start, people, lower, upper, method, scenario in rows:
        likely = "" if lower is None else f" (80% interval: {lower:,.0f} to {upper:,.0f})"
        told = f"{name}: {start:,.0f} people in {launch_year}, and {people:,.0f} in {year}{likely}, by {method}"
        lines.append(
            _line("Outlook", f"{told} {'on past trends' if scenario == 'uncontrolled' else 'under ' + scenario}.")
        )
    return lines


def _findings(connection: DuckDBPyConnection, named: Sequence[str]) -> list[str]:
    """Those on the inputs, on the method that we recommend, and on any that the user named. The rest are counted."""
    heeded = named or [name for (name,) in connection.sql("select distinct method from marts.outlook").fetchall()]
    aside = connection.execute(
        """
        select detail, any_value(severity), min(method) from marts.cautions where check_name != 'method_skipped'
        group by detail having bool_and(method is not null and not list_contains(?::text[], method))
        """,
        [heeded],
    ).fetchall()
    kinds = connection.execute(
        """
        select check_name, severity, list(detail order by detail) from marts.data_checks
        where not list_contains(?::text[], detail)
        group by check_name, severity order by check_name != 'method_skipped', severity desc, check_name
        """,
        [[detail for detail, *_ in aside]],
    ).fetchall()
    lines = []
    for name, severity, details in kinds:
        label = "Skipped" if name == "method_skipped" else "Warning" if severity == "warning" else "Note"
        if name == "publisher_file":
            lines.append(
                _line(label, f"marts.data_checks has {len(details)} notes on how publishers' files were read.")
            )
            continue
        lines += [_line(label, detail) for detail in details[:MOST_OF_A_KIND]]
        if len(details) > MOST_OF_A_KIND:
            lines.append(_line("", f"... and {len(details) - MOST_OF_A_KIND} more like these in marts.data_checks."))
    if aside:
        warnings = sum(severity == "warning" for _, severity, _ in aside)
        methods = ", ".join(sorted({method for *_, method in aside}))
        counts = f"{warnings} warning(s) and {len(aside) - warnings} note(s)"
        lines.append(_line("Others", f"Before you use {methods}, read their {counts} in marts.data_checks."))
    return lines


def _accuracy(connection: DuckDBPyConnection) -> list[str]:
    errors = connection.sql("""
        select method, year - launch_year as horizon, avg(median_ape_pct) as error from marts.backtest_errors
        where level = 'county' group by method, horizon qualify horizon = max(horizon) over () order by error
    """).fetchall()
    if not errors:
        return []
    listed = ", ".join(f"{method} {error:.1f}%" for method, _, error in errors)
    return [_line("Backtests", f"The median county's error after {errors[0][1]} years: {listed}.")]


def _first_query(out: Path, year: int | None) -> str:
    query = FIRST_QUERY.format(year) if year else "from marts.age_structure_projections limit 10"  # age_trees alone
    python = Path(sys.executable)
    python = python.relative_to(Path.cwd()) if python.is_relative_to(Path.cwd()) else python
    program = f"import duckdb, sys; duckdb.connect(sys.argv[1], read_only=True).sql('{query}').show()"
    return f'{shlex.quote(str(python))} -c "{program}" {shlex.quote(str(out))}'


def describe(
    connection: DuckDBPyConnection, out: Path, tests_passed: int, seconds: float, named: Sequence[str] = ()
) -> str:
    info = build_info(connection)
    [(counties, states, scenarios)] = connection.sql("""
        select count(*), count(distinct state_fips), (
            select list(distinct scenario order by scenario)
            from marts.scenarios where last_year is not null
        )
        from marts.counties
    """).fetchall()
    [(year,)] = connection.sql("select max(year) from marts.national_projections").fetchall()
    year = min(2050, year) if year and int(info["launch_year"]) < 2050 else year
    years = f"{info['history_first_year']} to {info['history_last_year']}"
    return "\n".join(
        [
            f"Built {out} in {seconds:.0f} s; {tests_passed} data tests passed.",
            *_answer(connection, year),
            _line("History", f"{counties:,} counties in {states} state(s), {years}"),
            _line("Methods", f"{info['methods'].replace(',', ', ')}; launched from {info['launch_year']}"),
            _line("Scenarios", ", ".join(f'"{name}"' if "," in name else name for name in scenarios)),
            *_accuracy(connection),
            *_findings(connection, named),
            f"The warehouse is {out.absolute()}. A first query:",
            f"  {_first_query(out, year)}",
        ]
    )
