"""Supplies the marts, columns and macros that an older warehouse lacks. The file itself is never changed.

What is supplied lives in a database in memory, `later`, which comes before the file on the search path.

| the file lacks                                  | it gets                                                   |
| ----------------------------------------------- | --------------------------------------------------------- |
| a macro                                         | today's macro                                             |
| a column                                        | nulls in that column                                      |
| a mart whose model reads only other marts       | a view of that model                                      |
| a mart in PARTIAL_MARTS                         | a view of that query                                      |
| rates.age_profiles                              | profiles learned from any single ages that the file has   |
| a mart in EMPTY_IF_MISSING                      | no rows                                                   |
| a mart in EMPTY_IN_EARLY_RELEASES               | no rows, if one of the first three releases built it      |
| any other mart                                  | a view that stops the query and asks for a rebuild        |
"""

from collections.abc import Collection
from contextlib import suppress

import duckdb
from duckdb import DuckDBPyConnection
from jinja2 import UndefinedError

from countycast import warehouse
from countycast.query import older_sentences
from countycast.query.project_sql import called, published_tables, rendered, stored_macros
from countycast.warehouse import sql_text

Columns = dict[str, list[str]]  # the names of columns, by the name of their table, such as `marts.counties`

# The first three releases had no households, measures, what-ifs or the like, or only some of them. For a warehouse of
# theirs, "no rows" is true of these tables, and lets the pages and macros do without them.
EMPTY_IN_EARLY_RELEASES = (
    "marts.area_projections",
    "marts.areas",
    "marts.backtest_by_area",
    "marts.backtest_measures",
    "marts.component_history",
    "marts.county_components",
    "marts.county_household_ages",
    "marts.history_sources",
    "marts.household_counts",
    "marts.measures",
    "marts.moves",
    "marts.scenario_counties",
    "marts.what_if_people",
    "rates.adjustment_steps",
    "rates.age_patterns",
    "rates.death_rates",
    "rates.household_rates",
    "rates.measure_counties",
    "rates.measure_rates",
    "rates.unraked_counties",
)
# Without these rows, the split into single ages takes every cohort born after the launch to be of the usual size.
EMPTY_IF_MISSING = ("rates.earlier_born_factors", "rates.later_cohorts")

_YEARLY_SUMS = ", ".join(f"sum({name} / years) as {name}_a_year" for name in ("births", "deaths", "net_migration"))
_JOIN_PLACES = "inner join marts.place_members() using (county_fips)"
# These marts have places of every level. Some of their columns can be summed from an older warehouse's counties.
PARTIAL_MARTS = {
    "marts.components": f"""
        select method, scenario, level, area, year, years, {_YEARLY_SUMS}
        from marts.county_components {_JOIN_PLACES} group by all
    """,
    "marts.observed_components": f"""
        select level, area, year, years, {_YEARLY_SUMS}
        from (select *, 1 as years from marts.component_history) {_JOIN_PLACES} group by all
    """,
    "marts.backtest_by_state": f"""
        select method, launch_year, year, level, area, sum(projected) as projected, sum(actual) as actual
        from marts.backtest_counties {_JOIN_PLACES} where level in ('state', 'nation') group by all
    """,
}

# What the macro learn_age_profiles needs, from a warehouse's published tables, which have no one-year ratios.
_LAUNCH_YEAR = "(select value::int from marts.build_info where key = 'launch_year')"
_AGE_PROFILE_INPUTS = (
    """(
        select county_fips, year, age, share * people as people
        from (select *, age // 5 * 5 as age_start from rates.age_patterns where sex = 'All')
        inner join (
            select county_fips, year, age_start, sum(population) as people from marts.population_history
            where year in (select year from rates.age_patterns) group by all
        ) using (county_fips, year, age_start)
    )""",
    # There are no launch groups, so that no county's single ages are estimated from them.
    "(select '' as county_fips, 0 as year, 0 as age_start, 0::double as people limit 0)",
    "(select '' as county_fips, 0 as age, 1::double as ratio limit 0)",
    f"(from rates.death_rates where sex = 'All' and year = {_LAUNCH_YEAR})",
)

# What the macro quarters_cautions needs to know of each place, from a warehouse that has no types of group quarters.
_PLACES_WITHOUT_TYPES = f"""(
    with launch as (select {_LAUNCH_YEAR} as year)
    select *, false as has_types, 0 as in_prisons, 0 as in_dormitories, 0 as in_barracks
    from marts.place_traits((select year from launch))
    inner join (
        select level, area, sum(population) as population
        from marts.population_history semi join launch using (year)
        inner join marts.place_members() using (county_fips)
        where level in ('county', 'area') group by all
    ) using (level, area)
)"""


def cautions(missing_columns: Columns) -> str:
    """Returns a query for marts.cautions, with those on prisons, campuses and bases even if the build predates them."""
    if "rates.group_quarters_types" not in missing_columns:
        return "from marts.cautions"
    on_quarters = called("quarters_cautions", _PLACES_WITHOUT_TYPES)
    return f"from marts.cautions union all by name select *, 'info' as severity from ({on_quarters})"


def stored_columns(connection: DuckDBPyConnection) -> Columns:
    """Returns the columns of each table that the file itself has, without anything that was supplied."""
    query = """
        select schema_name || '.' || table_name, list(column_name order by column_index) from duckdb_columns()
        where database_name = current_database() and not internal group by all
    """
    return dict(connection.sql(query).fetchall())


