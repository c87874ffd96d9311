-- The projected population of each scenario of assumptions, as cells. It unpacks the pyramids of household population
-- in assumed_steps, and adds the people in group quarters, who stay as they were at the launch.
-- One row for each method that takes assumptions (the ensemble), scenario, year and cell.
--
-- assumed_components stops the build if a scenario takes more out-migrants than a place has, so it must run first.
-- depends_on: {{ ref('assumed_components') }}

{{ config(materialized='step_view') }}

select
    traits.method,
    paths.scenario,
    steps.year,
    {{ unnest_ids() }} as cell_id,
    unnest(steps.population) + unnest(at_launch.in_group_quarters) as population
from {{ ref('assumed_steps') }} as steps
inner join {{ ref('assumed_paths') }} as paths using (path)
inner join {{ ref('launch_pyramids') }} as at_launch using (launch_year, county_race_id)
cross join {{ ref('method_traits') }} as traits
-- An unpublished path is a scenario's twin with steady fertility, which only decides who moves.
where paths.is_published and traits.takes_assumptions
