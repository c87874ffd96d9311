"""Turns selected rows into the tables that offices publish: with names, as differences, and with years across."""

from countycast.errors import ArgumentError
from countycast.query.source import Source

COUNTS = ("population", "households", "births", "deaths", "net_migration", "lower_80", "upper_80")
OF_PERIODS = ("births", "deaths", "net_migration")


def _keys(columns: dict[str, str]) -> list[str]:
    return [name for name, kind in columns.items() if kind not in ("DOUBLE", "BOOLEAN") and name != "year"]


def _numbered(query: str) -> str:
    return f"(select *, row_number() over () as place from ({query}))"


def with_names(source: Source, query: str) -> str:
    if "county_fips" not in (columns := list(source.columns(query))):
        raise ArgumentError("names", "these rows have no county_fips to name. Leave it out.")
    lacking = [name for name in ("county_name", "state_name") if name not in columns]
    place = columns.index("county_fips") + 1
    return f"""
        select {", ".join([*columns[:place], *lacking, *columns[place:]])} from {_numbered(query)}
        left join (select {", ".join(["county_fips", *lacking])} from marts.counties) using (county_fips) order by place
    """


def against(source: Source, query: str, base: str) -> str:
    """Each figure less that of `base`, the same rows of one scenario. The bounds of two paths give none for that."""
    columns = {
        name: kind
        for name, kind in source.columns(query).items()
        if kind != "BOOLEAN" and "_80" not in name and name != "chance_of_growth"
    }
    keys = [name for name in [*_keys(columns), "year"] if name != "scenario"]
    listed = [
        f"round(own.{name} - base.{name}, 7) + 0 as {name}" if kind == "DOUBLE" else f"own.{name}"
        for name, kind in columns.items()
    ]
    listed.insert(list(columns).index("scenario") + 1, "base.scenario as against")
    return f"""
        select {", ".join(listed)} from {_numbered(query)} as own
        inner join ({base}) as base using ({", ".join(keys)}) order by place
    """


def wide(source: Source, query: str, years: list[int], measure: str | None, remarks: list[str]) -> str:
    """A column of `measure` for each year. The rows keep the order of their first years."""
    columns = source.columns(query)
    figures = [name for name, kind in columns.items() if kind == "DOUBLE"]
    measure = measure or next((name for name in (*COUNTS[:2], "value") if name in figures), None)
    if measure not in figures:
        raise ArgumentError(
            "measure", f"name the figure of the wide table, one of {', '.join(figures) or 'none here'}."
        )
    keys, cell, label = ", ".join(name for name in _keys(columns) if name != "years"), measure, ""
    if (
        measure in OF_PERIODS
        and "years" in columns
        and source.values(f"select count(distinct years) from ({query})")[0] > 1
    ):
        cell, label = f"{measure} / years", f"'{measure}_a_year' as measure,"
        remarks.append(f"The periods differ in length, so each cell has the {measure} of an average year.")
    is_count = measure.removeprefix("households_").removesuffix("_a_year") in COUNTS or measure.endswith("_population")
    cell = f"round({cell})::bigint" if is_count else f"round({cell}, 3)"
    cells = ", ".join(f'any_value({cell}) filter (where year = {year}) as "{year}"' for year in years)
    return f"select {keys}, {label} {cells} from {_numbered(query)} group by {keys} order by arg_min(place, year)"
