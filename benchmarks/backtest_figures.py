"""Reads a warehouse's backtests as small data frames, for the tables and the charts of docs/accuracy.md.

Every figure is a percent. `horizon` is the number of years from the launch year to the year that is scored.
"""

import pandas as pd
from duckdb import DuckDBPyConnection

# The detailed figures average the launch years from this one on. They have the 15 years of history that ranges need.
FIRST_DETAILED_LAUNCH = 1995
# The ranges of 1995 rest on only one period of past errors, so coverage is averaged from the next launch year on.
FIRST_LAUNCH_FOR_COVERAGE = 2000
LONGEST_DETAILED_HORIZON = 15


def county_totals_by_launch(connection: DuckDBPyConnection) -> pd.DataFrame:
    """The error, bias and coverage of county totals, for each launch year, method and horizon.

    Two simple rules are scored beside the ensemble and the blend. "No change" keeps the launch year's population.
    "Straight line" continues the change of the decade before the launch year, or of as much of it as the history has.
    """
    return connection.sql("""
        with history as (
            select county_fips, year, sum(population) as people from marts.population_history group by all
        ),
        simple_rules as (
            select launch_year, tested.year, actual,
                (launch.people - base.people) / (launch_year - base.year) as yearly_change,
                unnest(['no change', 'straight line']) as method,
                unnest([launch.people, greatest(launch.people + yearly_change * (tested.year - launch_year), 0)])
                    as projected
            from marts.backtest_counties as tested
            inner join history as launch on tested.county_fips = launch.county_fips and launch.year = launch_year
            inner join history as base on tested.county_fips = base.county_fips
                and base.year = greatest(launch_year - 10, (select min(year) from history))
            where tested.method = 'ensemble'
        )
        select launch_year, method, year - launch_year as horizon,
            median_ape_pct as error, median_alpe_pct as bias, coverage_80_pct as coverage
        from marts.backtest_errors where level = 'county' and method in ('ensemble', 'blend')
        union all by name
        select launch_year, method, year - launch_year as horizon,
            100 * median(abs(projected / nullif(actual, 0) - 1)) as error
        from simple_rules group by launch_year, method, horizon
    """).df()


def by_level(connection: DuckDBPyConnection) -> pd.DataFrame:
    """The errors of each method, level and horizon, averaged over the launch years.

    Many cells are empty or nearly so. The `error` of the level `cell` is therefore the symmetric one.
    """
    return connection.sql(f"""
        select method, level, year - launch_year as horizon,
            avg(if(level = 'cell', median_sape_pct, median_ape_pct)) as error,
            avg(mean_ape_pct) as mean_error,
            avg(median_alpe_pct) as bias,
            avg(coverage_80_pct) filter (where launch_year >= {FIRST_LAUNCH_FOR_COVERAGE}) as coverage
        from marts.backtest_errors
        where launch_year >= {FIRST_DETAILED_LAUNCH} and horizon <= {LONGEST_DETAILED_HORIZON}
        group by method, level, horizon
    """).df()


def by_group(connection: DuckDBPyConnection) -> pd.DataFrame:
    """The errors of each method, group and horizon, averaged over the launch years.

    A group is a kind of county, a race, an age group or a band of ages. `dimension` says which.
    """
    return connection.sql(f"""
        select method, dimension, group_name, year - launch_year as horizon,
            avg(median_ape_pct) as error,
            avg(median_alpe_pct) as bias,
            avg(coverage_80_pct) filter (where launch_year >= {FIRST_LAUNCH_FOR_COVERAGE}) as coverage
        from marts.backtest_errors_by_group
        where launch_year >= {FIRST_DETAILED_LAUNCH} and horizon <= {LONGEST_DETAILED_HORIZON}
        group by method, dimension, group_name, horizon
    """).df()


def latest_coverage(connection: DuckDBPyConnection) -> pd.DataFrame:
    """The ensemble's coverage of counties in the latest backtest: of their totals, broad bands and oldest group."""
    return connection.sql("""
        with scores as (
            select method, launch_year, year, 'all ages' as ages, median_alpe_pct, coverage_80_pct
            from marts.backtest_errors where level = 'county'
            union all
            select method, launch_year, year, group_name, median_alpe_pct, coverage_80_pct
            from marts.backtest_errors_by_group
            where dimension = 'county_age_band' or (dimension = 'age' and group_name = '85+')
        )
        select launch_year, year, ages, coverage_80_pct as coverage, median_alpe_pct as bias
        from scores where method = 'ensemble'
        qualify (launch_year, year) = max((launch_year, year)) over ()
        order by list_position(['all ages', '5-19', '20-64', '65+', '85+'], ages)
    """).df()
