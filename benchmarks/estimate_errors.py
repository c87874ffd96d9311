"""Measures seeds/estimate_errors.csv: how far Vintage 2009 of the county estimates lay from the revised history."""

import argparse
from pathlib import Path

import pandas as pd
from duckdb import DuckDBPyConnection

from countycast import warehouse
from countycast.project import PROJECT_DIR


def measure(connection: DuckDBPyConnection, vintage_2009: Path) -> pd.DataFrame:
    connection.register("vintage", pd.read_csv(vintage_2009, encoding="latin-1").query("SUMLEV == 50"))
    connection.register("sizes", pd.read_csv(PROJECT_DIR / "seeds" / "county_sizes.csv"))
    return connection.sql("""
        with revised as (
            select county_fips, sum(population) as people from marts.population_history where year = 2009 group by all
        )
        select
            size_class,
            round(quantile_cont(abs(ln((people + 1) / (POPESTIMATE2009 + 1))), 0.8) * 10 / 9, 3)
                as error_after_ten_years
        from revised
        join marts.counties using (county_fips)
        join vintage on county_fips = format('{:02d}{:03d}', STATE, COUNTY)
        join sizes on POPESTIMATE2009 >= people_from and POPESTIMATE2009 < coalesce(people_below, 1e12)
        where shared_out_until is null
        group by size_class, people_from order by people_from
    """).df()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("warehouse", type=Path, help="with a national history that has 2009")
    parser.add_argument("vintage_2009", type=Path, help="the Census Bureau's co-est2009-alldata.csv")
    arguments = parser.parse_args()
    with warehouse.opened(arguments.warehouse) as connection:
        print(measure(connection, arguments.vintage_2009).to_csv(index=False), end="")


if __name__ == "__main__":
    main()
