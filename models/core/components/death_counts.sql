with given as (
    select * from {{ ref('stg_deaths') }}
),

-- A table of states alone also speaks for the nation.
by_area as (
    select * replace (coalesce(state_fips, 'All') as state_fips) from given
    union all
    select * replace ('All' as state_fips) from given
    where year not in (
        select national.year from given as national
        where national.state_fips is null
    )
),

by_race as (
    select * from by_area
    where race != 'All'
    union all
    select * replace ('All' as race) from by_area
)

select
    year,
    state_fips,
    race,
    sex,
    age_start,
    sum(deaths) as deaths,
    sum(population) as population
from by_race
group by all
