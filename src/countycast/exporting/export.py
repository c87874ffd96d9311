"""`countycast export`: a mart, filtered, as Parquet, CSV, a workbook, or the published file's layout."""

import sys
from collections.abc import Callable
from pathlib import Path

from duckdb import DuckDBPyConnection

from countycast import warehouse, workspace
from countycast.errors import UserError, naming_flags
from countycast.exporting.workbook import EXCEL_CELL_CHARACTERS, EXCEL_ROWS, write_workbook  # noqa: F401 (released)
from countycast.query.answers import answer
from countycast.query.arguments import SCENARIO_ALIASES, split_list
from countycast.query.filters import Filters, among
from countycast.query.selection import shared_years
from countycast.query.source import opened
from countycast.warehouse import sql_text

FILE_ENDINGS = (".csv", ".parquet", ".xlsx")  # each chooses the format of its name
SSPS = [f"SSP{number}" for number in range(1, 6)]
HAUER_RACES = ["White NH", "Black NH", "Hispanic", "Other NH"]  # codes 1 to 4


def _copy(connection: DuckDBPyConnection, query: str, path: Path, options: str) -> int:
    return int(connection.execute(f"copy ({query}) to {sql_text(path)} ({options})").fetchall()[0][0])


def _write_parquet(connection: DuckDBPyConnection, query: str, path: Path) -> int:
    return _copy(connection, query, path, "format parquet, compression zstd")


def _write_csv(connection: DuckDBPyConnection, query: str, path: Path) -> int:
    relation = connection.sql(query)
    # A spreadsheet runs a cell that starts like a formula, even in quotes; an apostrophe keeps it text.
    columns = [
        f"""if(ascii("{name}") in (9, 13, 43, 45, 61, 64), '''' || "{name}", "{name}") as "{name}" """
        if str(kind) == "VARCHAR"
        else f'"{name}"'
        for name, kind in zip(relation.columns, relation.types, strict=True)
    ]
    return _copy(connection, f"select {', '.join(columns)} from ({query})", path, "format csv, header")


def _write_hauer(connection: DuckDBPyConnection, query: str, path: Path) -> int:
    if warehouse.build_info(connection)["race_count"] != "4":
        raise UserError("--format hauer: its race codes need a history with four races, such as SEER's from 1990.")
    present = {
        name for (name,) in connection.sql("select distinct scenario from marts.national_projections").fetchall()
    }
    # A warehouse of an earlier release may have an SSP under its publisher's label.
    labels = {name: name if name in present else SCENARIO_ALIASES.get(name, name) for name in SSPS}
    scenarios = ", ".join(f"sum(population) filter (where scenario = '{labels[name]}') as {name}" for name in SSPS)
    wide = f"""
        select
            year as "YEAR", if(sex = 'Male', 1, 2) as SEX, county_fips[:2] as STATE, county_fips[3:] as COUNTY,
            county_fips as GEOID, list_position({HAUER_RACES}, race) as RACE, age_start // 5 + 1 as AGE, {scenarios}
        from ({query}) as cells
        where scenario in {tuple(labels.values())}
        group by cells.year, cells.sex, cells.county_fips, cells.race, cells.age_start
        order by GEOID, "YEAR", RACE, SEX, AGE
    """
    if not (count := _copy(connection, wide, path, "format csv, header")):
        raise UserError("--format hauer: the chosen rows have none of SSP1 to SSP5. Build with SSP controls.")
    _warn_of_empty_cells(connection, query, labels)
    return count


def _warn_of_empty_cells(connection: DuckDBPyConnection, query: str, labels: dict[str, str]) -> None:
    years = dict(connection.sql(f"select scenario, list(distinct year) from ({query}) group by all").fetchall())
    written = {year for label in labels.values() for year in years.get(label, [])}
    empty = [
        f"{name} from {min(missing)}" if label in years else name
        for name, label in labels.items()
        if (missing := written.difference(years.get(label, [])))
    ]
    if empty:
        print(
            f"warning: --format hauer: the cells of {', '.join(empty)} are empty, because the warehouse or the filters "
            "leave them out. `countycast checks` lists the controls that were skipped or end early.",
            file=sys.stderr,
        )


WRITERS: dict[str, Callable[[DuckDBPyConnection, str, Path], int]] = {
    "parquet": _write_parquet,
    "csv": _write_csv,
    "xlsx": write_workbook,
    "hauer": _write_hauer,
}


def format_from_name(out: Path) -> str:
    if (ending := out.suffix.lower()) not in FILE_ENDINGS:
        raise UserError(f"--out: {out.name} does not end in {', '.join(FILE_ENDINGS)}. Rename it, or give --format.")
    return ending.removeprefix(".")


def export(
    source: Path,
    file_format: str | None,
    out: Path,
    table: str,
    filters: Filters,
    ages: list[str] | None = None,
    names: bool = False,
    wide: bool = False,
    against: str | None = None,
    measure: str | None = None,
    memory_limit: str | None = None,
) -> None:
    file_format = file_format or format_from_name(out)
    if file_format == "hauer":
        if ages or names or wide or against:
            raise UserError(
                "--format hauer: its columns and ages are fixed. Leave out --ages, --names, --wide and --against."
            )
        filters = {"method": ["blend"]} | filters
        if table != "projections" or len(split_list(filters["method"])) > 1:
            raise UserError("--format hauer: holds one method of the table projections. Name one --method at most.")
    warehouse.refuse_as_output(out, source)
    with naming_flags(), workspace.beside(out) as folder, opened(source, folder, memory_limit) as asked:
        query, remarks = answer(asked, table, filters, ages or None, names, wide, against, measure)
        if file_format == "hauer" and "year" not in filters:  # an SSP may have county totals in other years
            query = f"from ({query}) where {among('year', shared_years(asked.runs))}"
        if not (count := WRITERS[file_format](asked.connection, query, folder / "export")):
            raise UserError(f"marts.{table} has no rows. Choose another --table.")
        workspace.replace(folder / "export", out)
    for remark in remarks if file_format != "hauer" else []:
        print(f"warning: {remark}", file=sys.stderr)
    print(f"Wrote {count:,} rows{' of made-up data' if asked.info['is_made_up'] == 'true' else ''} to {out}.")
