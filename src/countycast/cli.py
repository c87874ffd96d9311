"""The command line. Each command imports its own code, so that `--help` and typing errors are instant."""

import argparse
import atexit
import errno
import gc
import io
import os
import re
import sys
from collections.abc import Sequence
from contextlib import nullcontext
from pathlib import Path
from typing import NoReturn

from countycast import __version__, shell
from countycast.errors import UserError
from countycast.project import FOLDERS

DBT_VARS = (
    "data", "population", "methods", "states", "launch_year", "horizon_year", "backtest_years", "forecaster",
    "baseline_scenario", "dampening", "additivity", "data_docs", "keep_races", "rebase_controls", "compact",
    "census_year", "adjustments", "backtest_horizon", "variants", "measures",
)  # fmt: skip
DEFAULT_WAREHOUSE = Path("countycast.duckdb")
FILTERS = {
    "state": "states",
    "county": "counties",
    "method": "methods",
    "scenario": "scenarios",
    "year": "years",
}


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        if flag := re.fullmatch(r"argument (--[\w-]+)\S*: expected one argument", message):
            message += f". Write a value that starts with a dash as {flag[1]}=VALUE"
        self.exit(2, f"error: {message}. See `{self.prog} --help`.\n")


def _text(value: str) -> str:
    # An unset shell variable must not quietly become the default, which is the demo.
    if not value.strip(" ,"):
        raise argparse.ArgumentTypeError("is empty")
    return value


def _name(value: str) -> str:
    """Of the user's own choosing, so it may be nothing but a comma."""
    if not value.strip():
        raise argparse.ArgumentTypeError("is empty")
    return value


def _list(value: str) -> list[str]:
    return [item.strip() for item in _text(value).split(",") if item.strip()]


def _year(value: str) -> int:
    if not re.fullmatch(r"[0-9]{4}", value):
        raise argparse.ArgumentTypeError(f"{value!r} is not a four-digit year")
    return int(value)


def _years(value: str) -> list[int]:
    return [_year(item) for item in _list(value)]


def _years_or_none(value: str) -> list[int] | str:
    return "none" if value.lower() == "none" else _years(value)


def _size(value: str) -> str:
    if not re.fullmatch(r"[1-9][0-9]*(\.[0-9]+)? ?[MG]i?B", value, re.IGNORECASE):
        raise argparse.ArgumentTypeError(f"{value!r} is not a size such as 8GB")
    return value


def _add_memory_limit(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--memory-limit", type=_size, metavar="SIZE", help="memory for DuckDB, beyond which it spills to disk"
    )


def _build(arguments: argparse.Namespace) -> None:
    # dbt makes millions of lasting objects, and collecting among them takes seconds, on the way out too.
    gc.set_threshold(3_000_000, 1000)
    atexit.register(gc.freeze)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # DuckDB has the cores, and spare threads would only spin
    from countycast.building.build import build

    settings = {name: value for name in DBT_VARS if (value := getattr(arguments, name)) is not None}
    command = shell.join(["countycast", *arguments.as_typed])
    build(settings, arguments.out, arguments.memory_limit, arguments.verbose, command)


