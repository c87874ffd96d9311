"""Lends a warehouse of an earlier release today's marts, columns and macros, in memory. The file is not touched."""

from functools import cache
from typing import Any

import yaml
from duckdb import DuckDBPyConnection
from jinja2 import Environment

from countycast.project import PROJECT_DIR
from countycast.query import older_sentences
from countycast.warehouse import sql_text

FACTS = ("cautions", "methods", "scenarios", "outlook")

_A_YEAR = ", ".join(f"sum({name} / years) as {name}_a_year" for name in ("births", "deaths", "net_migration"))
_PLACES = "inner join marts.place_members() using (county_fips)"
# Marts of every place, as far as those of counties give them.
SUMS = {
    "components": f"""
        select method, scenario, level, area, year, years, {_A_YEAR} from marts.county_components {_PLACES} group by all
    """,
    "observed_components": f"""
        select level, area, year, years, {_A_YEAR} from (select *, 1 as years from marts.component_history) {_PLACES}
        group by all
    """,
    "backtest_by_state": f"""
        select method, launch_year, year, level, area, sum(projected) as projected, sum(actual) as actual
        from marts.backtest_counties {_PLACES} where level in ('state', 'nation') group by all
    """,
}


@cache
def _described(folder: str) -> dict[str, Any]:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    files = [yaml.load(path.read_bytes(), loader) for path in (PROJECT_DIR / "models" / folder).glob("*.yml")]
    return {model["name"]: model for file in files for model in file.get("models", [])}


@cache
def rendered(folder: str, name: str) -> str:
    """A model's SQL, as dbt would compile it to read the marts."""
    return _jinja().from_string((PROJECT_DIR / "models" / folder / f"{name}.sql").read_text("utf-8")).render()


@cache
def _jinja() -> Environment:
    def ref(name: str) -> str:
        return f"rates.{name}" if name in _described("rates") else f"marts.{name}"

    jinja = Environment(extensions=["jinja2.ext.do"])
    files = [path.read_text("utf-8") for path in (PROJECT_DIR / "macros").glob("*.sql") if path.stem != "stored"]
    jinja.globals |= {"ref": ref, "published": ref, "config": lambda **_: ""}
    jinja.globals |= vars(jinja.from_string("".join(files)).module)
    return jinja


def _as_today(schema: str, name: str, rows: str | None) -> str:
    """A view of these rows, in which the columns that they lack are null."""
    columns = {each["name"]: each["data_type"] for each in _described(schema)[name]["columns"]}
    empty = f"(select {', '.join(f'null::{kind} as {column}' for column, kind in columns.items())} limit 0)"
    query = f"select {', '.join(columns)} from ({empty} union all by name ({rows}))" if rows else empty
    return f"create or replace view later.{schema}.{name} as {query}"


def lend_macros(connection: DuckDBPyConnection, patterns: str | None = None) -> None:
    """With `patterns`, single ages follow that table in place of the warehouse's own."""
    [(own,)] = connection.sql("""select '"' || replace(current_database(), '"', '""') || '"'""").fetchall()
    connection.execute(f"""
        attach if not exists ':memory:' as later (read_write);
        create schema if not exists later.marts; create schema if not exists later.rates;
        set search_path = {sql_text(f"{own}.main,later.marts,later.rates,{own}.marts,{own}.rates")}
    """)
    query = "select table_name, count(*) from duckdb_columns() where database_name = current_database() group by 1"
    widths = dict(connection.sql(query).fetchall())
    for schema in ("marts", "rates"):
        for name, model in _described(schema).items():
            if name == "age_patterns" and patterns:
                connection.execute(_as_today(schema, name, f"from {patterns}"))
            elif widths.get(name, 0) < len(model["columns"]):
                connection.execute(_as_today(schema, name, f"from {own}.{schema}.{name}" if name in widths else None))
    for name, model in _described("any_year").items():
        signature = f"{name}({model['config']['meta']['arguments']})"
        connection.execute(f"create or replace macro later.marts.{signature} as table {rendered('any_year', name)}")


def bring_up_to_date(connection: DuckDBPyConnection) -> None:
    lend_macros(connection)
    for name, rows in older_sentences.facts(connection).items():
        connection.register("older_rows", rows)
        connection.execute(f"create or replace table later.marts.{name} as from older_rows")
    connection.execute(_as_today("marts", "cautions", "from marts.concerns"))
    for name, query in SUMS.items():
        connection.execute(_as_today("marts", name, query))
    for name in FACTS[1:]:
        connection.execute(_as_today("marts", name, rendered("marts", name)))
