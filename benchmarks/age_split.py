"""Scores the split of five-year groups: against the launch year's own single ages, and by how steady cohorts are.

The warehouse must be launched from the last year of the folder's single ages, and have the ensemble on past trends.
"""

import argparse
from pathlib import Path

import pandas as pd
from duckdb import DuckDBPyConnection

from countycast import warehouse
from countycast.inputs import recognition
from countycast.inputs.inventory import files_in
from countycast.query import older, project_sql

LARGE_COUNTY = 25_000  # people at the launch
COLLEGE_SHARE = 0.12  # of a county's people who are aged 20 to 24
AGE_RANGES = ((0, 4), (5, 13), (14, 17), (18, 24), (25, 29), (30, 84))
PAST_TRENDS = "method = 'ensemble' and scenario = 'uncontrolled'"


def _launch_year(connection: DuckDBPyConnection) -> int:
    return int(warehouse.build_info(connection)["launch_year"])


def _classify_counties(connection: DuckDBPyConnection) -> None:
    connection.execute(f"""
        create or replace temp table county_kinds as
        select
            county_fips,
            sum(population) > {LARGE_COUNTY} as is_large,
            sum(population) filter (where age_start = 20) > {COLLEGE_SHARE} * sum(population) as is_college
        from marts.population_history where year = {_launch_year(connection)} group by all
    """)


def read_single_ages(folder: Path) -> pd.DataFrame:
    """Returns each county's people by year and single age, from the files of the folder that have single ages."""
    files = (recognition.read(path, recognition.recognize(path, "population")) for path in files_in(folder))
    rows = pd.concat(rows[["year", "county_fips", "single_age", "population"]].dropna() for rows in files)
    by_age = rows.astype({"single_age": int}).rename(columns={"single_age": "age"})
    return by_age.groupby(["year", "county_fips", "age"], as_index=False, observed=True).population.sum()


def learn_from(connection: DuckDBPyConnection, observed: pd.DataFrame, years: range) -> None:
    """Makes the connection split ages as a build would if its files had single ages in these years alone."""
    connection.register("observed", observed[observed.year.isin(years)])
    older.supply_macros(connection)
    launch = _launch_year(connection)
    # These tables stand in for the models that the two models of age profiles read.
    connection.execute(f"""
        create or replace table later.marts.recent_single_ages as
            select *, county_fips as source_fips, year = max(year) over () as is_latest from observed;
        create or replace table later.marts.launch_death_rates as
            from rates.death_rates where year = {launch} and sex = 'All';
        create or replace table later.marts.timeline as select {launch} as launch_year;
        create or replace table later.marts.history as
            select *, row_number() over () as cell_id from marts.population_history where year = {launch};
        create or replace view later.marts.cells as from later.marts.history
    """)
    folder = "08_vital_rates/6_age_profiles"
    connection.execute(f"""
        create or replace table later.marts.one_year_ratios as {project_sql.rendered(folder, "one_year_ratios")};
        create or replace table later.rates.age_profiles as {project_sql.rendered(folder, "county_age_profiles")};
        create or replace table later.rates.age_patterns as from rates.age_patterns limit 0
    """)


def errors(connection: DuckDBPyConnection, observed: pd.DataFrame) -> dict[str, float]:
    """Splits the true groups of the launch year, and returns the median errors in percent, by what they measure."""
    launch = _launch_year(connection)
    _classify_counties(connection)
    connection.register("actual", observed[observed.year == launch])
    connection.execute(f"""
        create or replace temp table scored as
        select county_fips, age, is_large, is_college, split, actual.population as actual,
            100 * abs(split / actual.population - 1) as error
        from (select county_fips, age, sum(population) as split from marts.observed_ages_between({launch}, 0, 84)
            group by all)
        inner join actual using (county_fips, age)
        inner join county_kinds using (county_fips)
    """)
    school_ages = """(
        select is_college, 100 * abs(sum(split) / sum(actual) - 1) as error from scored
        where age between 5 and 17 group by county_fips, is_college having sum(actual) > 0
    )"""
    samples = {
        f"{first}-{last}": f"scored where is_large and age between {first} and {last}" for first, last in AGE_RANGES
    }
    samples |= {
        "14-17 in college counties": "scored where is_large and is_college and age between 14 and 17",
        "18-24 in college counties": "scored where is_large and is_college and age between 18 and 24",
        "0-84 in small counties": "scored where not is_large and actual > 0",
        "the band 5-17": school_ages,
        "the band 5-17 in college counties": f"{school_ages} where is_college",
    }
    return {
        name: connection.sql(f"select median(error) from {rows}").fetchall()[0][0] for name, rows in samples.items()
    }


def cohort_changes(connection: DuckDBPyConnection, last_year: int) -> dict[str, float]:
    """Follows each cohort on past trends from the launch, and returns figures on its yearly changes in percent."""
    launch = _launch_year(connection)
    _classify_counties(connection)
    connection.execute("create or replace temp table cohorts (county_fips text, year int, age int, people double)")
    for year in range(launch, last_year + 1):
        connection.execute(f"""
            insert into cohorts select county_fips, year, age, sum(population) from marts.ages_between({year}, 0, 84)
            where {PAST_TRENDS} group by all
        """)

    def changes(place: str) -> str:
        return f"""(
            with places as (select {place} as place, year, age, sum(people) as people from cohorts group by all)
            select place, later.age, 100 * (later.people / earlier.people - 1) as change
            from places as later inner join places as earlier using (place)
            where later.year = earlier.year + 1 and later.age = earlier.age + 1 and earlier.people > 0
        )"""

    usual = f"""
        select quantile_cont(abs(change), 0.95) from {changes("county_fips")}
        inner join county_kinds on place = county_fips where is_large
    """
    queries = {
        "14 to 15": f"{usual} and age = 15",
        "14 to 15 in college counties": f"{usual} and age = 15 and is_college",
        "ages 1 to 14": f"{usual} and age <= 14",
        "ages 30 to 66": f"{usual} and age between 30 and 66",
        "most growth in a state at 78 to 84": f"select max(change) from {changes('county_fips[:2]')} where age >= 78",
    }
    return {name: connection.sql(query).fetchall()[0][0] for name, query in queries.items()}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("warehouse", type=Path)
    parser.add_argument("folder", type=Path, help="tables of single ages, up to its launch year")
    parser.add_argument("--until", type=int, default=2040, help="the last year to follow cohorts to")
    arguments = parser.parse_args()
    observed = read_single_ages(arguments.folder)
    with warehouse.opened(arguments.warehouse) as connection:
        launch, first_year = _launch_year(connection), int(observed.year.min())
        changes = {"as built": cohort_changes(connection, arguments.until)}
        scores = {}
        for last_year in (launch - 1, launch - 2, first_year, first_year - 1):
            years = range(first_year, last_year + 1)
            learn_from(connection, observed, years)
            scores[f"{years[0]}-{years[-1]}" if years else "no single ages"] = errors(connection, observed)
        changes["no single ages"] = cohort_changes(connection, arguments.until)
    print(f"The median error in {launch}, by the years learned from\n{pd.DataFrame(scores).round(2).to_string()}\n")
    print(f"A cohort's yearly change to {arguments.until}\n{pd.DataFrame(changes).round(2).to_string()}")


if __name__ == "__main__":
    main()
