"""`countycast export`: writes the chosen rows of a mart as Parquet, CSV or an Excel workbook.

The format `hauer` is a CSV file in the layout of the county projections that Hauer published in 2019, with a column
for each of the five Shared Socioeconomic Pathways (SSPs). `query/answers.py` chooses the rows. This module writes them.
"""

from collections.abc import Callable
from pathlib import Path

from duckdb import DuckDBPyConnection

from countycast import progress, warehouse, wording, workspace
from countycast.errors import UserError, naming_flags
from countycast.exporting.workbook import EXCEL_CELL_CHARACTERS, EXCEL_ROWS, write_workbook  # noqa: F401 (released)
from countycast.file_endings import warn_if_misnamed
from countycast.query.answers import answer
from countycast.query.arguments import SCENARIO_ALIASES, split_list
from countycast.query.filters import Filters, among
from countycast.query.selection import shared_years
from countycast.query.source import opened
from countycast.warehouse import sql_text

FILE_ENDINGS = (".csv", ".parquet", ".xlsx")  # each chooses the format of its name
SSPS = [f"SSP{number}" for number in range(1, 6)]
HAUER_RACES = ["White NH", "Black NH", "Hispanic", "Other NH"]  # in the order of that layout's codes, 1 to 4
# A spreadsheet runs a cell that starts with one of these characters as a formula, even if the cell is quoted.
FORMULA_STARTS = "\t\r+-=@"


def _copy(connection: DuckDBPyConnection, query: str, path: Path, options: str) -> int:
    """Has DuckDB write the query's rows to the file, and returns how many it wrote."""
    with progress.querying(connection, "Writing the file"):
        [(row_count,)] = connection.execute(f"copy ({query}) to {sql_text(path)} ({options})").fetchall()
    return int(row_count)


def _write_parquet(connection: DuckDBPyConnection, query: str, path: Path) -> int:
    return _copy(connection, query, path, "format parquet, compression zstd")


def _never_a_formula(column: str) -> str:
    """Returns SQL for a text column that puts an apostrophe before any value that starts like a formula."""
    codes = tuple(ord(character) for character in FORMULA_STARTS)
    apostrophe = sql_text("'")
    return f"if(ascii({column}) in {codes}, {apostrophe} || {column}, {column}) as {column}"


def _write_csv(connection: DuckDBPyConnection, query: str, path: Path) -> int:
    relation = connection.sql(query)
    columns = []
    for name, sql_type in zip(relation.columns, relation.types, strict=True):
        quoted_name = f'"{name}"'
        columns.append(_never_a_formula(quoted_name) if str(sql_type) == "VARCHAR" else quoted_name)
    return _copy(connection, f"select {', '.join(columns)} from ({query})", path, "format csv, header")


def _scenario_of_each_ssp(connection: DuckDBPyConnection) -> dict[str, str]:
    """Returns the name of each SSP in this warehouse. An earlier release may have one under its publisher's label."""
    rows = connection.sql("select distinct scenario from marts.national_projections").fetchall()
    scenarios = {scenario for (scenario,) in rows}
    return {ssp: ssp if ssp in scenarios else SCENARIO_ALIASES.get(ssp, ssp) for ssp in SSPS}


def _write_hauer(connection: DuckDBPyConnection, query: str, path: Path) -> int:
    """Writes rows of marts.projections in Hauer's layout, with numbers for sex, race and five-year age group."""
    if warehouse.build_info(connection)["race_count"] != "4":
        raise UserError(
            f"--format hauer: this layout needs four races ({wording.in_words(HAUER_RACES)}), and the warehouse has "
            "fewer. Build from a population history with all four, such as SEER's from 1990, or choose another format."
        )
    scenario_of = _scenario_of_each_ssp(connection)
    ssp_columns = ", ".join(f"sum(population) filter (where scenario = '{scenario_of[ssp]}') as {ssp}" for ssp in SSPS)
    in_layout = f"""
        select
            year as "YEAR", if(sex = 'Male', 1, 2) as SEX, county_fips[:2] as STATE, county_fips[3:] as COUNTY,
            county_fips as GEOID, list_position({HAUER_RACES}, race) as RACE, age_start // 5 + 1 as AGE, {ssp_columns}
        from ({query}) as cells
        where scenario in {tuple(scenario_of.values())}
        group by cells.year, cells.sex, cells.county_fips, cells.race, cells.age_start
        order by GEOID, "YEAR", RACE, SEX, AGE
    """
    row_count = _copy(connection, in_layout, path, "format csv, header")
    if not row_count:
        raise UserError(
            "--format hauer: this layout has a column for each of the scenarios SSP1 to SSP5, and the chosen rows "
            "have none of them. Check --method and --scenario, or build the nation with the SSPs in controls/."
        )
    _warn_of_empty_cells(connection, query, scenario_of)
    return row_count


