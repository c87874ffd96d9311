with state_rates as not materialized (
    select * from {{ ref('ensemble_rates') }}
    where path = 'state'
),

households as (
    {{ step_cohorts('state_rates', mothers=mothers_ages()) }}
),

counties as (
    select
        households.launch_year,
        households.year,
        races.county_id,
        sum(list_sum(households.population)) as population,
        sum(sum(list_sum(households.population))) over (partition by launch_year, year, races.state_fips) as in_state
    from households
    inner join {{ ref('county_races') }} as races using (county_race_id)
    group by households.launch_year, households.year, races.state_fips, races.county_id
)

-- Scaled so that each state stands still: young counties gain on old ones, and growth is left to the trends.
select
    launch_year,
    year,
    county_id,
    coalesce(population * first(in_state) over since_launch / nullif(in_state, 0), 0) as population
from counties
window since_launch as (partition by launch_year, county_id order by year)
