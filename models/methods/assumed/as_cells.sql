{{ config(materialized='step_view') }}
-- depends_on: {{ ref('as_events') }}

select
    'ensemble' as method,
    paths.scenario,
    steps.year,
    {{ unnest_ids() }} as cell_id,
    unnest(steps.population) + unnest(held.in_group_quarters) as population
from {{ ref('as_steps') }} as steps
inner join {{ ref('as_paths') }} as paths using (path)
inner join {{ ref('launch_pyramids') }} as held using (launch_year, county_race_id)
where paths.is_published
