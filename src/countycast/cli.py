"""The command line. Each command imports its own code, so that `--help` and typing errors are instant."""

import argparse
import atexit
import errno
import gc
import io
import os
import re
import sys
from collections.abc import Callable, Sequence
from contextlib import nullcontext
from pathlib import Path
from typing import Any, NoReturn

from countycast import __version__, command_help, shell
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
PLACE_HELP = {
    "state": "only these states, by postal code, FIPS code or name, such as KS,MO (default: all)",
    "county": 'only these counties, by FIPS code or name, such as 20161 or "Douglas, KS" (default: all)',
    "area": 'only these groups of counties from your geography/ folder, such as "Flint Hills" (default: all)',
}
EMPTY_VALUE = "the value is empty. If it comes from a shell variable, check that the variable is set"


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        if flag := re.fullmatch(r"argument (--[\w-]+)\S*: expected one argument", message):
            message += f". If the value starts with a dash, write it as {flag[1]}=VALUE"
        self.exit(2, f"error: {message}. See `{self.prog} --help`.\n")


class CommandParser(Parser):
    """Refuses stray arguments itself, so that the error points to the help of the command that was typed."""

    def parse_known_args(self, *args: Any, **kwargs: Any) -> tuple[Any, list[str]]:
        arguments, strays = super().parse_known_args(*args, **kwargs)
        if strays and strays[0].startswith("--"):
            self.error(f"this command has no option {strays[0]}")
        if strays:
            self.error(
                f"{strays[0]!r} is one argument too many. Put commas between the items of a list, as in 2030,2040, "
                "and quotation marks around a name that has spaces"
            )
        return arguments, strays


def _text(value: str) -> str:
    # An unset shell variable must not quietly become the default, which is the demo.
    if not value.strip(" ,"):
        raise argparse.ArgumentTypeError(EMPTY_VALUE)
    return value


def _name(value: str) -> str:
    """Accepts a name that the user chose, which may be nothing but a comma."""
    if not value.strip():
        raise argparse.ArgumentTypeError(EMPTY_VALUE)
    return value


def _list(value: str) -> list[str]:
    return [item.strip() for item in _text(value).split(",") if item.strip()]


def _year(value: str) -> int:
    if not re.fullmatch(r"[0-9]{4}", value):
        raise argparse.ArgumentTypeError(f"{value!r} is not a four-digit year, such as 2050")
    return int(value)


def _years(value: str) -> list[int]:
    return [_year(item) for item in _list(value)]


def _years_or_none(value: str) -> list[int] | str:
    return "none" if value.lower() == "none" else _years(value)


def _size(value: str) -> str:
    if not re.fullmatch(r"[1-9][0-9]*(\.[0-9]+)? ?[MG]i?B", value, re.IGNORECASE):
        raise argparse.ArgumentTypeError(f"{value!r} is not an amount of memory, such as 8GB or 500MB")
    return value


def _add_memory_limit(parser: argparse.ArgumentParser, default: str = "1GB") -> None:
    parser.add_argument(
        "--memory-limit",
        type=_size,
        metavar="SIZE",
        help="the most memory that DuckDB may use, such as 8GB. Beyond this it works on disk, which is slower "
        f"(default: {default})",
    )


