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
    county_race_id,
    {% for name in ['population', 'lower_80', 'upper_80'] %}
        [people + in_group_quarters[place] for people, place in {{ name }}] as {{ name }}{{ ',' if not loop.last }}
    {% endfor %}
from households
inner join {{ ref('launch_pyramids') }} using (launch_year, county_race_id)
