-- What each backtest and interval run projected, beside what was later observed. Every past error starts here.
-- One row for each method, launch year, year, county and race. The years are those 5, 10, 15 or more years after the
-- launch (the tested horizons) that the history has for every state.
-- `projected` and `actual` are pyramids. So are lower_80 and upper_80, which are null except in a method that has low
-- and high projections of its own. `is_backtest` is false in a row that serves only to set intervals.

with observed_years as (
    select distinct year from {{ ref('history_years') }}
    where is_in_every_state
),

-- `is_for_intervals` marks an interval run. backtest_horizon is the most years after its launch that a backtest is
-- scored.
-- tested_horizons() is the list [5, 10, 15], which is longer if --backtest-horizon asks for more.
scored_years as (
    select
        launches.method,
        launches.launch_year,
        launches.is_backtest and observed_years.year <= launches.launch_year + timeline.backtest_horizon as is_backtest,
        observed_years.year
    from {{ ref('method_launches') }} as launches
    cross join {{ ref('timeline') }} as timeline
    inner join observed_years on list_contains({{ tested_horizons() }}, observed_years.year - launches.launch_year)
    where launches.is_backtest or launches.is_for_intervals
),

observed_pyramids as (
    select
        history.year,
        cells.county_race_id,
        {{ as_pyramid('history.population') }} as population
    from {{ ref('history') }} as history
    semi join scored_years using (year)
    inner join {{ ref('cells') }} as cells using (cell_id)
    group by all
)

select
    scored_years.method,
    scored_years.launch_year,
    scored_years.is_backtest,
    scored_years.year,
    races.county_fips,
    races.race,
    projections.population as projected,
    observed_pyramids.population as actual,
    projections.lower_80,
    projections.upper_80
from {{ ref('method_pyramids') }} as projections
inner join scored_years using (method, launch_year, year)
inner join observed_pyramids using (year, county_race_id)
inner join {{ ref('county_races') }} as races using (county_race_id)
