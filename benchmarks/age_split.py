"""Scores the split of five-year groups against the launch year's own single ages, for ages 5 to 17."""

import argparse
from pathlib import Path

import pandas as pd
from duckdb import DuckDBPyConnection

from countycast import warehouse
from countycast.exporting import age_bands
from countycast.inputs import recognition
from countycast.inputs.inventory import files_in


def _single_ages(folder: Path) -> pd.DataFrame:
    files = (recognition.read(path, recognition.recognise(path, "population")) for path in files_in(folder))
    return pd.concat(rows[["year", "county_fips", "single_age", "population"]].dropna() for rows in files)


def measure(connection: DuckDBPyConnection, folder: Path) -> dict[str, tuple[float, float]]:
    """The median and 99th percentile of counties' errors, by the smooth curve and by the files' first year."""
    launch = int(warehouse.build_info(connection)["launch_year"])
    [(method,)] = connection.sql("select method from marts.projections limit 1").fetchall()  # all start alike
    connection.register("observed", _single_ages(folder))
    first_year = """(
        select county_fips, year, 'All' as race, 'All' as sex, single_age::int as age,
            sum(population) / nullif(sum(sum(population)) over (partition by county_fips, age // 5), 0) as share
        from observed where year = (select min(year) from observed) group by county_fips, year, age
    )"""
    errors = {}
    for name, patterns in (("smooth", age_bands.NO_PATTERNS), ("own pattern", first_year)):
        age_bands.prepare(connection, patterns)
        [errors[name]] = connection.sql(f"""
            select median(error), quantile_cont(error, 0.99) from (
                select 100 * abs(sum(population) / any_value(actual) - 1) as error
                from memory.main.age_band({launch}, 5, 17)
                join (
                    select county_fips, sum(population) as actual from observed
                    where year = {launch} and single_age between 5 and 17 group by all having actual > 0
                ) using (county_fips)
                where method = '{method}' and scenario = 'uncontrolled' group by county_fips
            )
        """).fetchall()
    return errors


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("warehouse", type=Path)
    parser.add_argument("folder", type=Path, help="tables of single ages, up to its launch year")
    arguments = parser.parse_args()
    with warehouse.opened(arguments.warehouse) as connection:
        for name, (median, worst) in measure(connection, arguments.folder).items():
            print(f"{name}: median {median:.2f}%, 99th percentile {worst:.1f}%")


if __name__ == "__main__":
    main()
