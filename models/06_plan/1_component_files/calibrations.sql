-- Chooses the national projection that the cohort-component method is calibrated to: the newest one that fits a launch.
-- One row for each launch year that has such a projection.
-- To calibrate is to hold the method's national sums, by race, sex and age, to that projection.
-- `release_year` is the year in which the Census Bureau released the projection, and `series` is its name.
-- `first_year` is its first year. `last_year` is the last in which it has races, and the method runs no further.

-- A projection that is further than this from the launch population is taken to cover another area than the history.
{% set least_ratio_to_history = 0.85 %}
{% set most_ratio_to_history = 1.15 %}

with projected_totals as (
    select
        release_year,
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

-- Every pair of a launch and a projection. The two are compared in the projection's year that is nearest the launch.
candidates as (
    select
        launches.launch_year,
        launches.is_backtest,
        projected.release_year,
        projected.series,
        min(projected.year) as first_year,
        max(projected.year) filter (where projected.has_races) as last_year,
        arg_min(projected.population / launches.population, abs(projected.year - launches.launch_year))
            as ratio_to_history
    from launch_totals as launches
    cross join projected_totals as projected
    group by all
)

select
    launch_year,
    release_year,
    series,
    first_year,
    last_year
from candidates
where
    -- The projection must cover the end of the first step.
    launch_year + 5 between first_year and last_year
    -- A backtest may use only what had been released by its launch.
    and (release_year <= launch_year or not is_backtest)
    and ratio_to_history between {{ least_ratio_to_history }} and {{ most_ratio_to_history }}
    -- No national projection fits a build that is known to leave out some of the nation's states.
    and not (select missing.lacks_states from {{ ref('missing_states') }} as missing)
qualify release_year = max(release_year) over (partition by launch_year)