def _add_build(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--data", type=_text, metavar="DIR", help="a data directory (default: the made-up demo)")
    add(
        "--population",
        type=_text,
        nargs="+",
        action="extend",
        metavar="PATH",
        help="files or folders of history",
    )
    add("--out", type=Path, default=DEFAULT_WAREHOUSE, metavar="FILE", help="default: %(default)s")
    add("--methods", type=_list, metavar="LIST", help="default: every method whose inputs are there")
    add(
        "--states",
        type=_list,
        metavar="LIST",
        help="keep only these states: FIPS codes, postal codes or names",
    )
    add("--launch-year", type=_year, metavar="Y", help="default: the history's last year")
    add("--horizon-year", type=_year, metavar="Y", help="the last year to project")
    add("--census-year", type=_year, metavar="Y", help="the census on which the latest estimates rest")
    add(
        "--backtest-years",
        type=_years_or_none,
        metavar="LIST|none",
        help="default: every fifth year, as far back as the backtests' horizon",
    )
    add("--backtest-horizon", type=_text, metavar="N", help="how many years each backtest runs: 5, 10, 15 and so on")
    add(
        "--forecaster",
        type=_text,
        metavar="NAME",
        help="a statsforecast model for the blend's series, such as ses",
    )
    add("--keep-races", action="store_const", const=True, help="estimate the races that a file of history lacks")
    add("--rebase-controls", action="store_const", const=True, help="start each scenario from the launch population")
    add("--baseline-scenario", type=_name, metavar="NAME", help="the scenario that growth_share steps")
    add("--dampening", action=argparse.BooleanOptionalAction, help="growth_share's dampening classes")
    add("--additivity", action=argparse.BooleanOptionalAction, help="growth_share's additivity factor")
    add("--adjustments", action=argparse.BooleanOptionalAction, help="the scenarios of adjustments/ (default: on)")
    add("--variants", action="store_const", const=True, help="add scenarios of steady and of no migration")
    add("--measures", type=_list, metavar="LIST", help="by national rates: labor_force, public_school_pupils")
    add("--compact", action="store_const", const=True, help="make the large marts views, for a much smaller file")
    add("--data-docs", type=_text, metavar="DIR", help="write Great Expectations' Data Docs there")
    _add_memory_limit(parser)
    add("--verbose", action="store_true", help="show dbt's full log")
    parser.set_defaults(run=_build)


def _fetch(arguments: argparse.Namespace) -> None:
    from countycast.fetching.fetch import fetch

    fetch(arguments.directory, arguments.sources, arguments.states)


def _add_fetch(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("directory", type=Path, metavar="DIR", help="the data directory to fill")
    parser.add_argument(
        "--sources", type=Path, metavar="FILE", help="the table of addresses (default: DIR/sources.csv)"
    )
    parser.add_argument(
        "--states",
        type=_list,
        action="extend",
        metavar="LIST",
        help="bring only these states' history, by single year of age: FIPS codes, postal codes or names",
    )
    parser.set_defaults(run=_fetch)


def _checks(arguments: argparse.Namespace) -> None:
    from countycast.checks import checks

    checks(arguments.warehouse, arguments.place, arguments.method, arguments.scenario, arguments.memory_limit)


def _add_checks(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("warehouse", type=Path, nargs="?", default=DEFAULT_WAREHOUSE, metavar="WAREHOUSE", help="default: %(default)s")
    add("--place", type=_name, metavar="NAME", help="only what applies to this county, area or state")
    add("--method", type=_text, action="append", metavar="LIST", help="only what applies to these methods")
    add("--scenario", type=_name, action="append", metavar="LIST", help="only what applies to these scenarios")
    _add_memory_limit(parser)
    parser.set_defaults(run=_checks)


def _inspect(arguments: argparse.Namespace) -> int:
    from countycast.inspection import inspect

    return 0 if inspect(arguments.paths, arguments.role, arguments.states, arguments.json) else 1


def _add_inspect(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("paths", type=Path, nargs="+", metavar="PATH", help="files, folders or a data directory")
    add(
        "--role",
        type=lambda value: value.rstrip("/"),
        choices=FOLDERS,
        metavar="FOLDER",
        help="one of %(choices)s (default: the folder that the file lies in, else population)",
    )
    add("--states", type=_list, metavar="LIST", help="the state of counties that come without one")
    add("--json", action="store_true", help="print only a JSON list, with an object for each file")
    parser.set_defaults(run=_inspect)


def _filters(arguments: argparse.Namespace) -> dict[str, list[str]]:
    return {flag: values for flag in (*FILTERS, "area") if (values := getattr(arguments, flag))}


def _add_filters(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    for flag, plural in (FILTERS | {"area": "areas"}).items():
        add(
            f"--{flag}",
            f"--{plural}",
            type=_name if flag in ("scenario", "area") else _text,
            action="append",
            metavar="LIST",
            help=f"keep only these {plural}" + ", or ranges such as 2025-2040" * (flag == "year"),
        )
    add("--ages", type=_list, action="extend", metavar="LIST", help="bands such as 0-4,5-17,18-64,65+; or single")
    _add_memory_limit(parser)


def _export(arguments: argparse.Namespace) -> None:
    from countycast.exporting.export import export

    shape = {name: getattr(arguments, name) for name in ("ages", "names", "wide", "against", "measure", "memory_limit")}
    export(arguments.warehouse, arguments.format, arguments.out, arguments.table, _filters(arguments), **shape)


def _add_export(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("warehouse", type=Path, metavar="WAREHOUSE")
    add("--format", choices=("parquet", "csv", "xlsx", "hauer"), help="default: as the file's name ends")
    add("--out", required=True, type=Path, metavar="PATH", help="the file to write")
    add("--table", default="projections", metavar="MART", help="default: %(default)s")
    _add_filters(parser)
    add("--names", "--with-names", action="store_true", help="add the names of counties and states")
    add("--wide", action="store_true", help="a column for each year, in whole people")
    add("--measure", type=_name, metavar="NAME", help="the measures to keep; or a wide table's figure, if not people")
    add("--against", type=_name, metavar="SCENARIO", help="each figure less that scenario's")
    parser.set_defaults(run=_export)


def _compare(arguments: argparse.Namespace) -> None:
    from countycast.exporting.compare import compare

    shape = {"file_format": arguments.format, "ages": arguments.ages, "memory_limit": arguments.memory_limit}
    compare(arguments.old, arguments.new, arguments.out, _filters(arguments), **shape)


def _add_compare(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("old", type=Path, metavar="OLD", help="the earlier warehouse")
    add("new", type=Path, metavar="NEW", help="the later one")
    add("--out", type=Path, metavar="PATH", help="a file for every place's figures")
    add("--format", choices=("parquet", "csv", "xlsx"), help="default: as the file's name ends")
    _add_filters(parser)
    parser.set_defaults(run=_compare)


def _report(arguments: argparse.Namespace) -> None:
    from countycast.report.page import write_report

    write_report(arguments.warehouse, arguments.out, arguments.memory_limit)


def _add_report(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("warehouse", type=Path, metavar="WAREHOUSE")
    parser.add_argument(
        "--out", type=Path, default=Path("countycast.html"), metavar="FILE", help="default: %(default)s"
    )
    _add_memory_limit(parser)
    parser.set_defaults(run=_report)


def _profile(arguments: argparse.Namespace) -> None:
    from countycast.profile.page import write_profile

    choices = {name: getattr(arguments, name) for name in ("year", "method", "scenario", "title", "memory_limit")}
    write_profile(arguments.warehouse, arguments.out, arguments.place, **choices)


def _add_profile(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("warehouse", type=Path, metavar="WAREHOUSE")
    add("--place", required=True, type=_name, metavar="NAME", help="a county, an area or a state, by name or code")
    add("--out", required=True, type=Path, metavar="FILE", help="the HTML file to write")
    add("--year", type=_year, metavar="Y", help="default: the published year nearest 25 years ahead")
    add("--method", type=_text, metavar="NAME", help="default: ensemble, or else the best that was built")
    add("--scenario", type=_name, metavar="NAME", help="default: uncontrolled, which carries on past trends")
    add("--title", type=_text, metavar="TEXT", help="default: the place's name")
    _add_memory_limit(parser)
    parser.set_defaults(run=_profile)


def make_parser() -> Parser:
    parser = Parser(prog="countycast", description="Project the population of US counties by age, sex and race.")
    parser.add_argument("--version", action="version", version=f"countycast {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for name, add_arguments, purpose in (
        ("build", _add_build, "build a warehouse and publish it if every test passes"),
        ("checks", _add_checks, "print every warning and note of a build, grouped by subject"),
        ("fetch", _add_fetch, "download the public inputs into a data directory"),
        ("inspect", _add_inspect, "show what the readers make of input files, without building"),
        ("export", _add_export, "write a mart to a file"),
        ("compare", _add_compare, "say why a new warehouse's projection differs from an old one's"),
        ("report", _add_report, "write a warehouse as one offline web page"),
        ("profile", _add_profile, "write a two-page handout on one county, area or state"),
    ):
        add_arguments(commands.add_parser(name, help=purpose, description=purpose.capitalize() + "."))
    return parser


def _run(arguments: argparse.Namespace) -> int:
    from countycast.workspace import stopping_on_signals

    # A download must unwind when it is stopped, so that what it has is saved for the next attempt.
    with nullcontext() if arguments.run is _fetch else stopping_on_signals():
        try:
            return arguments.run(arguments) or 0
        finally:
            _flush_output()


def _flush_output() -> None:
    """Output that cannot be written is dropped. Python would try it again at exit, and print its own error."""
    try:
        print(end="", flush=True)
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        raise


def main(argv: Sequence[str] | None = None) -> int:
    arguments = make_parser().parse_args(argv)
    arguments.as_typed = sys.argv[1:] if argv is None else argv
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # a name that the terminal cannot show is no failure
    try:
        return _run(arguments)
    except UserError as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    except BrokenPipeError:  # as after `| head`
        return 1
    except OSError as error:
        remedy = " Free some space, or choose another place." * (error.errno in (errno.ENOSPC, errno.EDQUOT))
        print(f"error: {error.filename or 'the disk'}: {error.strerror or error}.{remedy}", file=sys.stderr)
        return 1
    except MemoryError:
        print("error: the computer ran out of memory. Close other programs, or ask for less.", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
