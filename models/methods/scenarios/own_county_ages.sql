{{ config(materialized='step_view') }}

select
    method,
    scenario,
    year,
    county_fips,
    unnest(range(0, 90, 5))::int as age_start,
    unnest(columns(['population', 'lower_80', 'upper_80']))
from {{ ref('own_counties') }}