def _lacks_a_macro(connection: DuckDBPyConnection) -> bool:
    """Tells whether the file lacks one of today's macros, or has one that has since gained an argument."""
    query = "select function_name, len(parameters) from duckdb_functions() where database_name = current_database()"
    stored_argument_counts = dict(connection.sql(query).fetchall())
    for name, arguments in stored_macros().items():
        todays_count = len(arguments.split(",")) if arguments else 0
        if name not in stored_argument_counts or stored_argument_counts[name] < todays_count:
            return True
    return False


def _lacks_a_column(stored: Columns) -> bool:
    """Tells whether the file lacks one of today's tables, or a column of one."""
    return any(not set(columns) <= set(stored.get(table, [])) for table, columns in published_tables().items())


def _attach_later(connection: DuckDBPyConnection) -> str:
    """Attaches the database `later` and puts it on the search path. Returns the quoted name of the file's database."""
    [(database,)] = connection.sql("""select '"' || replace(current_database(), '"', '""') || '"'""").fetchall()
    search_path = f"{database}.main,later.marts,later.rates,{database}.marts,{database}.rates"
    connection.execute(f"""
        attach if not exists ':memory:' as later (read_write);
        create schema if not exists later.marts;
        create schema if not exists later.rates;
        set search_path = {sql_text(search_path)}
    """)
    return str(database)


def _row_of_nulls(table: str) -> str:
    """Returns a query for one row of nulls, with the columns and types that the table has today."""
    nulls = [f"null::{sql_type} as {column}" for column, sql_type in published_tables()[table].items()]
    return f"select {', '.join(nulls)}"


def _create_view(connection: DuckDBPyConnection, table: str, query: str) -> list[str]:
    """Supplies the table as a view of the query, with today's columns. Returns the columns that are left null."""
    columns = published_tables()[table]
    query_columns = connection.sql(query).columns
    connection.execute(f"""
        create or replace view later.{table} as
        select {", ".join(columns)} from (({_row_of_nulls(table)} limit 0) union all by name ({query}))
    """)
    return [column for column in columns if column not in query_columns]


def stand_in_for_tables(connection: DuckDBPyConnection, may_be_empty: Collection[str] = ()) -> Columns:
    """Makes every table and column of today exist, so that any query binds. Returns the columns that hold no data.

    A missing table has no rows if it is in `may_be_empty`. Reading any other missing table asks for a rebuild.
    """
    file_database = _attach_later(connection)
    stored = stored_columns(connection)
    missing = {}
    for table, columns in published_tables().items():
        if table not in stored:
            ending = "limit 0" if table in may_be_empty else f"where error({sql_text(warehouse.lacks(table))})"
            connection.execute(f"create or replace view later.{table} as {_row_of_nulls(table)} {ending}")
            missing[table] = list(columns)
        elif not set(columns) <= set(stored[table]):
            missing[table] = _create_view(connection, table, f"from {file_database}.{table}")
    return missing


def _learned_age_profiles(connection: DuckDBPyConnection) -> str:
    """Learns age profiles from rates.age_patterns and the history, and returns a query for them.

    A county with no single ages gets no profile. The split then uses the smooth curve alone, as the file's own macros
    and marts do, so that their figures agree.

    The profiles are kept in a table, since every split into single ages reads them twice.
    """
    learning = called("learn_age_profiles", *_AGE_PROFILE_INPUTS)
    connection.execute(f"create or replace table later.main.learned_age_profiles as {learning}")
    return "from later.main.learned_age_profiles"


def supply_macros(connection: DuckDBPyConnection, patterns: str | None = None) -> None:
    """Puts all of today's macros in place of the file's, since the macros call each other and must agree.

    `patterns` names a table to read in place of rates.age_patterns, which splits age groups into single ages.
    """
    _attach_later(connection)
    if patterns:
        _create_view(connection, "rates.age_patterns", f"from {patterns}")
        _create_view(connection, "rates.age_profiles", _learned_age_profiles(connection))
    for name, arguments in stored_macros().items():
        body = rendered("any_year", name)
        connection.execute(f"create or replace macro later.marts.{name}({arguments}) as table {body}")


def _recover_facts_from_sentences(connection: DuckDBPyConnection) -> None:
    """Supplies, as tables, the facts that an early release kept only in the sentences of its findings."""
    for name, rows in older_sentences.facts(connection).items():
        connection.register("older_rows", rows)
        connection.execute(f"create or replace table later.marts.{name} as from older_rows")


def supply(connection: DuckDBPyConnection) -> Columns:
    """Supplies whatever the warehouse lacks. Returns the columns that only a rebuild can fill."""
    stored = stored_columns(connection)
    if not _lacks_a_column(stored) and not _lacks_a_macro(connection):
        return {}

    is_early_release = "code_sha256" not in warehouse.build_info(connection)  # the fourth release added that key
    missing = stand_in_for_tables(connection, EMPTY_IN_EARLY_RELEASES if is_early_release else ())
    supply_macros(connection)
    queries = dict(PARTIAL_MARTS)
    if "rates.age_profiles" not in stored:
        queries["rates.age_profiles"] = _learned_age_profiles(connection)
    queries |= {table: f"{_row_of_nulls(table)} limit 0" for table in EMPTY_IF_MISSING}
    if is_early_release:
        _recover_facts_from_sentences(connection)
        queries["marts.cautions"] = "from marts.concerns"

    # The order does not matter: every table exists by now, and a view looks its inputs up each time it is read.
    for table in published_tables():
        if table not in stored:
            folder, model = table.split(".")
            # Either error means that the model reads a step of the build. The mart then keeps its stand-in.
            with suppress(UndefinedError, duckdb.CatalogException):
                missing[table] = _create_view(connection, table, queries.get(table) or rendered(folder, model))
    return {table: columns for table, columns in missing.items() if columns}
