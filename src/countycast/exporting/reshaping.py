"""Turns selected rows into the tables that offices publish: differences, and years across."""

from duckdb import DuckDBPyConnection

from countycast.errors import UserError
from countycast.exporting.interpolation import keys_of
from countycast.warehouse import sql_text

COUNTS = ("population", "households", "births", "deaths", "net_migration", "lower_80", "upper_80")


def _columns(connection: DuckDBPyConnection, query: str) -> dict[str, str]:
    relation = connection.sql(query)
    return dict(zip(relation.columns, map(str, relation.types), strict=True))


def years_of(connection: DuckDBPyConnection, query: str) -> list[str]:
    return [str(year) for (year,) in connection.sql(f"select distinct year from ({query}) order by 1").fetchall()]


def against(connection: DuckDBPyConnection, query: str, base: str) -> str:
    """Each figure less that of `base`, the same rows of one scenario. The bounds of two paths give none for that."""
    columns = {
        name: kind for name, kind in _columns(connection, query).items() if kind != "BOOLEAN" and "_80" not in name
    }
    keys = [name for name in [*keys_of(columns), "year"] if name != "scenario"]
    listed = [
        f"round(own.{name} - base.{name}, 7) + 0 as {name}" if kind == "DOUBLE" else f"own.{name}"
        for name, kind in columns.items()
    ]
    listed.insert(list(columns).index("scenario") + 1, "base.scenario as against")
    return f"""
        select {", ".join(listed)} from (select *, row_number() over () as place from ({query})) as own
        inner join ({base}) as base using ({", ".join(keys)}) order by place
    """


def wide(connection: DuckDBPyConnection, query: str, years: list[str], measure: str | None) -> str:
    """A column of `measure` for each year. The rows keep the order of their first years."""
    columns = _columns(connection, query)
    figures = [name for name, kind in columns.items() if kind == "DOUBLE"]
    measure = measure or next((name for name in COUNTS[:2] if name in figures), None)
    if measure not in figures:
        raise UserError(f"--wide: name the figure with --measure, one of {', '.join(figures) or 'none here'}.")
    is_count = measure.removeprefix("households_") in COUNTS or measure.endswith("_population")
    cell = f"round({measure})::bigint" if is_count else f"round({measure}, 3)"
    keys = ", ".join(name for name in keys_of(columns) if name != "years")
    cells = ", ".join(f'any_value({cell}) filter (where year = {sql_text(year)}) as "{year}"' for year in years)
    return f"""
        select {keys}, {cells} from (select *, row_number() over () as place from ({query}))
        group by {keys} order by arg_min(place, year)
    """
