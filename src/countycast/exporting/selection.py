"""Turns a mart's name and a user's filters into a query, refusing any value that would match nothing."""

from collections.abc import Collection, Iterable
from contextlib import suppress

from duckdb import DuckDBPyConnection

from countycast.errors import UserError
from countycast.exporting import adjusted_years, age_bands, interpolation, places
from countycast.exporting.runs import LARGE, SCENARIO_ALIASES, as_spelt  # noqa: F401 (released names)
from countycast.warehouse import sql_text

Filters = dict[str, list[str]]  # by flag: state, county, area, method, scenario, year
HISTORY = "population_history"


def _places(connection: DuckDBPyConnection, flag: str, filters: Filters) -> list[str]:
    known = [place for place in places.every_place(connection) if place.level == flag]
    if not known:
        raise UserError("--area: this warehouse has no areas. Put a table of them in geography/, and build again.")
    if flag == "county" and "state" in filters:  # which tells namesakes apart
        states = _places(connection, "state", filters)
        with suppress(UserError):
            within = [place for place in known if place.code[:2] in states]
            return [place.code for place in places.find_each(filters[flag], within, flag)]
    return [place.code for place in places.find_each(filters[flag], known, flag)]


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
        is_place = column != flag
        chosen = _literals(
            _places(connection, flag, filters) if is_place else as_spelt(connection, flag, table, values)
        )
        conditions[flag] = _counties_with(connection, column, chosen) if is_by_county else f"{column} in {chosen}"
    return conditions


def _counties_with(connection: DuckDBPyConnection, column: str, chosen: str) -> str:
    """As a list of codes, which unlike a test on their first digits lets DuckDB skip the other counties."""
    members = "marts.counties" if column == "state_fips" else "marts.areas"
    codes = connection.sql(f"select distinct county_fips from {members} where {column} in {chosen}").fetchall()
    return f"county_fips in {_literals(code for (code,) in codes)}"


def _history_by_ages(connection: DuckDBPyConnection, filters: Filters, ages: list[str]) -> str:
    conditions = _conditions(connection, HISTORY, _columns(connection, HISTORY), filters)
    years = connection.sql(
        f"select distinct year from marts.{HISTORY} where {conditions.pop('year', 'true')} order by 1"
    )
    age_bands.prepare(connection, is_history=True)
    bands, condition = age_bands.bands(ages), " and ".join(conditions.values()) or "true"
    return " union all ".join(
        f"select * exclude (method, scenario) from ({age_bands.in_bands('projections', year, bands, condition, '')})"
        for (year,) in years.fetchall()
    )


def _by_ages(connection: DuckDBPyConnection, table: str, filters: Filters, ages: list[str]) -> str:
    if table == HISTORY:
        return _history_by_ages(connection, filters, ages)
    if table not in age_bands.KEYS:
        raise UserError(f"--ages: marts.{table} cannot be split. Choose from {', '.join([*age_bands.KEYS, HISTORY])}.")
    bands, published = age_bands.bands(ages), interpolation.published_years(connection, table)
    years = interpolation.checked_years(filters["year"], published, table) if "year" in filters else published
    others = {flag: values for flag, values in filters.items() if flag != "year"}
    keys = {"area_name"} if table == "area_projections" else {"county_fips"}
    if table in ("state_projections", "national_projections"):  # a part of a state must not pass for the whole
        _conditions(connection, table, _columns(connection, table), others)
    conditions = _conditions(connection, "projections", {"method", "scenario", *keys}, others)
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


def select(
    connection: DuckDBPyConnection, table: str, filters: Filters, ages: list[str] | None = None, option: str = ""
) -> str:
    """`option` is the flag that named the scenario, if another did."""
    columns = _columns(connection, table)
    if option:
        as_spelt(connection, "scenario", table, filters["scenario"], option)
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
