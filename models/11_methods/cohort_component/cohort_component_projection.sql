-- The cohort-component method's projection of counties, in the shape that all methods share.
-- The method has a run for each mix of low, average and high fertility, mortality and migration. Only the run in which
-- all three are average is kept by county, so only that run is here.
-- One row for each launch, year, county and race. `population` is the household population, as a pyramid.

{{ config(materialized='step_view') }}

select
    'cohort_component' as method,
    runs.launch_year,
    steps.year,
    steps.county_race_id,
    steps.population
from {{ ref('cohort_component_steps') }} as steps
inner join {{ ref('cohort_component_runs') }} as runs using (run_id)
where runs.is_average
