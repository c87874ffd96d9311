"""Measures the seeds estimate_errors and age_estimate_errors: how far county estimates lay from their revisions."""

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


def measure_ages(connection: DuckDBPyConnection, revised: Path) -> pd.DataFrame:
    """The history's 2020, from before the census, against that of the `revised` warehouse."""
    shares = """
        select county_fips, age_start, sum(sum(population)) over (partition by county_fips) as total,
            (sum(population) + 1) / (total + 1) as share
        from marts.population_history where year = 2020 group by county_fips, age_start
    """
    with warehouse.opened(revised) as other:
        connection.register("revised", other.sql(shares).df())
    connection.register("sizes", pd.read_csv(PROJECT_DIR / "seeds" / "county_sizes.csv"))
    return connection.sql(f"""
        select size_class, age_start::bigint as age_start,
            round(quantile_cont(abs(ln(revised.share / old.share)), 0.8), 3) as error_after_ten_years
        from ({shares}) as old
        join revised using (county_fips, age_start)
        join sizes on old.total >= people_from and old.total < coalesce(people_below, 1e12)
        group by size_class, people_from, age_start order by people_from, age_start
    """).df()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("warehouse", type=Path, help="with a national history that ends in Vintage 2020")
    parser.add_argument("other", type=Path, help="co-est2009-alldata.csv; or, for ages, a warehouse of a later vintage")
    arguments = parser.parse_args()
    with warehouse.opened(arguments.warehouse) as connection:
        errors = (measure if arguments.other.suffix == ".csv" else measure_ages)(connection, arguments.other)
    print(errors.to_csv(index=False), end="")


if __name__ == "__main__":
    main()
