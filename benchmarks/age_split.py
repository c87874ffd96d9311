"""Scores the split of five-year groups: against the launch year's own single ages, and by how steady cohorts are."""

import argparse
from pathlib import Path

import pandas as pd
from duckdb import DuckDBPyConnection

from countycast import warehouse
from countycast.inputs import recognition
from countycast.inputs.inventory import files_in
from countycast.query import older, project_sql


def _single_ages(folder: Path) -> pd.DataFrame:
    files = (recognition.read(path, recognition.recognize(path, "population")) for path in files_in(folder))
    return pd.concat(rows[["year", "county_fips", "single_age", "population"]].dropna() for rows in files)


def cohort_changes(connection: DuckDBPyConnection, years: range) -> list[tuple[str, float]]:
    """By state and for them `All`, the 95th percentile of a cohort's change in a year, at ages 0-14 and 30-66."""
    connection.execute("create or replace temp table cohorts (state text, year int, age int, people double)")
    for year in years:
        connection.execute(f"""
            insert into cohorts select county_fips[:2], year, age, sum(population) from marts.single_ages({year})
            where method = 'ensemble' and scenario = 'uncontrolled' group by all
        """)
    return connection.sql("""
        select coalesce(now.state, 'All'), quantile_cont(100 * abs(later.people / now.people - 1), 0.95)
        from cohorts as now inner join cohorts as later
            on now.state = later.state and now.year + 1 = later.year and now.age + 1 = later.age
        where later.age <= 14 or now.age between 30 and 65 group by rollup (now.state) order by 2
    """).fetchall()


def measure(connection: DuckDBPyConnection, folder: Path) -> dict[str, tuple[float, float, float]]:
    """Counties' errors at ages 5 to 17: the median, the 99th percentile, and the median of college counties."""
    launch = int(warehouse.build_info(connection)["launch_year"])
    [(method,)] = connection.sql("select method from marts.projections limit 1").fetchall()  # all start alike
    connection.register("observed", _single_ages(folder))
    older.supply(connection)
    older.supply_macros(connection)
    # What the model single_age_patterns would read, had the files ended with their first year.
    connection.execute(f"""
        create table later.marts.latest_single_ages as
            select county_fips, year, 'All' as race, 'All' as sex, single_age::int as age, age // 5 * 5 as age_start,
                sum(population) as population
            from observed where year = (select min(year) from observed) group by county_fips, year, age;
        create table later.marts.state_cells as select 'All' as race;
        create table later.marts.timeline as select {launch} as launch_year;
        create table later.marts.age_groups as select range as age_start from range(0, 90, 5);
        create table later.marts.first_year as {project_sql.rendered("04_history/3_population", "single_age_patterns")}
    """)
    errors = {}
    for name, patterns in (
        ("smooth", "(from later.marts.first_year limit 0)"),
        ("pattern kept at its ages", "(select * exclude (cohort_size) from later.marts.first_year)"),
        ("own pattern", "later.marts.first_year"),
    ):
        older.supply_macros(connection, patterns)
        [errors[name]] = connection.sql(f"""
            select median(error), quantile_cont(error, 0.99), median(error) filter (where is_college) from (
                select 100 * abs(sum(population) / actual - 1) as error, is_college
                from marts.age_band({launch}, 5, 17)
                inner join (
                    select county_fips, sum(population) filter (where single_age between 5 and 17) as actual,
                        sum(population) filter (where single_age between 20 and 24)
                            > 0.12 * sum(population) as is_college
                    from observed where year = {launch} group by county_fips having actual > 0
                ) using (county_fips)
                where method = '{method}' and scenario = 'uncontrolled' group by county_fips, actual, is_college
            )
        """).fetchall()
    return errors


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("warehouse", type=Path)
    parser.add_argument("folder", type=Path, help="tables of single ages, up to its launch year")
    arguments = parser.parse_args()
    with warehouse.opened(arguments.warehouse) as connection:
        launch = int(warehouse.build_info(connection)["launch_year"])
        changes = dict(cohort_changes(connection, range(launch, launch + 17)))
        print(f"a cohort's yearly change: {changes['All']:.1f}%, and {max(changes.values()):.1f}% in the worst state")
        for name, (median, worst, college) in measure(connection, arguments.folder).items():
            print(f"{name}: median {median:.2f}%, 99th percentile {worst:.2f}%, college counties {college:.2f}%")


if __name__ == "__main__":
    main()
