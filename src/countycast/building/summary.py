"""What a person is told at the end of a build."""

import shlex
import sys
import textwrap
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


def _findings(connection: DuckDBPyConnection) -> list[str]:
    lines = []
    kinds = connection.sql("""
        select check_name, severity, list(detail order by detail) from marts.data_checks
        group by check_name, severity order by check_name != 'method_skipped', severity desc, check_name
    """).fetchall()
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


def _first_query(connection: DuckDBPyConnection, out: Path, launch_year: int) -> str:
    last_year = connection.sql("select max(year) from marts.national_projections").fetchall()[0][0]
    if last_year is None:  # age_trees alone
        query = "from marts.age_structure_projections limit 10"
    else:
        query = FIRST_QUERY.format(min(2050, last_year) if launch_year < 2050 else last_year)
    python = Path(sys.executable)
    python = python.relative_to(Path.cwd()) if python.is_relative_to(Path.cwd()) else python
    program = f"import duckdb, sys; duckdb.connect(sys.argv[1], read_only=True).sql('{query}').show()"
    return f'{shlex.quote(str(python))} -c "{program}" {shlex.quote(str(out))}'


def describe(connection: DuckDBPyConnection, out: Path, tests_passed: int, seconds: float) -> str:
    info = build_info(connection)
    [(counties, states, scenarios)] = connection.sql("""
        select count(*), count(distinct state_fips), (
            select list(distinct scenario order by scenario)
            from marts.scenarios where last_year is not null
        )
        from marts.counties
    """).fetchall()
    years = f"{info['history_first_year']} to {info['history_last_year']}"
    return "\n".join(
        [
            f"Built {out} in {seconds:.0f} s; {tests_passed} data tests passed.",
            _line("History", f"{counties:,} counties in {states} state(s), {years}"),
            _line("Methods", f"{info['methods'].replace(',', ', ')}; launched from {info['launch_year']}"),
            _line("Scenarios", ", ".join(f'"{name}"' if "," in name else name for name in scenarios)),
            *_accuracy(connection),
            *_findings(connection),
            f"The warehouse is {out.absolute()}. A first query:",
            f"  {_first_query(connection, out, int(info['launch_year']))}",
        ]
    )
