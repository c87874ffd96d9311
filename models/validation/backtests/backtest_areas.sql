{{ config(materialized='view') }}

with parts as not materialized (
    select * from {{ ref('backtest_parts') }}
),

counties as (
    select * from parts
    where level = 'county'
),

sums as (
    select
        counties.method,
        counties.launch_year,
        counties.year,
        members.level,
        members.area,
        bool_or(counties.is_shared_out) as has_shared_out_county,
        sum(columns('^(projected|actual|lower_80|upper_80)$'))
    from counties
    inner join {{ ref('county_groups') }} as members on counties.county_fips = members.county_fips
    group by all
),

bounds as (
    {{ group_bounds('counties', 'method, launch_year, year', 'projected') }}
)

-- A launch that was shared out from a parent county has seen the future, through the shares.
select
    * exclude (county_fips, is_shared_out),
    county_fips as area
from parts
where not is_shared_out

union all by name

-- Low and high paths simply add up.
select
    sums.* exclude (has_shared_out_county) replace (
        coalesce(bounds.lower_80, sums.lower_80) as lower_80, coalesce(bounds.upper_80, sums.upper_80) as upper_80
    ),
    bounds.is_extrapolated
from sums
left join bounds using (method, launch_year, year, level, area)
where not (level = 'area' and sums.has_shared_out_county)