def _warn_of_empty_cells(connection: DuckDBPyConnection, query: str, scenario_of: dict[str, str]) -> None:
    """Prints a warning if any SSP's column of Hauer's layout is empty, in all the years written or in some."""
    years_of = dict(connection.sql(f"select scenario, list(distinct year) from ({query}) group by all").fetchall())
    years_written = {year for scenario in scenario_of.values() for year in years_of.get(scenario, [])}
    empty = []
    for ssp, scenario in scenario_of.items():
        missing_years = years_written.difference(years_of.get(scenario, []))
        if missing_years:
            empty.append(f"{ssp} (from {min(missing_years)} on)" if scenario in years_of else ssp)
    if empty:
        progress.warn(
            f"the file has empty cells for {wording.in_words(empty)}, because the warehouse lacks those "
            "figures or your filters leave them out. Run `countycast checks` to see which scenarios were skipped or "
            "end early."
        )


# Each format's writer takes a connection, a query and a path, and returns the number of rows that it wrote.
WRITERS: dict[str, Callable[[DuckDBPyConnection, str, Path], int]] = {
    "parquet": _write_parquet,
    "csv": _write_csv,
    "xlsx": write_workbook,
    "hauer": _write_hauer,
}


def format_from_name(out: Path) -> str:
    """Returns the format that the ending of the file's name implies."""
    ending = out.suffix.lower()
    if ending not in FILE_ENDINGS:
        raise UserError(
            f"--out: the name {out.name} does not say which format to write. "
            f"End the name in {wording.in_words(FILE_ENDINGS, 'or')}, or give --format."
        )
    return ending.removeprefix(".")


def rows_written(row_count: int, out: Path, is_made_up: bool) -> str:
    """Returns the line that tells the user what was written."""
    rows = wording.counted(row_count, "row")
    return f"Wrote {rows} of made-up data to {out}." if is_made_up else f"Wrote {rows} to {out}."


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
    """Writes to `out` the rows of the mart `table` that pass the filters, from the warehouse `source`.

    The other arguments mean what the command's flags of the same names mean. If it fails, `out` is left as it was.
    """
    file_format = file_format or format_from_name(out)
    if file_format == "hauer":
        if ages or names or wide or against:
            raise UserError(
                "--format hauer: this layout has fixed columns and age groups. "
                "Leave out --ages, --names, --wide and --against, or choose another format."
            )
        filters = {"method": ["blend"]} | filters  # Hauer's own method, unless the user names another
        if table != "projections" or len(split_list(filters["method"])) > 1:
            raise UserError(
                "--format hauer: this layout has room for only one method, from the table projections. "
                "Leave out --table, and give at most one --method."
            )
    warehouse.refuse_as_output(out, source)

    with (
        naming_flags(),
        workspace.beside(out) as scratch,
        opened(source, scratch, memory_limit) as reader,
        progress.shown(f"Exporting {table}"),
    ):
        query, warnings = answer(reader, table, filters, ages or None, names, wide, against, measure)
        if file_format == "hauer" and "year" not in filters:  # an SSP may have county totals in other years
            query = f"from ({query}) where {among('year', shared_years(reader.runs))}"
        row_count = WRITERS[file_format](reader.connection, query, scratch / "export")
        if not row_count:
            raise UserError(
                f"marts.{table} is empty in this warehouse, so no file was written. Choose another --table, or "
                "build again with the method or input files that this table needs."
            )
        workspace.replace(scratch / "export", out)

    if file_format != "hauer":  # that format's writer has given its own warning about what is left out
        for warning in warnings:
            progress.warn(warning)
    warn_if_misnamed(out, ".csv" if file_format == "hauer" else f".{file_format}")
    print(rows_written(row_count, out, is_made_up=reader.info["is_made_up"] == "true"))
