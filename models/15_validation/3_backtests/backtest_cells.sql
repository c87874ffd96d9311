-- The backtests' projections of single cells beside what was observed, for the error statistics of cells.
-- One row for each method, launch year, year and cell. The statistics need no labels, so a row does not name its cell.
-- lower_80 and upper_80 are null, except in a method that has low and high projections of its own.

{{ config(materialized='step_view') }}

-- A county that was shared out of an older one is not scored, because its share comes from later years.
with shared_out as (
    select * from {{ ref('launch_traits') }}
    where is_shared_out
)

-- The four figures are pyramids, which unnest unpacks side by side.
select
    method,
    launch_year,
    year,
    unnest(projected) as projected,
    unnest(actual) as actual,
    unnest(lower_80) as lower_80,
    unnest(upper_80) as upper_80
from {{ ref('past_pyramids') }}
anti join shared_out using (launch_year, county_fips)
-- Nor is a cell scored where the history's races were estimated.
anti join {{ ref('unobserved_races') }} using (launch_year, year, county_fips)
where is_backtest
