with totals as (
    select
        published_year,
        series,
        year,
        sum(people) filter (where race = 'All') as population,
        bool_or(race != 'All') as has_races
    from {{ ref('national_series') }}
    where quantity = 'population'
    group by all
),

launch_totals as (
    select
        asked.launch_year,
        asked.is_backtest,
        sum(years.population) as population
    from {{ ref('asked_launches') }} as asked
    inner join {{ ref('history_years') }} as years on asked.launch_year = years.year
    group by all
),

candidates as (
    select
        launch_totals.launch_year,
        launch_totals.is_backtest,
        totals.published_year,
        totals.series,
        min(totals.year) as first_year,
        max(totals.year) filter (where totals.has_races) as last_year,
        arg_min(totals.population / launch_totals.population, abs(totals.year - launch_totals.launch_year)) as level
    from launch_totals
    cross join totals
    group by all
)

select
    launch_year,
    published_year,
    series,
    first_year,
    last_year
from candidates
where
    launch_year + 5 between first_year and last_year
    and (published_year <= launch_year or not is_backtest)
    and level between 0.85 and 1.15
    and not (select missing.lacks_states from {{ ref('missing_states') }} as missing)
qualify published_year = max(published_year) over (partition by launch_year)
