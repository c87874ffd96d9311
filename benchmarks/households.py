"""Scores a warehouse's main launch on later counts: of households, and of births and deaths."""

import argparse
from pathlib import Path

import pandas as pd
from duckdb import DuckDBPyConnection

from benchmarks.measuring import markdown
from countycast import warehouse


def households(connection: DuckDBPyConnection, censuses: Path) -> pd.DataFrame:
    """`censuses` has county_fips, year, households and population. Per person, each is set against its own people."""
    connection.register("censuses", pd.read_csv(censuses, dtype={"county_fips": str}))
    return connection.sql("""
        select method, year, count(*) as counties,
            100 * median(abs(ours.households / ours.population / (theirs.households / theirs.population) - 1))
                as per_person,
            100 * median(abs(ours.households / theirs.households - 1)) as households,
            100 * avg((theirs.households between households_lower_80 and households_upper_80)::int) as coverage
        from marts.county_projections as ours join censuses as theirs using (county_fips, year)
        where scenario = 'uncontrolled' and ours.households > 0
            and year > (select min(year) from marts.national_projections)
        group by all order by all
    """).df()


def births_and_deaths(connection: DuckDBPyConnection) -> pd.DataFrame:
    """The yearly average of the first period, against the observed years within it that the pandemic spared."""
    measures = ", ".join(
        f"100 * median(abs(ours.{event} / years / nullif(theirs.{event}, 0) - 1)) as {event}, "
        f"100 * (sum(ours.{event} / years) / sum(theirs.{event}) - 1) as sum_of_{event}"
        for event in ("births", "deaths")
    )
    return connection.sql(f"""
        with ours as (from marts.county_components where scenario = 'uncontrolled' qualify year = min(year) over ()),
        theirs as (
            select county_fips, avg(births) as births, avg(deaths) as deaths from marts.component_history as past
            semi join ours on past.year between ours.year - ours.years + 1 and ours.year
            where year not between 2020 and 2022 group by all
        )
        select method, {measures} from ours join theirs using (county_fips) group by all order by all
    """).df()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("warehouse", type=Path)
    parser.add_argument("--censuses", type=Path, metavar="FILE", help="score households on it; else births and deaths")
    arguments = parser.parse_args()
    with warehouse.opened(arguments.warehouse) as connection:
        table = households(connection, arguments.censuses) if arguments.censuses else births_and_deaths(connection)
    print(markdown(list(table), table.round(2).to_numpy().tolist()))


if __name__ == "__main__":
    main()
