-- The households that each backtest projected, with their bounds, beside a later count of them.
-- One row for each method, launch year, year and county that has such a count.

{{ config(materialized='ephemeral') }}

-- Each county's count of all its households, unless that count is only a share of a larger place's.
-- The input has rows by age too. `is_total` marks one row for each year and county, whose `all_ages` is the count.
-- `source` is the kind of count: plain (the user's own), census, or acs (the American Community Survey).
with counts as (
    select
        year,
        county_fips,
        source,
        all_ages as households
    from {{ ref('counted_households') }}
    where is_total and not is_shared_out
),

-- Households are the sum over age groups of the household population times the headship rate.
-- headship_in gives the launch's rate, less 0.16% of it for each year since its count, for up to 20 years.
-- Group quarters stay as at the launch. If they exceed an age group's projection, the group has no households.
comparisons as (
    select
        ages.method,
        launch_year,
        year,
        county_fips,
        counts.households as actual,
        sum(greatest(ages.projected - rates.in_group_quarters, 0) * {{ headship_in('year', 'rates') }}) as projected,
        null::double as lower_80,
        null::double as upper_80
    from {{ ref('backtest_parts') }} as ages
    inner join counts using (year, county_fips)
    inner join {{ ref('headship_rates') }} as rates using (launch_year, county_fips)
    where
        -- `part` is an age_start only in the rows of age groups, so this drops totals and races.
        ages.part = rates.age_start::text
        -- The two counts must be of one kind, since the American Community Survey finds fewer households than a census.
        and (counts.source = 'acs') = (rates.source = 'acs')
        -- A county that was shared out of an older one is not scored, because its share comes from later years.
        and not ages.is_shared_out
    group by all
),

-- The macro fills in the null bounds from the widths of households, as each backtest (is_main=false) knew them.
bounded as (
    {{ with_bounds('comparisons', ref('widths'), level='households', people='projected', is_main=false) }}
)

select
    method,
    launch_year,
    year,
    county_fips,
    actual,
    projected,
    lower_80,
    upper_80,
    is_extrapolated
from bounded
