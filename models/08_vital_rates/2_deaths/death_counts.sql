with given as (
    select * from {{ ref('vital_counts') }}
    where event = 'deaths'
),

national as (
    select * from given
    where state_fips = 'All'
),

-- A table of states alone also speaks for the nation.
by_area as (
    select * from given
    union all
    select * replace ('All' as state_fips) from given
    anti join national using (year, is_projected)
),

by_race as (
    select * from by_area
    where race != 'All'
    union all
    select * replace ('All' as race) from by_area
)

select
    year,
    first_year,
    is_projected,
    state_fips,
    race,
    sex,
    age_start,
    sum(events) as deaths,
    sum(population) as population
from by_race
group by all
