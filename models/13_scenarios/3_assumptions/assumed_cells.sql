{{ config(materialized='step_view') }}
-- depends_on: {{ ref('assumed_components') }}

select
    traits.method,
    paths.scenario,
    steps.year,
    {{ unnest_ids() }} as cell_id,
    unnest(steps.population) + unnest(held.in_group_quarters) as population
from {{ ref('assumed_steps') }} as steps
inner join {{ ref('assumed_paths') }} as paths using (path)
inner join {{ ref('launch_pyramids') }} as held using (launch_year, county_race_id)
cross join {{ ref('method_traits') }} as traits
where paths.is_published and traits.takes_assumptions
