{{ config(materialized='step_view') }}

select * from {{ ref('county_groups') }}
union all
select
    'county',
    county_fips as area,
    county_fips
from {{ ref('published_counties') }}
