-- Households are published in several marts, which must agree: ages of householders sum to their county, and counties
-- to the nation. A count of the launch year must be reproduced, and each interval must hold its projection.

with counties as (
    select * from {{ ref('county_projections') }}
),

-- In the launch year and the last, which spares a pass over the rest.
ages as (
    select
        method,
        scenario,
        year,
        county_fips,
        sum(households) as households
    from {{ ref('county_household_ages') }}
    where year::text in {{ literals('timeline', 'unnest([launch_year, horizon_year // 5 * 5])::text') }}
    group by all
)

select 'the ages of householders do not sum to their county' as fault
from counties
inner join ages using (method, scenario, year, county_fips)
where {{ differs('counties.households', 'ages.households') }}

union all

select 'the launch year misses its own count'
from counties
inner join {{ ref('household_counts') }} as counts using (year, county_fips)
semi join {{ ref('timeline') }} as timeline on counties.year = timeline.launch_year
where {{ differs('counties.households', 'counts.households') }} and counties.people_per_household > 0

union all

select 'the bounds do not hold their figure'
from counties
where households not between households_lower_80 - 1e-6 and households_upper_80 + 1e-6

union all

select 'the counties do not sum to the nation'
from counties
inner join {{ ref('national_projections') }} as nation using (method, scenario, year)
where nation.households is not null
group by method, scenario, year, nation.households
having {{ differs('sum(counties.households)', 'nation.households') }}
