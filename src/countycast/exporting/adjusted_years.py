"""Between published years, an adjustment comes all at once. This corrects the straight line that spreads it."""

from duckdb import DuckDBPyConnection

from countycast.exporting import age_bands, interpolation
from countycast.inputs.values.place_names import seed

BY_AGE = ("projections", "county_age_projections")
HOUSEHOLDERS = "county_household_ages"
BOUNDS = {
    "lower_80": "population",
    "upper_80": "population",
    "households_lower_80": "households",
    "households_upper_80": "households",
}
AGE_COLUMNS = dict.fromkeys(["method", "scenario", "year", "county_fips", "age_start"], "") | {"population": "DOUBLE"}


def _corrections(table: str, year: int, published: list[int]) -> str:
    """By the mart's keys: `more` people, young and old, and where the mart has one the right median age."""
    keys = ", ".join(["method", "scenario", *age_bands.KEYS[table], *["age_start"] * (table in BY_AGE)])
    places = "inner join marts.counties using (county_fips)"
    places += " inner join marts.areas using (county_fips)" * (table == "area_projections")
    changes = f"(from memory.main.adjustments_in({year}) where abs(correction) > 1e-9)"
    if table in (*BY_AGE, "county_race_projections"):
        return f"select {keys}, sum(correction) as more from {changes} {places} group by all"
    adjusted = f"from marts.county_age_projections where scenario in (select scenario from {changes})"
    ages = interpolation.in_year(AGE_COLUMNS, adjusted, year, published)
    return f"""
        select {keys}, sum(more) as more, sum(more * (age_start < 20)::int) as more_share_under_20,
            sum(more * (age_start >= 65)::int) as more_share_65_plus,
            sum(more_in_households) as more_in_households, sum(more_households) as more_households,
            sum(5 * least(greatest((half - younger) / greatest(at_age, 1e-12), 0), 1)) as new_median_age
        from (
            select {keys}, age_start, coalesce(sum(correction), 0) as more,
                sum(correction_in_households) as more_in_households, sum(correction_of_households) as more_households,
                greatest(sum(population) + more, 0) as at_age,
                sum(at_age) over (partition by {keys} order by age_start) - at_age as younger,
                sum(at_age) over (partition by {keys}) / 2 as half
            from (from ({ages}) union all by name from {changes})
            {places} group by {keys}, age_start
        )
        group by all having bool_or(more != 0)
    """


def in_years(
    connection: DuckDBPyConnection,
    table: str,
    columns: dict[str, str],
    rows: str,
    years: list[int],
    published: list[int],
) -> str:
    """`rows` is a query on the mart, with these `columns` and their types. The result has them in those years."""
    correct = _corrected_householders if table == HOUSEHOLDERS else _corrected
    if is_adjusted := table in (*age_bands.KEYS, HOUSEHOLDERS) and age_bands.adjustment_steps(connection):
        age_bands.prepare(connection)
    return " union all ".join(
        correct(table, columns, rows, year, published)
        if is_adjusted and not interpolation.is_regular(year, published)
        else interpolation.in_year(columns, rows, year, published)
        for year in years
    )


def _corrected_householders(table: str, columns: dict[str, str], rows: str, year: int, published: list[int]) -> str:
    groups = {int(row["age_start"]): int(row["householder_age_start"] or 0) for row in seed("headship")}
    return f"""
        select given.* replace (greatest(households + coalesce(more, 0), 0) as households)
        from ({interpolation.in_year(columns, rows, year, published)}) as given
        left join (
            select method, scenario, county_fips, (map {groups})[age_start] as age_start,
                sum(correction_of_households) as more
            from memory.main.adjustments_in({year}) group by 1, 2, 3, 4
        ) using (method, scenario, county_fips, age_start)
    """


def _corrected(table: str, columns: dict[str, str], rows: str, year: int, published: list[int]) -> str:
    line = interpolation.in_year(columns, rows, year, published)
    keys = ", ".join(name for name in interpolation.keys_of(columns) if name != "age_group")
    people = "greatest(given.population + more, 0)"
    households = "given.households * 0 + greatest(given.households + more_households, 0)"
    in_households = "people_per_household * given.households + more_in_households"
    formulas = {
        "population": people,
        "households": households,
        "people_per_household": f"({in_households}) / nullif({households}, 0)",
        "median_age": f"if({people} > 0, new_median_age, null)",
        "growth_since_launch_pct": f"(100 + growth_since_launch_pct) * {people} / nullif(given.population, 0) - 100",
        **{
            name: f"({name} * given.population + more_{name}) / nullif({people}, 0)" for name in interpolation.OF_PEOPLE
        },
    }
    joins = f"left join ({_corrections(table, year, published)}) using ({keys})"
    if bounds := {name: figure for name, figure in BOUNDS.items() if name in columns}:
        # Bounds keep their distance as a share of the figure.
        shares = ", ".join(f"if({figure} > 0, {name} / {figure}, 1) as {name}_share" for name, figure in bounds.items())
        kinds = dict.fromkeys([*keys.split(", "), "year"], "") | {f"{name}_share": "DOUBLE" for name in bounds}
        widths = interpolation.in_year(kinds, f"select *, {shares} from ({rows})", year, published)
        joins += f" left join ({widths}) using ({keys}, year)"
        formulas |= {name: f"{name} * 0 + {name}_share * ({formulas[figure]})" for name, figure in bounds.items()}
    formulas = {name: f"if(more is null, given.{name}, {formula})" for name, formula in formulas.items()}
    listed = ", ".join(f"{formulas.get(name, name)} as {name}" for name in columns)
    return interpolation.with_ratios(f"select {listed} from ({line}) as given {joins}", columns)
