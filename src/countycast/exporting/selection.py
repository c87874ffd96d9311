"""Turns a mart's name and a user's filters into a query, refusing any value that would match nothing."""

import re
from collections.abc import Collection, Iterable
from contextlib import suppress

from duckdb import DuckDBPyConnection

from countycast.errors import UserError
from countycast.exporting import adjusted_years, age_bands, interpolation
from countycast.inputs.values import labels
from countycast.warehouse import has_rows, sql_text

Filters = dict[str, list[str]]  # by flag: state, county, area, method, scenario, year
LARGE = ("projections", "county_age_projections")
SCENARIO_ALIASES = {"SSP4": "SSP4d", "SSP4d": "SSP4"}  # the second is its publisher's label in the release of 2013


def _spellings(connection: DuckDBPyConnection, flag: str, table: str, column: str) -> list[tuple[str, str]]:
    """Each value of the column, under every name that a user may give it."""
    if flag == "state":
        query = "select distinct unnest([state_fips, state_name]), state_fips from marts.counties"
    elif flag == "county":
        query = """
            select unnest([county_fips, county_name, county_name || ' ' || state_name]), county_fips from marts.counties
        """
    elif flag == "area":
        if not has_rows(connection, "marts.areas"):
            raise UserError("--area: this warehouse has no areas. Put a table of them in geography/, and build again.")
        query = "select distinct area_name, area_name from marts.areas"
    else:
        # One county has every method and scenario, and spares a pass over a large mart.
        first = connection.sql("select min(county_fips) from marts.counties").fetchall()[0][0]
        rows = f"where county_fips = {sql_text(first)}" if table in LARGE else ""
        query = f"select distinct {column}::text, {column}::text from marts.{table} {rows} order by 1"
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
    if flag == "area":
        alike = [name for name, _ in sorted(spellings) if given.lower() in name.lower()][:3]
        hint = f"Did you mean {' or '.join(map(repr, alike))}?" if alike else "See marts.areas for their names."
        raise UserError(f"--area: {given!r} is not in this warehouse. {hint}")
    known = ", ".join(name for name, _ in spellings) or "nothing"
    raise UserError(f"--{flag}: {given!r} is not in marts.{table}, which has {known}. Choose one, or another --table.")


def _split_areas(given: list[str], spellings: list[tuple[str, str]]) -> list[str]:
    """A comma separates areas, unless it is part of a name, as in `Dover, DE`."""
    known = {re.sub(" *, *", ",", name.lower()): name for name, _ in spellings}
    names = []
    for text in given:
        pieces = [piece.strip() for piece in text.split(",") if piece.strip()]
        while pieces:
            fitting = (count for count in range(len(pieces), 0, -1) if ",".join(pieces[:count]).lower() in known)
            count = next(fitting, len(pieces))
            names.append(known.get(",".join(pieces[:count]).lower(), ", ".join(pieces[:count])))
            pieces = pieces[count:]
    return names


def _columns(connection: DuckDBPyConnection, table: str) -> dict[str, str]:
    marts = dict(
        connection.sql("""
            select table_name, map(list(column_name order by column_index), list(data_type order by column_index))
            from duckdb_columns() where schema_name = 'marts' group by 1 order by 1
        """).fetchall()
    )
    if table not in marts:
        raise UserError(f"--table: {table!r} is not a mart. Choose from {', '.join(marts)}.")
    return dict(marts[table])


def _literals(values: Iterable[str]) -> str:
    return f"({', '.join(map(sql_text, values))})"


def _conditions(
    connection: DuckDBPyConnection, table: str, columns: Collection[str], filters: Filters
) -> dict[str, str]:
    """By flag."""
    conditions = {}
    for flag, values in filters.items():
        column = {"state": "state_fips", "county": "county_fips", "area": "area_name"}.get(flag, flag)
        is_by_county = flag in ("state", "area") and column not in columns and "county_fips" in columns
        if column not in columns and not is_by_county:
            raise UserError(f"--{flag}: marts.{table} has no {column} column. Leave the filter out.")
        spellings = _spellings(connection, flag, table, column)
        values = _split_areas(values, spellings) if flag == "area" else values
        chosen = _literals(_resolve(flag, value, spellings, table) for value in values)
        conditions[flag] = _counties_with(connection, column, chosen) if is_by_county else f"{column} in {chosen}"
    return conditions


def _counties_with(connection: DuckDBPyConnection, column: str, chosen: str) -> str:
    if column == "state_fips":
        return f"county_fips[:2] in {chosen}"
    codes = connection.sql(f"select distinct county_fips from marts.areas where area_name in {chosen}").fetchall()
    return f"county_fips in {_literals(code for (code,) in codes)}"


def _by_ages(connection: DuckDBPyConnection, table: str, filters: Filters, ages: list[str]) -> str:
    if table not in age_bands.KEYS:
        raise UserError(f"--ages: marts.{table} cannot be split. Choose from {', '.join(age_bands.KEYS)}.")
    bands, published = age_bands.bands(ages), interpolation.published_years(connection, table)
    years = interpolation.checked_years(filters["year"], published, table) if "year" in filters else published
    others = {flag: values for flag, values in filters.items() if flag != "year"}
    places = {"area_name"} if table == "area_projections" else {"county_fips"}
    if table in ("state_projections", "national_projections"):  # a part of a state must not pass for the whole
        _conditions(connection, table, _columns(connection, table), others)
    conditions = _conditions(connection, "projections", {"method", "scenario", *places}, others)
    areas = conditions.pop("area", "true") if table == "area_projections" else "true"
    if areas != "true":
        conditions["area"] = _counties_with(connection, "area_name", areas.partition(" in ")[2])
    age_bands.prepare(connection)
    queries = []
    for year in years:
        if "year" not in filters:  # a plan's own years are for that plan alone
            conditions["year"] = f"scenario in (select scenario from marts.national_projections where year = {year})"
        queries.append(age_bands.in_bands(table, year, bands, " and ".join(conditions.values()) or "true", areas))
    return " union all ".join(f"({query})" for query in queries)


def with_names(connection: DuckDBPyConnection, query: str) -> str:
    columns = connection.sql(query).columns
    if "county_fips" not in columns:
        raise UserError("--names: these rows have no county_fips to name. Leave the flag out.")
    lacking = [name for name in ("county_name", "state_name") if name not in columns]
    place = columns.index("county_fips") + 1
    listed = ", ".join([*columns[:place], *lacking, *columns[place:]])
    return f"""
        select {listed} from (select *, row_number() over () as place from ({query}))
        left join (select {", ".join(["county_fips", *lacking])} from marts.counties) using (county_fips) order by place
    """


def select(connection: DuckDBPyConnection, table: str, filters: Filters, ages: list[str] | None = None) -> str:
    columns = _columns(connection, table)
    if ages:
        return _by_ages(connection, table, filters, ages)
    is_by_any_year = "year" in filters and table in interpolation.PROJECTIONS
    others = {flag: values for flag, values in filters.items() if flag != "year" or not is_by_any_year}
    condition = " and ".join(_conditions(connection, table, columns, others).values()) or "true"
    rows = f"select * from marts.{table} where {condition}"
    if not is_by_any_year:
        return rows
    published = interpolation.published_years(connection, table)
    years = interpolation.checked_years(filters["year"], published, table)
    if all(interpolation.is_regular(year, published) for year in years):
        return f"{rows} and year in {_literals(map(str, years))}"
    in_years = adjusted_years.in_years(connection, table, columns, rows, years, published)
    return f"select * from ({in_years}) order by all"
