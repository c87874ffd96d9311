"""`countycast export`: a mart, filtered, as Parquet, CSV, a workbook, or the published file's layout."""

import sys
from collections.abc import Callable
from pathlib import Path

from duckdb import DuckDBPyConnection

from countycast import warehouse, workspace
from countycast.errors import UserError
from countycast.exporting import age_bands, reshaping
from countycast.exporting.interpolation import PROJECTIONS, each_year, is_regular, published_years
from countycast.exporting.runs import SCENARIO_ALIASES, gaps
from countycast.exporting.selection import Filters, select, with_names
from countycast.exporting.workbook import EXCEL_CELL_CHARACTERS, EXCEL_ROWS, write_workbook  # noqa: F401 (released)
from countycast.warehouse import sql_text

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
            "leave them out. See marts.data_checks for controls that were skipped or end early.",
            file=sys.stderr,
        )


WRITERS: dict[str, Callable[[DuckDBPyConnection, str, Path], int]] = {
    "parquet": _write_parquet,
    "csv": _write_csv,
    "xlsx": write_workbook,
    "hauer": _write_hauer,
}


def _warn_of_spread_adjustments(connection: DuckDBPyConnection, table: str, filters: Filters) -> None:
    if age_bands.adjustment_steps(connection) or not warehouse.has_rows(connection, "marts.scenario_counties"):
        return
    adjusted = connection.sql("select lower(scenario) from marts.scenario_counties where treatment = 'adjusted'")
    asked, published = {name.lower() for name in filters.get("scenario", [])}, published_years(connection, table)
    is_between = not all(is_regular(int(year), published) for year in each_year(filters.get("year", [])))
    if is_between and any(name in asked or not asked for (name,) in adjusted.fetchall()):
        cause = "in this older warehouse, an adjustment is spread over the five years up to it"
        print(f"note: {cause}. Build it again to have it in its own year.", file=sys.stderr)


def _reshaped(
    connection: DuckDBPyConnection,
    table: str,
    filters: Filters,
    ages: list[str] | None,
    wide: bool,
    against: str | None,
) -> tuple[str, list[str]]:
    """The rows and their years. Side by side, every scenario needs the years that any has."""
    query = select(connection, table, filters, ages)
    if lacking := {"year", *["scenario"] * bool(against)}.difference(connection.sql(query).columns):
        raise UserError(
            f"--{'against' if against else 'wide'}: marts.{table} has no {min(lacking)}. Leave the flag out."
        )
    unbanded = {flag: values for flag, values in filters.items() if flag in ("method", "scenario", "year")}
    years = reshaping.years_of(connection, select(connection, table, unbanded) if ages else query)
    if not years:
        raise UserError(f"marts.{table} has no rows that meet all the filters. Loosen one.")
    in_years = filters | {"year": years} if table in PROJECTIONS else filters
    query = select(connection, table, in_years, ages) if wide else query
    if against:
        base = select(connection, table, in_years | {"scenario": [against]}, ages, "against")
        query = reshaping.against(connection, query, base)
        query = query if "scenario" in filters else f"from ({query}) where scenario != against"
    return query, years


def export(
    source: Path,
    file_format: str,
    out: Path,
    table: str,
    filters: Filters,
    ages: list[str] | None = None,
    names: bool = False,
    wide: bool = False,
    against: str | None = None,
    measure: str | None = None,
) -> None:
    if measure and not wide:
        raise UserError("--measure: chooses the figure of a wide table. Add --wide.")
    if file_format == "hauer":
        if ages or names or wide or against:
            raise UserError(
                "--format hauer: its columns and ages are fixed. Leave out --ages, --names, --wide and --against."
            )
        filters = {"method": ["blend"]} | filters
        if table != "projections" or len(filters["method"]) > 1:
            raise UserError("--format hauer: holds one method of the table projections. Name one --method at most.")
    warehouse.refuse_as_output(out)
    with workspace.beside(out) as folder, warehouse.opened(source, temp_directory=str(folder)) as connection:
        if wide or against:
            query, years = _reshaped(connection, table, filters, ages, wide, against)
        else:
            query, years = select(connection, table, filters, ages), []
        if file_format == "hauer" and "year" not in filters:  # an SSP may have county totals in other years
            published = published_years(connection, table)
            regular = [year for year in published if is_regular(year, published)]
            query = f"select * from ({query}) where year in {regular}"
        query = with_names(connection, query) if names else query
        query = reshaping.wide(connection, query, years, measure) if wide else query
        count = WRITERS[file_format](connection, query, folder / "export")
        if file_format != "hauer" and table in PROJECTIONS:
            _warn_of_spread_adjustments(connection, table, filters)
            for gap in gaps(connection, table, filters, against):
                print(f"warning: {gap}", file=sys.stderr)
        is_made_up = warehouse.build_info(connection)["is_made_up"] == "true"
        if not count:
            raise UserError(f"marts.{table} has no rows that meet all the filters. Loosen one.")
        workspace.replace(folder / "export", out)
    print(f"Wrote {count:,} rows{' of made-up data' if is_made_up else ''} to {out}.")
