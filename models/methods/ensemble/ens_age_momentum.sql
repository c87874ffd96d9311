with state_rates as not materialized (
    select * from {{ ref('ens_rates') }}
    where path = 'state'
),

households as (
    {{ step_cohorts('state_rates', mothers=mothers_ages()) }}
),

counties as (
    select
        households.launch_year,
        households.year,
        cells.county_id,
        sum(households.population) as population,
        sum(sum(households.population)) over (partition by households.launch_year, households.year, cells.state_fips)
            as in_state
    from households
    inner join {{ ref('cells') }} as cells on households.cell_id = cells.cell_id
    group by households.launch_year, households.year, cells.state_fips, cells.county_id
)

-- Scaled so that each state stands still: young counties gain on old ones, and growth is left to the trends.
select
    launch_year,
    year,
    county_id,
    coalesce(population * first(in_state) over since_launch / nullif(in_state, 0), 0) as population
from counties
window since_launch as (partition by launch_year, county_id order by year)
