{{ config(materialized='step_view') }}

{% set shape = 'method text, launch_year int, year int, county_race_id int, population double[]' %}

with households as (
    select * from {{ if_needed('hp_paths', shape) }}
    union all by name
    select * from {{ if_needed('ll_paths', shape ~ ', lower_80 double[], upper_80 double[]') }}
    union all by name
    select * from {{ if_needed('ens_paths', shape) }}
    union all by name
    select * from {{ if_needed('cc_paths', shape) }}
)

-- Methods project households. Group quarters stay as they were at the launch.
select
    households.method,
    launch_year,
    households.year,
    {% for name in ['population', 'lower_80', 'upper_80'] %}
        if({{ name }} is null, null, {{ pyramid(name ~ '[place] + in_group_quarters[place]') }}) as {{ name }},
    {% endfor %}
    county_race_id
from households
inner join {{ ref('launch_pyramids') }} using (launch_year, county_race_id)
