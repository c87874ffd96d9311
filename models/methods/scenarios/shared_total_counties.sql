with without_ages as (
    select distinct
        scenario,
        state_fips
    from {{ ref('control_groups') }}
    where county_fips is null and age_start = 0 and age_last_start = 85
)

select
    plan.method,
    without_ages.scenario,
    counties.county_fips
from {{ ref('published_counties') }} as counties
inner join without_ages on without_ages.state_fips in ('All', counties.state_fips)
inner join {{ ref('method_plan') }} as plan on plan.method = 'ensemble' and plan.is_published
anti join {{ ref('control_groups') }} as own
    on without_ages.scenario = own.scenario and counties.county_fips = own.county_fips
