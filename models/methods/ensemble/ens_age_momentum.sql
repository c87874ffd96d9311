with national_rates as not materialized (
    select * from {{ ref('ens_rates') }}
    where path = 'national'
),

households as (
    {{ step_cohorts('national_rates', mothers=(20, 39)) }}
),

counties as (
    select
        households.launch_year,
        households.year,
        cells.county_id,
        sum(households.population) as population,
        sum(sum(households.population)) over (partition by households.launch_year, households.year) as nation
    from households
    inner join {{ ref('cells') }} as cells on households.cell_id = cells.cell_id
    group by households.launch_year, households.year, cells.county_id
)

-- Scaled so that the nation stands still: young counties gain on old ones, and growth is left to the trends.
select
    launch_year,
    year,
    county_id,
    coalesce(population * first(nation) over since_launch / nullif(nation, 0), 0) as population
from counties
window since_launch as (partition by launch_year, county_id order by year)
