"""Which methods, scenarios and years a mart has, and what to say of those that it lacks."""

import re

from duckdb import DuckDBPyConnection

from countycast.errors import UserError
from countycast.exporting import interpolation
from countycast.warehouse import sql_text

LARGE = ("projections", "county_age_projections")
SCENARIO_ALIASES = {"SSP4": "SSP4d", "SSP4d": "SSP4"}  # the second is its publisher's label in the release of 2013


def as_spelt(
    connection: DuckDBPyConnection, flag: str, table: str, given: list[str] | None, option: str = ""
) -> list[str]:
    """The methods, scenarios or years that were asked for, as the mart spells them; by default, all."""
    # One county has every method and scenario, and spares a pass over a large mart.
    first = connection.sql("select min(county_fips) from marts.counties").fetchall()[0][0]
    rows = f"where county_fips = {sql_text(first)}" if table in LARGE else ""
    query = f"select distinct {flag}::text from marts.{table} {rows} order by 1"
    known = [value for (value,) in connection.sql(query).fetchall() if value is not None]
    if given is None:
        return known
    given = interpolation.each_year(given, [*map(int, known)]) if flag == "year" else given
    spellings = {SCENARIO_ALIASES[name].lower(): name for name in known if name in SCENARIO_ALIASES}
    spellings |= {name.lower(): name for name in known}
    for value in given:
        if value.lower() not in spellings:
            cause = _why_skipped(connection, value) or "Choose one, or another --table."
            listed = ", ".join(known) or "nothing"
            raise UserError(f"--{option or flag}: {value!r} is not in marts.{table}, which has {listed}. {cause}")
    return [value if value in known else spellings[value.lower()] for value in given]


def _why_skipped(connection: DuckDBPyConnection, name: str) -> str | None:
    """What the build said of a method or scenario that it left out."""
    said = connection.sql("select detail from marts.data_checks where check_name like '%_skipped' order by 1")
    is_named = re.compile(rf'(^|: |, |"){re.escape(name)}(?=[ ,"])', re.IGNORECASE).search
    return next((f"The build said: {detail}" for (detail,) in said.fetchall() if is_named(detail)), None)


def gaps(connection: DuckDBPyConnection, table: str, filters: dict[str, list[str]], against: str | None) -> list[str]:
    """What was asked for and has no rows: a year past a run's end, or a scenario that a method lacks."""
    if not {"method", "scenario"} <= set(connection.sql(f"from marts.{table}").columns):
        return []
    methods, scenarios = (as_spelt(connection, flag, table, filters.get(flag)) for flag in ("method", "scenario"))
    bases = as_spelt(connection, "scenario", table, [against]) if against else []
    query = "select method, scenario, max(year) from marts.national_projections group by all order by all"
    ends = {(method, name): end for method, name, end in connection.sql(query).fetchall() if method in methods}
    last_asked = max(map(int, interpolation.each_year(filters.get("year", []))), default=0)
    last_shown = last_asked or max((end for (_, name), end in ends.items() if name in scenarios), default=0)
    is_paired = "scenario" in filters and "method" in filters
    found = []
    for name in dict.fromkeys(scenarios + bases):
        own = {method: end for (method, scenario), end in ends.items() if scenario == name}
        for end in sorted(set(own.values())):
            if end < (last_shown if name in bases else last_asked):
                listed = ", ".join(method for method in own if own[method] == end)
                found.append(f"{name} ends in {end} ({listed}), so later years are left out.")
        shown = methods if is_paired else sorted({method for method, other in ends if other in scenarios})
        if (is_paired or name in bases) and (lacking := [method for method in shown if method not in own]):
            found.append(f"{name} was not built for {', '.join(lacking)}, so those rows are left out.")
    return found
