"""Turns a mart's name and a user's filters into a query, refusing any value that would match nothing."""

from contextlib import suppress

from duckdb import DuckDBPyConnection

from countycast.errors import UserError
from countycast.inputs import labels
from countycast.warehouse import sql_text

Filters = dict[str, list[str]]  # by flag: state, county, method, scenario, year
SCENARIO_ALIASES = {"SSP4": "SSP4d", "SSP4d": "SSP4"}  # the second is its publisher's label in the release of 2013


def _spellings(connection: DuckDBPyConnection, flag: str, table: str, column: str) -> list[tuple[str, str]]:
    """Each value of the column, under every name that a user may give it."""
    if flag == "state":
        query = "select distinct unnest([state_fips, state_name]), state_fips from marts.counties"
    elif flag == "county":
        query = """
            select unnest([county_fips, county_name, county_name || ' ' || state_name]), county_fips from marts.counties
        """
    else:
        query = f"select distinct {column}::text, {column}::text from marts.{table} order by 1"
    return connection.sql(query).fetchall()


def _resolve(flag: str, given: str, spellings: list[tuple[str, str]], table: str) -> str:
    wanted = given
    if flag in ("state", "county"):
        with suppress(ValueError):
            wanted = labels.state(given) if flag == "state" else labels.county(given)
    found = {value for name, value in spellings if name == wanted}
    found = found or {value for name, value in spellings if name.lower() == wanted.lower()}
    if flag == "scenario":
        aliases = {other for name, other in SCENARIO_ALIASES.items() if name.lower() == wanted.lower()}
        found = found or {value for name, value in spellings if name in aliases}
    if len(found) == 1:
        return found.pop()
    if found:
        raise UserError(f"--{flag}: {given!r} could be any of {', '.join(sorted(found)[:8])}. Give the code.")
    if flag in ("state", "county"):
        raise UserError(f"--{flag}: {given!r} is not in this warehouse. See marts.counties for codes and names.")
    known = ", ".join(name for name, _ in spellings) or "nothing"
    raise UserError(f"--{flag}: {given!r} is not in marts.{table}, which has {known}. Choose one, or another --table.")


def select(connection: DuckDBPyConnection, table: str, filters: Filters) -> str:
    marts = dict(
        connection.sql("""
            select table_name, list(column_name) from duckdb_columns() where schema_name = 'marts' group by 1 order by 1
        """).fetchall()
    )
    if table not in marts:
        raise UserError(f"--table: {table!r} is not a mart. Choose from {', '.join(marts)}.")
    conditions = ["true"]
    for flag, values in filters.items():
        column = f"{flag}_fips" if flag in ("state", "county") else flag
        if flag == "state" and column not in marts[table] and "county_fips" in marts[table]:
            column = "county_fips[:2]"
        elif column not in marts[table]:
            raise UserError(f"--{flag}: marts.{table} has no {column} column. Leave the filter out.")
        spellings = _spellings(connection, flag, table, column)
        chosen = ", ".join(sql_text(_resolve(flag, value, spellings, table)) for value in values)
        conditions.append(f"{column} in ({chosen})")
    return f"select * from marts.{table} where {' and '.join(conditions)}"
