-- The key years of the build. It fills in the years that the settings leave to the history, and checks the others.
-- One row.
--
--   observed_years         A list of the years that every state has. `first_year` and `last_year` are its ends.
--   possible_launches      A list of the observed years that have an observation five years earlier to learn from.
--   launch_year            The main launch year.
--   horizon_year           The year in which the projection ends.
--   census_year            The census on which the latest estimates rest. Intervals widen with the years since it.
--   backtest_years         A list of the launch years of the backtests, which each run for `backtest_horizon` years.
--
-- The history must pass its rules first, so that a fault in the files is not reported as a bad setting.
-- depends_on: {{ ref('history_problems') }}

{{ config(post_hook="{{ stop_on_problem() }}") }}

-- A year is a backtest by default only if it has at least this many years of history before it.
{% set least_history_for_backtest = 10 %}

with common_years as (
    select
        list(distinct year order by year) as observed_years,
        min(year) as first_year,
        max(year) as last_year
    from {{ ref('history_years') }}
    where is_in_every_state
),

with_settings as (
    select
        common_years.*,
        coalesce(settings.launch_year, common_years.last_year) as launch_year,
        settings.horizon_year,
        settings.backtest_horizon,
        -- By default, the last year ending in 0 that comes before the history's last year.
        -- A history to 2024 gives 2020. A history to 2020 gives 2010, as its estimates are taken to predate the census.
        coalesce(settings.census_year, (common_years.last_year - 1) // 10 * 10) as census_year,
        settings.backtest_years as requested_backtest_years,
        [year for year in observed_years if list_contains(observed_years, year - 5)] as possible_launches
    from common_years
    cross join {{ ref('settings') }} as settings
),

-- By default, backtests launch 5, 10 and 15 years before the main launch. The macro tested_horizons gives that list,
-- which is longer under a longer --backtest-horizon.
with_backtests as (
    select
        *,
        coalesce(
            requested_backtest_years,
            [
                launch_year - years_back for years_back in {{ tested_horizons() }}
                if launch_year - years_back - {{ least_history_for_backtest }} >= first_year
            ]
        ) as backtest_years,
        -- The first backtest year that has nothing to learn from, or nothing to be scored against.
        [
            year for year in backtest_years
            if not (list_contains(possible_launches, year) and list_contains(observed_years, year + 5))
        ][1] as bad_backtest_year,
        -- The first multiple of five after the launch: 2025 for a launch in 2020 or in 2024.
        launch_year // 5 * 5 + 5 as first_projected_year
    from with_settings
)

select
    observed_years,
    possible_launches,
    first_year,
    last_year,
    launch_year,
    horizon_year,
    census_year,
    backtest_horizon,
    list_sort(list_distinct(backtest_years)) as backtest_years,
    case
        when coalesce(len(possible_launches), 0) = 0
            then
                '--population: a projection needs two years that are five years apart, and the states have no such '
                || 'years in common. Add population data for more years, or choose fewer states with --states.'
        when not list_contains(possible_launches, launch_year)
            then format(
                '--launch-year: {} cannot be the launch year. The population history must include both the launch year '
                || 'and the year five years before it. {}',
                launch_year,
                if(
                    len(possible_launches) = 1,
                    format('The only choice is {}.', possible_launches[1]),
                    format('Choose an observed year from {} to {}.', possible_launches[1], possible_launches[-1])
                )
            )
        when horizon_year < first_projected_year
            then format(
                '--horizon-year: {0} is too early. From a launch year of {1}, the first projected year is {2}. '
                || 'Choose {2} or a later year.',
                horizon_year, launch_year, first_projected_year
            )
        when bad_backtest_year is not null then format(
            '--backtest-years: a backtest from {0} needs the observed population of {1}, {0} and {2}. The population '
            || 'history runs from {3} to {4}, and does not have all three years. Choose another year.',
            bad_backtest_year, bad_backtest_year - 5, bad_backtest_year + 5, first_year, last_year
        )
    end as problem
from with_backtests
