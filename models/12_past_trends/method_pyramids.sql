-- The projections of every method that projects cells, on past trends, gathered into one table.
-- The methods project the household population. This model adds back group quarters, at their launch-year number.
-- One row for each method, launch, year, county and race. The years are the launch year and every fifth year after it.
--
-- `population` is a pyramid. `lower_80` and `upper_80` are pyramids for a method that has low and high paths of its
-- own, which only local_level has, and are otherwise null.

{{ config(materialized='step_view') }}

-- A method that the build does not run gives no rows.
with household_population as (
    select * from {{ ref_or_empty('hamilton_perry_projection') }}
    union all by name
    select * from {{ ref_or_empty('local_level_projection') }}
    union all by name
    select * from {{ ref_or_empty('ensemble_projection') }}
    union all by name
    select * from {{ ref_or_empty('cohort_component_projection') }}
)

-- `in_group_quarters` is a pyramid from launch_pyramids. Each `if` keeps a null from becoming a list of 36 nulls.
select
    household_population.method,
    launch_year,
    household_population.year,
    if(population is null, null, {{ pyramid('population[age_sex] + in_group_quarters[age_sex]') }}) as population,
    if(lower_80 is null, null, {{ pyramid('lower_80[age_sex] + in_group_quarters[age_sex]') }}) as lower_80,
    if(upper_80 is null, null, {{ pyramid('upper_80[age_sex] + in_group_quarters[age_sex]') }}) as upper_80,
    county_race_id
from household_population
inner join {{ ref('launch_pyramids') }} using (launch_year, county_race_id)
