"""A mart's rows in any year, in a straight line between the published ones."""

from duckdb import DuckDBPyConnection

from countycast.errors import UserError

PROJECTIONS = (
    "projections", "county_projections", "county_age_projections", "county_race_projections", "area_projections",
    "state_projections", "national_projections", "local_level_paths", "zone_projections", "age_structure_projections",
)  # fmt: skip
# Shares are worked out anew from the people in between, and the ratios from the shares.
OF_PEOPLE = ("share_under_20", "share_65_plus")
WORKING = "nullif(1 - share_under_20 - share_65_plus, 0)"
RATIOS = {
    "youth_dependency_ratio": f"100 * share_under_20 / {WORKING}",
    "old_age_dependency_ratio": f"100 * share_65_plus / {WORKING}",
    "total_dependency_ratio": f"100 * (share_under_20 + share_65_plus) / {WORKING}",
}


def published_years(connection: DuckDBPyConnection, table: str) -> list[int]:
    # These have the years of a small mart, which spares a pass over them.
    source = "national_projections" if table == "projections" or table.startswith("county_") else table
    return [year for (year,) in connection.sql(f"select distinct year from marts.{source} order by 1").fetchall()]


def checked_years(given: list[str], published: list[int], table: str) -> list[int]:
    if not published:
        raise UserError(f"--year: marts.{table} has no rows. Choose another --table.")
    for year in given:
        if not (year.isascii() and year.isdigit() and published[0] <= int(year) <= published[-1]):
            span = f"{published[0]} to {published[-1]}"
            raise UserError(f"--year: {year!r} is not in marts.{table}, which runs from {span}. Choose such a year.")
    return sorted(set(map(int, given)))


def in_year(columns: dict[str, str], rows: str, year: int, published: list[int]) -> str:
    """`rows` is a query on one mart, with these `columns` and their types."""
    if year in published:
        return f"select * from ({rows}) where year = {year}"
    earlier, later = max(each for each in published if each < year), min(each for each in published if each > year)
    weight = f"(1 - abs(given.year - {year}) / {later - earlier})"
    keys = [name for name, kind in columns.items() if kind not in ("DOUBLE", "BOOLEAN") and name != "year"]

    def between(name: str) -> str:
        if name == "year":
            return f"{year} as year"
        if name in keys:
            return name
        if columns[name] == "BOOLEAN":
            return f"bool_or({name}) as {name}"
        if name in OF_PEOPLE:
            return f"weighted_avg({name}, given.population * {weight}) as {name}"
        return f"if(count({name}) = 2, sum({name} * {weight}), null) as {name}"

    derived = {name: formula for name, formula in RATIOS.items() if name in columns}
    if "share" in columns:
        county = ", ".join(key for key in keys if key in ("method", "scenario", "county_fips"))
        derived["share"] = f"population / nullif(sum(population) over (partition by {county}), 0)"
    replaced = f"replace ({', '.join(f'{formula} as {name}' for name, formula in derived.items())})" if derived else ""
    # A method or scenario that ends before the later year has no rows.
    return f"""
        select * {replaced} from (
            select {", ".join(map(between, columns))} from ({rows}) as given
            where given.year in ({earlier}, {later}) group by {", ".join(keys)} having count(*) = 2
        )
    """
