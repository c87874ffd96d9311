"""Scores steady_migration beside past trends, on warehouses built from earlier launch years with --variants."""

import argparse
from pathlib import Path

import pandas as pd
from duckdb import DuckDBPyConnection

from benchmarks.measuring import markdown
from countycast import warehouse


def measure(connection: DuckDBPyConnection) -> pd.DataFrame:
    launch = int(warehouse.build_info(connection)["launch_year"])
    return connection.sql(f"""
        with actual as (
            select year, level, area, sum(population) as people
            from marts.population_history inner join marts.place_members() using (county_fips) group by all
        ), projected as (
            select 'county' as level, county_fips as area, * from marts.county_projections
            union all by name select 'state' as level, state_fips as area, * from marts.state_projections
        ), errors as (
            select scenario, level, year, 100 * median(abs(population / people - 1)) as error
            from projected inner join actual using (year, level, area)
            where method = 'ensemble' and scenario in ('uncontrolled', 'steady_migration') and people > 0
                and year - {launch} in (5, 15, 30)
            group by all
        )
        select {launch} as launch, level, scenario,
            round(any_value(error) filter (where year = {launch} + 5), 1) as "5 years",
            round(any_value(error) filter (where year = {launch} + 15), 1) as "15 years",
            round(any_value(error) filter (where year = {launch} + 30), 1) as "30 years"
        from errors group by level, scenario order by level, scenario desc
    """).df()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("warehouses", type=Path, nargs="+")
    tables = []
    for path in parser.parse_args().warehouses:
        with warehouse.opened(path) as connection:
            tables.append(measure(connection))
    print(markdown(list(tables[0]), pd.concat(tables).fillna("").to_numpy().tolist()))


if __name__ == "__main__":
    main()
