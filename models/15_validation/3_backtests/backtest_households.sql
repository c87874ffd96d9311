{{ config(materialized='ephemeral') }}

with counts as (
    select * exclude (age_start) from {{ ref('counted_households') }}
    where is_total and not is_shared_out
),

-- Only against a count of the same kind: the ACS finds fewer households than a census.
scored as (
    select
        ages.method,
        launch_year,
        year,
        county_fips,
        counts.all_ages as actual,
        sum(greatest(ages.projected - rates.in_group_quarters, 0) * {{ headship_in('year') }}) as projected,
        null::double as lower_80,
        null::double as upper_80
    from {{ ref('backtest_parts') }} as ages
    inner join counts using (year, county_fips)
    inner join {{ ref('headship_rates') }} as rates using (launch_year, county_fips)
    where
        ages.part = rates.age_start::text
        and (counts.source = 'acs') = (rates.source = 'acs')
        and not ages.is_shared_out
    group by all
)

{{ with_bounds('scored', ref('widths'), 'households', 'projected', is_main=false) }}
