"""Lays out chosen rows as the tables that offices publish: with county names, as differences, or with years across.

Each function takes a query and returns a query whose rows are in the same order.
"""

from countycast import wording
from countycast.errors import ArgumentError
from countycast.query.source import Source

COMPONENTS_OF_CHANGE = ("births", "deaths", "net_migration")
# A wide table rounds these counts to whole numbers, and any other figure to RATE_DECIMALS.
COUNTS = ("population", "households", *COMPONENTS_OF_CHANGE, "lower_80", "upper_80")
RATE_DECIMALS = 3
# A wide table shows the first of these that its rows have.
DEFAULT_FIGURES = ("population", "households", "value", "target")
DIFFERENCE_DECIMALS = 7  # so that two figures which differ only by floating-point error give exactly zero


def _key_columns(column_types: dict[str, str]) -> list[str]:
    """Returns the columns that identify a row, apart from its year. Figures are doubles and flags are booleans."""
    return [name for name, sql_type in column_types.items() if sql_type not in ("DOUBLE", "BOOLEAN") and name != "year"]


def _with_row_order(query: str) -> str:
    """Numbers the query's rows in a column `row_order`, so that their order can be restored after a join."""
    return f"(select *, row_number() over () as row_order from ({query}))"


def with_names(source: Source, query: str) -> str:
    """Adds county_name and state_name after county_fips, unless the rows already have them.

    Rows for places of every level are left as they are, if they have each place's name.
    """
    columns = list(source.columns(query))
    if {"level", "area_name"} <= set(columns) and "county_fips" not in columns:
        return query
    if "county_fips" not in columns:
        raise ArgumentError(
            "names", "this table has no county_fips column, so county names cannot be added. Leave this option out."
        )
    added = [name for name in ("county_name", "state_name") if name not in columns]
    after_code = columns.index("county_fips") + 1
    return f"""
        select {", ".join([*columns[:after_code], *added, *columns[after_code:]])}
        from {_with_row_order(query)}
        left join (select {", ".join(["county_fips", *added])} from marts.counties) using (county_fips)
        order by row_order
    """


def against(source: Source, query: str, base: str) -> str:
    """Subtracts from each figure the same figure in `base`, a query for the matching rows of one scenario.

    The intervals and their flags are dropped, since the intervals of two scenarios give none for their difference.
    """
    column_types = {
        name: sql_type
        for name, sql_type in source.columns(query).items()
        if sql_type != "BOOLEAN" and "_80" not in name and name != "chance_of_growth"
    }
    join_keys = [name for name in [*_key_columns(column_types), "year"] if name != "scenario"]

    selected = []
    for name, sql_type in column_types.items():
        if sql_type == "DOUBLE":
            # Adding zero turns -0.0 into 0.0.
            selected.append(f"round(chosen.{name} - base.{name}, {DIFFERENCE_DECIMALS}) + 0 as {name}")
        else:
            selected.append(f"chosen.{name}")
    after_scenario = list(column_types).index("scenario") + 1
    selected.insert(after_scenario, "base.scenario as against")
    return f"""
        select {", ".join(selected)}
        from {_with_row_order(query)} as chosen
        inner join ({base}) as base using ({", ".join(join_keys)})
        order by row_order
    """


def _figure_to_show(column_types: dict[str, str], asked_for: str | None) -> str:
    """Returns the column that fills a wide table's cells: the one that was asked for, or else a default."""
    figures = [name for name, sql_type in column_types.items() if sql_type == "DOUBLE"]
    figure = asked_for or next((name for name in DEFAULT_FIGURES if name in figures), None)
    if figure not in figures:
        if figures:
            remedy = f"Choose {wording.in_words(figures, 'or')}."
        else:
            remedy = "This table has no such column, so choose another table."
        raise ArgumentError("measure", f"a wide table needs one column of figures to fill its cells. {remedy}")
    return figure


def _is_count(figure: str) -> bool:
    """Tells whether the column counts people, households or events, as births_a_year and household_population do."""
    counted = figure.removeprefix("households_").removeprefix("period_").removesuffix("_a_year")
    return counted in COUNTS or figure.endswith("_population")


def _has_unequal_periods(source: Source, query: str) -> bool:
    [period_lengths] = source.values(f"select count(distinct years) from ({query})")
    return period_lengths > 1


def wide(source: Source, query: str, years: list[int], measure: str | None, warnings: list[str]) -> str:
    """Pivots the rows so that each year is a column. Any warning for the user is appended to `warnings`.

    `measure` is the user's argument of that name, which here names the column whose figures fill the cells.
    """
    column_types = source.columns(query)
    figure = _figure_to_show(column_types, measure)
    keys = ", ".join(name for name in _key_columns(column_types) if name != "years")

    cell, label_column = figure, ""
    if figure in COMPONENTS_OF_CHANGE and "years" in column_types and _has_unequal_periods(source, query):
        cell, label_column = f"{figure} / years", f"'{figure}_a_year' as measure,"
        warnings.append(
            f"The periods differ in length, so each cell shows the {figure.replace('_', ' ')} in an average year "
            "of its period, and not the period's total."
        )
    if figure == "target" and "launch_value" in column_types:  # a table of assumptions
        label_column = f"round(any_value(launch_value), {RATE_DECIMALS}) as launch_value,"
    rounded_cell = f"round({cell})::bigint" if _is_count(figure) else f"round({cell}, {RATE_DECIMALS})"
    year_columns = [f'any_value({rounded_cell}) filter (where year = {year}) as "{year}"' for year in years]
    return f"""
        select {keys}, {label_column} {", ".join(year_columns)}
        from {_with_row_order(query)}
        group by {keys}
        order by arg_min(row_order, year)
    """
