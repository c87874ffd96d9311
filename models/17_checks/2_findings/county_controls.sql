with scenarios as (
    select
        scenario,
        count(county_fips) as county_count,
        bool_or(county_fips is null) as has_wider_control,
        list({{ concern('area', scenario='scenario') }}) filter (where county_fips is not null) as concerns
    from {{ ref('control_notes') }}
    where is_applied
    group by scenario
)

select
    'county_controls' as check_name,
    'info' as severity,
    format(
        '{} sets the totals of {:,} of the counties; any others {}. growth_share leaves it out.',
        scenario, county_count, if(has_wider_control, 'share the rest of the wider total', 'follow past trends')
    ) as detail,
    concerns
from scenarios
where county_count > 0
