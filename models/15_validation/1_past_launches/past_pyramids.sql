with years as (
    select distinct year from {{ ref('history_years') }}
    where is_in_every_state
),

scored_years as (
    select
        launches.method,
        launches.launch_year,
        launches.is_backtest and years.year <= launches.launch_year + timeline.backtest_horizon as is_backtest,
        years.year
    from {{ ref('method_launches') }} as launches
    cross join {{ ref('timeline') }} as timeline
    inner join years on list_contains({{ tested_horizons() }}, years.year - launches.launch_year)
    where launches.is_backtest or launches.is_for_intervals
),

observed as (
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
    scored_years.*,
    races.county_fips,
    races.race,
    paths.population as projected,
    observed.population as actual,
    paths.lower_80,
    paths.upper_80
from {{ ref('method_pyramids') }} as paths
inner join scored_years using (method, launch_year, year)
inner join observed using (year, county_race_id)
inner join {{ ref('county_races') }} as races using (county_race_id)
