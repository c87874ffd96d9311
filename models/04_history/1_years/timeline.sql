{{ config(post_hook="{{ stop_on_problem() }}") }}
-- depends_on: {{ ref('history_problems') }}

with common_years as (
    select
        list(distinct year order by year) as observed_years,
        min(year) as first_year,
        max(year) as last_year
    from {{ ref('history_years') }}
    where is_in_every_state
),

resolved as (
    select
        common_years.*,
        coalesce(settings.launch_year, common_years.last_year) as launch_year,
        settings.horizon_year,
        settings.backtest_horizon,
        coalesce(settings.census_year, (common_years.last_year - 1) // 10 * 10) as census_year,
        settings.backtest_years as asked_backtest_years,
        [year for year in observed_years if list_contains(observed_years, year - 5)] as possible_launches
    from common_years
    cross join {{ ref('settings') }} as settings
),

with_backtests as (
    select
        *,
        coalesce(
            asked_backtest_years,
            [launch_year - back for back in {{ tested_horizons() }} if launch_year - back - 10 >= first_year]
        ) as backtest_years,
        [
            year for year in backtest_years
            if not (list_contains(possible_launches, year) and list_contains(observed_years, year + 5))
        ][1] as bad_backtest_year
    from resolved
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
            then '--population: the states share no two years five apart. Add years, or choose some with --states.'
        when not list_contains(possible_launches, launch_year)
            then format(
                '--launch-year: {} is outside the history, which allows a launch in an observed year from {} to {}.',
                launch_year, possible_launches[1], possible_launches[-1]
            )
        when horizon_year < launch_year // 5 * 5 + 5
            then format(
                '--horizon-year: {} leaves nothing to project from {}. Give {} or later.',
                horizon_year, launch_year, launch_year // 5 * 5 + 5
            )
        when bad_backtest_year is not null then format(
            '--backtest-years: {} needs observations five years before and after it; the history has {} to {}.',
            bad_backtest_year, first_year, last_year
        )
    end as problem
from with_backtests
