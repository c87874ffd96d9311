{{ config(materialized='step_view') }}

with shared_out as (
    select * from {{ ref('launch_traits') }}
    where is_shared_out
)

select
    method,
    launch_year,
    year,
    unnest(columns('^(projected|actual|lower_80|upper_80)$'))
from {{ ref('past_pyramids') }}
anti join shared_out using (launch_year, county_fips)
anti join {{ ref('unobserved_races') }} using (launch_year, year, county_fips)
where is_backtest
