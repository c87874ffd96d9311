{{ config(materialized='step_view') }}

with parts as not materialized (
    select * from {{ ref('backtest_parts') }}
),

counties as (
    select
        * exclude (level),
        is_shared_out::int as shared_out
    from parts
    where level = 'county'
),

sums as (
    {{ sum_counties(
        'counties', ref('county_groups'), 'method, launch_year, year', 'projected', ['actual', 'shared_out']
    ) }}
)

-- A launch that was shared out from a parent county has seen the future, through the shares.
select
    * exclude (county_fips, is_shared_out),
    county_fips as area
from parts
where not is_shared_out

union all by name

select * exclude (shared_out) from sums
where not (level = 'area' and shared_out > 0)
