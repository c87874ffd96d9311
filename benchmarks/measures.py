"""Scores the labor force and public school students on real counts, and measures seeds/measure_errors.csv."""

import argparse
import csv
import re
from pathlib import Path

import numpy as np
import pandas as pd
from duckdb import DuckDBPyConnection

from countycast import warehouse
from countycast.inputs.values import labels
from countycast.project import PROJECT_DIR


def enrollment(path: Path) -> pd.DataFrame:
    """A state's students by year, actual or projected, in a CSV of the Digest of Education Statistics' table 203.20."""
    codes = {state["name"]: state["fips"] for state in labels.states() if int(state["fips"]) <= 56}
    rows = list(csv.reader(path.read_text("utf-8-sig").splitlines()))
    years = {at: int(cell[5:9]) for at, cell in enumerate(rows[2]) if cell.startswith("Fall")}
    found = [
        (codes[name], year, float(row[at].replace(",", "")))
        for row in rows
        if (name := re.sub(r"\\.*", "", row[0]).strip(" .\xa0")) in codes
        for at, year in years.items()
    ]
    return pd.DataFrame(found, columns=["state", "year", "count"])


def write_counts(source: Path, folder: Path, workers: list[int], students: list[int]) -> None:
    """Makes a folder measures/ with the counts of these years."""
    folder.mkdir(parents=True, exist_ok=True)
    counties = pd.read_csv(source / "county_labor_force.csv", dtype=str).rename(columns={"labor_force": "count"})
    states = enrollment(source / "nces_203.20_from_2021.csv")
    for name, rows, years in (("labor_force", counties, workers), ("public_school_pupils", states, students)):
        rows[rows.year.astype(int).isin(years)].assign(measure=name).to_csv(folder / f"{name}.csv", index=False)


def errors(connection: DuckDBPyConnection) -> pd.DataFrame:
    """From a launch in 2010 with the counts of 2000 and 2010. Students are by state, which stands for all sizes."""
    connection.register("county_sizes", pd.read_csv(PROJECT_DIR / "seeds" / "county_sizes.csv"))
    return connection.sql("""
        with at_launch as (
            select county_fips, sum(population) as people from marts.population_history
            where year = (select value::int from marts.build_info where key = 'launch_year') group by county_fips
        ), sizes as (
            select county_fips, size_class from at_launch
            inner join county_sizes on people >= people_from and people < coalesce(people_below, 'infinity')
        ), scales as (
            select distinct measure, if(is_states_count, left(county_fips, 2), county_fips) as area,
                if(is_states_count, null, size_class) as own_class, round(scale, 9) as scale, width_after_ten_years
            from rates.measure_counties inner join sizes using (county_fips) where count_year is not null
        )
        select measure, size_class, round(quantile_cont(abs(ln(scale)), 0.8), 3) as of_level,
            round(any_value(width_after_ten_years), 3) as after_ten_years,
            if(count(own_class) > count(*) / 2, 'counties', 'states') as measured_on
        from scales inner join (select distinct size_class from sizes) on size_class = coalesce(own_class, size_class)
        group by all order by all
    """).df()


def scores(connection: DuckDBPyConnection) -> pd.DataFrame:
    return connection.sql("""
        select measure, method, launch_year, year, level, count(*) as n,
            100 * median(abs(projected / actual - 1)) as error, 100 * median(projected / actual - 1) as bias,
            100 * avg((actual between lower_80 and upper_80)::int) as coverage
        from marts.backtest_measures group by all order by all
    """).df()


def beside_the_centers_own(connection: DuckDBPyConnection, source: Path) -> pd.DataFrame:
    """States' students in 2019, from 2015."""
    theirs = enrollment(source / "nces_203.20_from_2015.csv").query("year == 2019").set_index("state")["count"]
    ours = connection.sql("""
        from marts.backtest_measures
        where (measure, level, launch_year, year) = ('public_school_pupils', 'state', 2015, 2019)
    """).df()
    actual = ours.groupby("area").actual.first()
    projected = ours.pivot_table("projected", "area", "method").assign(NCES=theirs)
    misses = 100 * (projected.div(actual, axis=0) - 1)
    nation = 100 * (projected.sum() / actual.sum() - 1)
    return pd.DataFrame({"median": np.abs(misses).median(), "mean": np.abs(misses).mean(), "nation": nation})


def chances(connection: DuckDBPyConnection) -> pd.DataFrame:
    """Of the counties given each chance of growth, the percent that grew, over all horizons."""
    grew = [
        f"100 * avg((actual > launch_population)::int) filter (where chance_of_growth between {low} and {low + 0.2})"
        f' as "{100 * low + 10:.0f}"'
        for low in (0.1, 0.4, 0.7)
    ]
    return connection.sql(f"""
        select method, launch_year, {", ".join(grew)} from marts.backtest_counties
        where chance_of_growth is not null group by method, rollup(launch_year) order by all
    """).df()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("warehouse", type=Path)
    parser.add_argument("--counts", type=Path, help="the folder of the two tables of enrollment")
    arguments = parser.parse_args()
    with warehouse.opened(arguments.warehouse) as connection:
        tables = [scores(connection), chances(connection)]
        for table in tables + ([beside_the_centers_own(connection, arguments.counts)] if arguments.counts else []):
            print(table.round(1).to_string(), end="\n\n")


if __name__ == "__main__":
    main()
