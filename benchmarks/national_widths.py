"""Measures seeds/national_widths.csv and national_age_widths.csv, from a compact national warehouse with backtests."""

import argparse
from pathlib import Path

import numpy as np
import pandas as pd
from duckdb import DuckDBPyConnection

from countycast import warehouse
from countycast.forecast.spread import fit_spread
from countycast.project import PROJECT_DIR

# The traits are those of the model launch_traits, for a yearly history in one series.
MISSES = """
    with years as (
        select county_fips, year, ln(sum(population) + 1) as log_size,
            log_size - lag(log_size) over (partition by county_fips order by year) as change
        from marts.population_history group by county_fips, year
    )
    select method, if(actual < projected, 'below', 'above') as side,
        abs(ln((actual + 1) / (projected + 1))) / ((tests.year - launch_year) / 5) ** 0.75 as miss,
        arg_max(log_size, years.year) as log_size, ln(1 + 10 * abs(sum(change))) as log_pace,
        ln(stddev_pop(change) + 0.002) as log_roughness
    from marts.backtest_counties as tests join years using (county_fips)
    where method in ('blend', 'ensemble') and years.year between launch_year - 9 and launch_year
        and tests.year <= launch_year + 15
    group by method, launch_year, tests.year, county_fips, actual, projected
"""
TRAITS = ["log_size", "log_pace", "log_roughness"]


def measure(connection: DuckDBPyConnection) -> pd.DataFrame:
    misses = connection.sql(MISSES).df()
    misses["capped"] = misses.miss.clip(upper=4 * misses.groupby("method").miss.transform("quantile", 0.8))
    rows = []
    for (method, side), part in misses.groupby(["method", "side"]):
        traits = part[TRAITS].to_numpy()
        _, slopes = fit_spread(traits, part.capped.to_numpy())
        intercept = np.log(np.quantile(part.miss / np.exp(traits @ slopes), 0.8))
        rows.append([method, side, intercept, *slopes])
    return pd.DataFrame(rows, columns=["method", "side", "intercept", *TRAITS]).round(3)


def measure_ages(connection: DuckDBPyConnection) -> pd.DataFrame:
    """The published widths of ages, less the error in the launch population that the model widths adds to them."""
    launch = int(warehouse.build_info(connection)["launch_year"])
    connection.register("estimates", pd.read_csv(PROJECT_DIR / "seeds" / "age_estimate_errors.csv"))
    columns = [
        f"round(max(share) filter (where year = {launch + years}), 3) as after_{years}_years" for years in (5, 15)
    ]
    return connection.sql(f"""
        select method, size_class, age_start, {", ".join(columns)} from (
            select widths.*, sqrt(greatest(
                of_share ** 2 - own.error_after_ten_years ** 2 - coalesce(cohort.error_after_ten_years, 0) ** 2, 0
            )) as share
            from (select *, part::int as age_start from narrow_tables.narrow_widths where level = 'county_age') widths
            inner join estimates as own using (size_class, age_start)
            left join estimates as cohort
                on own.size_class = cohort.size_class and cohort.age_start = own.age_start - (year - {launch})
        )
        group by all order by all
    """).df()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("warehouse", type=Path)
    with warehouse.opened(parser.parse_args().warehouse) as connection:
        print(measure(connection).to_csv(index=False))
        print(measure_ages(connection).to_csv(index=False), end="")


if __name__ == "__main__":
    main()
