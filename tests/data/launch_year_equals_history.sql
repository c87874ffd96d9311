-- Every method and scenario starts from the observed population. So in the launch year, marts.projections must equal
-- population_history for each county, race, sex and age.

with launch as (
    select launch_year from {{ ref('timeline') }}
),

observed as (
    select * from {{ ref('population_history') }}
    where year = (select launch.launch_year from launch)
)

select *
from {{ without_repeats('projections') }} as projections
left join observed using (county_fips, race, sex, age_start)
where
    projections.year = (select launch.launch_year from launch)
    and {{ differs('projections.population', 'observed.population') }}
