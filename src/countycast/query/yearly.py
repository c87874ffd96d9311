"""The two tables of births, deaths and net migration by single year, which `export` and `Warehouse.table` offer.

The marts of components have whole periods, so a year there names a period. These tables have names of their own, and
are not stored: each year's rows come from the stored macro marts.components_in.
"""

# The yearly table that has the same places as each mart of periods.
YEARLY_TABLE_OF = {"components": "yearly_components", "county_components": "yearly_county_components"}

_FIGURES = ["start_population", "births", "deaths", "net_migration", "end_population", "period_net_migration_a_year"]
YEARLY_COLUMNS = {
    "yearly_components": ["method", "scenario", "year", "level", "area", "area_name", *_FIGURES],
    "yearly_county_components": ["method", "scenario", "year", "county_fips", *_FIGURES],
}


def rows_in(table: str, year: int) -> str:
    """Returns one year of a yearly table, as SQL that can follow `from`."""
    if table == "yearly_components":
        return f"marts.components_in({year})"
    return f"(select *, area as county_fips from marts.components_in({year}) where level = 'county')"


def full_name(table: str) -> str:
    """Returns what a message calls a table, such as `marts.counties`. A yearly table is in no schema."""
    return table if table in YEARLY_COLUMNS else f"marts.{table}"