def _add_warehouse(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "warehouse",
        type=Path,
        metavar="WAREHOUSE",
        help="the file that `countycast build` wrote, such as countycast.duckdb",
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


def _add_build_inputs(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("input files").add_argument
    add(
        "--data",
        type=_text,
        metavar="DIR",
        help="the data directory, with input files in population/, controls/ and its other folders. `countycast "
        "fetch` makes one (default: the made-up demo, unless you give --population)",
    )
    add(
        "--population",
        type=_text,
        nargs="+",
        action="extend",
        metavar="PATH",
        help="files or folders of population history, such as estimates.csv (default: the data directory's "
        "population/ folder)",
    )
    add(
        "--keep-races",
        action="store_const",
        const=True,
        help="if a population file has no races, or fewer races than the others, estimate them (default: drop those "
        "races from the whole history)",
    )
    add(
        "--census-year",
        type=_year,
        metavar="YEAR",
        help="the census that the latest estimates are based on, such as 2020. The 80%% ranges allow for error in the "
        "estimates since then (default: the last year ending in 0 before the history's last year)",
    )


def _add_build_scope(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("what to project").add_argument
    add(
        "--states",
        type=_list,
        metavar="LIST",
        help="project only these states, by postal code, FIPS code or name, such as KS,MO. National scenarios are "
        "then skipped (default: every state in the history)",
    )
    add(
        "--launch-year",
        type=_year,
        metavar="YEAR",
        help="the observed year that the projection starts from, such as 2020 (default: the last year that the "
        "history has for every state)",
    )
    add("--horizon-year", type=_year, metavar="YEAR", help="the last year to project, such as 2050 (default: 2100)")
    add(
        "--methods",
        type=_list,
        metavar="LIST",
        help="the methods to run, such as ensemble,blend. Choose from ensemble (recommended), blend, "
        "cohort_component, growth_share, local_level, age_trees, ccd and ccr (default: every method that has its "
        "input files, except ccd and ccr)",
    )
    add(
        "--measures",
        type=_list,
        metavar="LIST",
        help="also project workers or public school students, from national rates. Give labor_force, "
        "public_school_pupils or both (default: only the measures in the data directory's measures/ folder)",
    )


def _add_build_scenarios(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("scenarios").add_argument
    add(
        "--variants",
        action="store_const",
        const=True,
        help="add three standard scenarios to the ensemble: steady migration, zero migration and no immigration "
        "(default: off)",
    )
    add(
        "--rebase-controls",
        action="store_const",
        const=True,
        help="shift each scenario's control totals to start from the launch year's population, and to return to the "
        "published totals by their last year. Use this if the totals are older than your estimates (default: off)",
    )
    add(
        "--adjustments",
        action=argparse.BooleanOptionalAction,
        help="build or skip the what-ifs in the data directory's adjustments/ folder (default: build them)",
    )


def _add_build_backtests(parser: argparse.ArgumentParser) -> None:
    about = "A backtest projects from an earlier year, and is scored against what happened."
    add = parser.add_argument_group("backtests", about).add_argument
    add(
        "--backtest-years",
        type=_years_or_none,
        metavar="LIST|none",
        help="the years that backtests start from, such as 2005,2010, or none to skip them (default: every fifth year "
        "before the launch year, as far back as --backtest-horizon)",
    )
    add(
        "--backtest-horizon",
        type=_text,
        metavar="YEARS",
        help="how many years ahead each backtest runs. Give a multiple of 5, such as 20 (default: 15)",
    )


def _add_build_method_settings(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("advanced settings for particular methods").add_argument
    add(
        "--forecaster",
        type=_text,
        metavar="NAME",
        help="the time-series model that forecasts the rates of blend, ccd and ccr. Choose from exact, arima, ses, "
        "theta, naive, mean and damped_ets (default: exact, which is countycast's own ARIMA estimator)",
    )
    add(
        "--baseline-scenario",
        type=_name,
        metavar="NAME",
        help="the scenario that growth_share projects first, and scales the other scenarios from (default: SSP2, or "
        "else the scenario with the middle final population)",
    )
    add(
        "--dampening",
        action=argparse.BooleanOptionalAction,
        help="whether growth_share dampens each county's change by a factor that depends on the county's density and "
        "growth (default: on)",
    )
    add(
        "--additivity",
        action=argparse.BooleanOptionalAction,
        help="whether growth_share uses its additivity factor, which adjusts each county's change so that the "
        "counties sum to the control total (default: on)",
    )


def _add_build_outputs(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("output").add_argument
    add(
        "--out",
        type=Path,
        default=DEFAULT_WAREHOUSE,
        metavar="FILE",
        help="the warehouse to write, such as kansas.duckdb. An earlier warehouse of that name is replaced (default: "
        "%(default)s)",
    )
    add(
        "--compact",
        action="store_const",
        const=True,
        help="make a much smaller warehouse, which computes its largest tables when you query them (default: off)",
    )
    add(
        "--data-docs",
        type=_text,
        metavar="DIR",
        help="also write the results of the data-quality checks to this folder, as Great Expectations' web pages "
        "(default: not written)",
    )


def _add_build(parser: argparse.ArgumentParser) -> None:
    _add_build_inputs(parser)
    _add_build_scope(parser)
    _add_build_outputs(parser)
    _add_build_scenarios(parser)
    _add_build_backtests(parser)
    _add_build_method_settings(parser)
    _add_memory_limit(parser, "the variable COUNTYCAST_MEMORY_LIMIT, or else half of the computer's memory")
    parser.add_argument("--verbose", action="store_true", help="show dbt's full log (default: show only progress)")
    parser.set_defaults(run=_build)


def _fetch(arguments: argparse.Namespace) -> None:
    from countycast.fetching.fetch import fetch

    fetch(arguments.directory, arguments.sources, arguments.states)


def _add_fetch(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("directory", type=Path, metavar="DIR", help="the data directory to fill, such as data. It is created if needed")
    add(
        "--states",
        type=_list,
        action="extend",
        metavar="LIST",
        help="download only these states' population history, by single year of age. Give postal codes, FIPS codes or "
        "names, such as KS,MO. The other files still cover the nation (default: the nation's history, in five-year "
        "age groups)",
    )
    add(
        "--sources",
        type=Path,
        metavar="FILE",
        help="the table of files to download and their URLs (default: DIR/sources.csv, which the first run writes and "
        "you may edit)",
    )
    parser.set_defaults(run=_fetch)


def _checks(arguments: argparse.Namespace) -> None:
    from countycast.checks import checks

    checks(arguments.warehouse, arguments.place, arguments.method, arguments.scenario, arguments.memory_limit)


def _add_checks(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "warehouse",
        type=Path,
        nargs="?",
        default=DEFAULT_WAREHOUSE,
        metavar="WAREHOUSE",
        help="the file that `countycast build` wrote (default: %(default)s)",
    )
    add = parser.add_argument_group("which warnings and notes to print").add_argument
    add(
        "--place",
        type=_name,
        metavar="NAME",
        help="only those that apply to this county, area or state. Give a name or a FIPS code, such as Riley or 20161 "
        "(default: every place)",
    )
    add(
        "--method",
        type=_text,
        action="append",
        metavar="LIST",
        help="only those that apply to these methods, such as ensemble (default: every method)",
    )
    add(
        "--scenario",
        type=_name,
        action="append",
        metavar="LIST",
        help="only those that apply to these scenarios, such as uncontrolled, which is past trends (default: every "
        "scenario)",
    )
    _add_memory_limit(parser)
    parser.set_defaults(run=_checks)


def _inspect(arguments: argparse.Namespace) -> int:
    from countycast.inspection import inspect

    return 0 if inspect(arguments.paths, arguments.role, arguments.states, arguments.json) else 1


def _add_inspect(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("paths", type=Path, nargs="+", metavar="PATH", help="the files, folders or data directory to inspect")
    add(
        "--role",
        type=lambda value: value.rstrip("/"),
        choices=FOLDERS,
        metavar="FOLDER",
        help="read the files as if they were in this folder of a data directory. Choose from %(choices)s (default: "
        "the folder that each file is in, or else population)",
    )
    add(
        "--states",
        type=_list,
        metavar="LIST",
        help="the state to assume if a file gives counties without their state, such as KS (default: none)",
    )
    add("--json", action="store_true", help="print a JSON list with an object for each file (default: plain text)")
    parser.set_defaults(run=_inspect)


def _filters(arguments: argparse.Namespace) -> dict[str, list[str]]:
    return {flag: values for flag in (*FILTERS, "area") if (values := getattr(arguments, flag))}


def _add_filter(add_argument: Callable[..., object], flag: str, help_text: str) -> None:
    """Adds a flag that takes a list, may be repeated, and may be written in the plural."""
    plural = (FILTERS | {"area": "areas"})[flag]
    value_type = _name if flag in ("scenario", "area") else _text
    add_argument(f"--{flag}", f"--{plural}", type=value_type, action="append", metavar="LIST", help=help_text)


def _add_filters(parser: argparse.ArgumentParser, default_years: str, default_ages: str) -> None:
    """Adds the flags that choose rows, which `export` and `compare` share."""
    add = parser.add_argument_group("which rows to keep", "A row must meet every filter that you give.").add_argument
    for flag, help_text in (
        *PLACE_HELP.items(),
        ("method", "only these methods, such as ensemble (default: all)"),
        ("scenario", "only these scenarios, such as uncontrolled, which is past trends (default: all)"),
        ("year", f"only these years or spans of years, such as 2032,2040-2045 (default: {default_years})"),
    ):
        _add_filter(add, flag, help_text)
    add(
        "--ages",
        type=_list,
        action="extend",
        metavar="LIST",
        help="divide the population into these age bands, such as 0-4,5-17,18-64,65+. Write single for every year of "
        f"age (default: {default_ages})",
    )


def _export(arguments: argparse.Namespace) -> None:
    from countycast.exporting.export import export

    shape = {name: getattr(arguments, name) for name in ("ages", "names", "wide", "against", "measure", "memory_limit")}
    export(arguments.warehouse, arguments.format, arguments.out, arguments.table, _filters(arguments), **shape)


def _add_export(parser: argparse.ArgumentParser) -> None:
    _add_warehouse(parser)
    add = parser.add_argument_group("what to write").add_argument
    add("--out", required=True, type=Path, metavar="FILE", help="the file to write, such as counties.xlsx (required)")
    add(
        "--table",
        default="projections",
        metavar="MART",
        help="the table to export, such as county_projections for county totals, state_projections for state totals, "
        "outlook for the recommended projection, or yearly_components or yearly_county_components for each year's "
        "births, deaths and net migration (default: %(default)s, which has each county by race, sex and age)",
    )
    add(
        "--format",
        choices=("parquet", "csv", "xlsx", "hauer"),
        help="the file's format. hauer is a CSV file of the five Shared Socioeconomic Pathways (SSPs), in the layout "
        "of Hauer (2019) (default: the format that the file's extension names)",
    )
    _add_filters(parser, "the years that the table has", "the table's own age groups, if any")

    add = parser.add_argument_group("how to lay out the table").add_argument
    add("--names", "--with-names", action="store_true", help="add columns of county and state names (default: off)")
    add(
        "--wide",
        action="store_true",
        help="give each year its own column, and round counts to whole numbers (default: a row for each year)",
    )
    add(
        "--measure",
        type=_name,
        metavar="NAME",
        help="with --wide, the figure to show, such as households (default: population). With --table measures, the "
        "measures to keep, such as labor_force (default: all)",
    )
    add(
        "--against",
        type=_name,
        metavar="SCENARIO",
        help="subtract this scenario's figures from each other scenario's, such as uncontrolled for the differences "
        "from past trends (default: subtract nothing)",
    )
    _add_memory_limit(parser)
    parser.set_defaults(run=_export)


def _compare(arguments: argparse.Namespace) -> None:
    from countycast.exporting.compare import compare

    shape = {"file_format": arguments.format, "ages": arguments.ages, "memory_limit": arguments.memory_limit}
    compare(arguments.old, arguments.new, arguments.out, _filters(arguments), **shape, against=arguments.against)


def _add_compare(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("old", type=Path, metavar="OLD", help="the earlier warehouse, such as last_year.duckdb")
    new = parser.add_argument(
        "new",
        type=Path,
        metavar="NEW",
        help="the later warehouse, such as countycast.duckdb. Leave it out to compare two scenarios of one warehouse",
    )
    new.required = False  # with nargs="?", some versions of Python would refuse a flag between OLD and NEW
    parser.add_argument_group("what to compare").add_argument(
        "--against",
        type=_name,
        metavar="SCENARIO",
        help="take this scenario of OLD as the old projection, and each scenario of --scenario as a new one. "
        "It is required with one warehouse (default: compare each scenario with the one of the same name)",
    )
    add = parser.add_argument_group("what to write").add_argument
    add(
        "--out",
        type=Path,
        metavar="FILE",
        help="also write every place's figures to this file, such as changes.csv, and the assumptions that differ to "
        "a file beside it, such as changes.assumptions.csv (default: write no file)",
    )
    add(
        "--format",
        choices=("parquet", "csv", "xlsx"),
        help="the file's format (default: the format that the file's extension names)",
    )
    _add_filters(parser, "2050, or the nearest year that both warehouses have", "all ages together")
    _add_memory_limit(parser)
    parser.set_defaults(run=_compare)


def _report(arguments: argparse.Namespace) -> None:
    from countycast.report.page import write_report

    write_report(arguments.warehouse, arguments.out, arguments.memory_limit)


def _add_report(parser: argparse.ArgumentParser) -> None:
    _add_warehouse(parser)
    parser.add_argument(
        "--out",
        type=Path,
        default=Path("countycast.html"),
        metavar="FILE",
        help="the HTML file to write, such as report.html (default: %(default)s)",
    )
    _add_memory_limit(parser, "80%% of the computer's memory")
    parser.set_defaults(run=_report)


def _profile(arguments: argparse.Namespace) -> None:
    from countycast.profile.page import write_profile

    choices = {name: getattr(arguments, name) for name in ("year", "method", "scenario", "title", "memory_limit")}
    write_profile(arguments.warehouse, arguments.out, arguments.place, **choices)


def _add_profile(parser: argparse.ArgumentParser) -> None:
    _add_warehouse(parser)
    add = parser.add_argument_group("required options").add_argument
    add(
        "--place",
        required=True,
        type=_name,
        metavar="NAME",
        help='the county, area or state, by name or FIPS code, such as "Riley, KS", 20161 or Kansas',
    )
    add("--out", required=True, type=Path, metavar="FILE", help="the HTML file to write, such as riley.html")

    add = parser.add_argument_group("what the handout shows").add_argument
    add(
        "--year",
        type=_year,
        metavar="YEAR",
        help="the year to look ahead to, such as 2040 (default: the warehouse's year that is nearest to 25 years "
        "ahead)",
    )
    add(
        "--method",
        type=_text,
        metavar="NAME",
        help="the method, such as blend (default: ensemble, or else the best method that has the scenario)",
    )
    add(
        "--scenario",
        type=_name,
        metavar="NAME",
        help="the scenario, such as steady_migration (default: past trends, if the method has that scenario)",
    )
    add(
        "--title",
        type=_text,
        metavar="TEXT",
        help='the heading, such as "Riley County in 2040" (default: the name of the place)',
    )
    _add_memory_limit(parser)
    parser.set_defaults(run=_profile)


def _publish(arguments: argparse.Namespace) -> None:
    from countycast.publishing.publish import publish

    publish(arguments.warehouse, arguments.out, _filters(arguments), arguments.memory_limit)


def _add_publish(parser: argparse.ArgumentParser) -> None:
    _add_warehouse(parser)
    add = parser.add_argument_group("required options").add_argument
    add(
        "--scenario",
        "--scenarios",
        required=True,
        type=_name,
        action="append",
        metavar="LIST",
        help="the scenarios to publish, in the order to show them, such as Low,High. Past trends is uncontrolled",
    )
    add(
        "--out",
        required=True,
        type=Path,
        metavar="DIR",
        help="the folder to write in, such as release. It is created if needed, and an earlier release in it is "
        "replaced",
    )

    about = "A county must meet every filter that you give."
    add = parser.add_argument_group("what to publish", about).add_argument
    for flag, help_text in PLACE_HELP.items():
        _add_filter(add, flag, help_text)
    _add_filter(add, "year", "only these years or spans of years, such as 2030,2040-2045 (default: every year)")
    add(
        "--method",
        type=_text,
        action="append",
        metavar="NAME",
        help="the method, such as blend (default: ensemble, or else the best method that has all the scenarios)",
    )
    _add_memory_limit(parser)
    parser.set_defaults(run=_publish)


def make_parser() -> Parser:
    parser = Parser(
        prog="countycast",
        description=command_help.COUNTYCAST,
        epilog="Each command has its own help and examples, as in `countycast build --help`.",
        formatter_class=command_help.Formatter,
    )
    parser.add_argument("--version", action="version", version=f"countycast {__version__}")
    commands = parser.add_subparsers(title="commands", required=True, metavar="COMMAND", parser_class=CommandParser)
    for name, add_arguments, about in (
        ("fetch", _add_fetch, command_help.FETCH),
        ("inspect", _add_inspect, command_help.INSPECT),
        ("build", _add_build, command_help.BUILD),
        ("checks", _add_checks, command_help.CHECKS),
        ("export", _add_export, command_help.EXPORT),
        ("profile", _add_profile, command_help.PROFILE),
        ("report", _add_report, command_help.REPORT),
        ("publish", _add_publish, command_help.PUBLISH),
        ("compare", _add_compare, command_help.COMPARE),
    ):
        command = commands.add_parser(
            name,
            help=about.purpose,
            usage=f"%(prog)s {about.usage}",
            description=about.description,
            formatter_class=command_help.Formatter,
        )
        add_arguments(command)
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


def _explain_system_error(error: OSError) -> str:
    """Returns the message for a file that the operating system could not read or write."""
    message = f"{error.filename or 'a file'} could not be read or written ({error.strerror or error})."
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return f"{message} Free some space on the disk, or write to another disk."
    return message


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
        print(f"error: {_explain_system_error(error)}", file=sys.stderr)
        return 1
    except MemoryError:
        print(
            "error: the computer ran out of memory. Close other programs, or choose fewer states, methods or years.",
            file=sys.stderr,
        )
        return 1
    except KeyboardInterrupt:
        return 130
