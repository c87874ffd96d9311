{{ config(materialized='step_view') }}

with households as (
    select * from {{ ref_or_empty('hamilton_perry_projection') }}
    union all by name
    select * from {{ ref_or_empty('local_level_projection') }}
    union all by name
    select * from {{ ref_or_empty('ensemble_projection') }}
    union all by name
    select * from {{ ref_or_empty('cohort_component_projection') }}
)

-- Methods project households. Group quarters stay as they were at the launch.
select
    households.method,
    launch_year,
    households.year,
    {% for name in ['population', 'lower_80', 'upper_80'] %}
        if({{ name }} is null, null, {{ pyramid(name ~ '[age_sex] + in_group_quarters[age_sex]') }}) as {{ name }},
    {% endfor %}
    county_race_id
from households
inner join {{ ref('launch_pyramids') }} using (launch_year, county_race_id)
