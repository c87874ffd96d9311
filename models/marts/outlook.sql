with best as (
    select scenarios.* from {{ ref('scenarios') }} as scenarios
    inner join {{ ref('methods') }} as methods on scenarios.method = methods.method
    where scenarios.is_default
    order by methods.rank
    limit 1
),

totals as (
    {{ every_level(ref) }}
),

members as (
    {{ members_of_places(ref('counties'), ref('areas')) }}
),

names as (
    select distinct * exclude (county_fips) from members
)

select
    totals.* exclude (area_name, county_fips, county_name, state_fips, state_name),
    names.area_name
from totals
semi join best using (method, scenario)
inner join names using (level, area)
order by level, area, year
