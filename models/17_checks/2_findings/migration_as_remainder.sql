with states as (
    select left(county_fips, 2) as state_fips from {{ ref('observed_county_migration') }}
    group by all
    having bool_and(is_remainder)
)

select
    'migration_as_remainder' as check_name,
    'info' as severity,
    format(
        'In {} state(s), past net migration is the remainder of the history, after estimated births and deaths. For '
        || 'counted figures, and international migration, put the Census Bureau''s county totals in components/.',
        count(distinct states.state_fips)
    ) as detail,
    list({{ concern('states.state_fips', scenario='paths.scenario') }}) as concerns
from states
inner join {{ ref('assumed_paths') }} as paths on paths.is_published and not paths.is_closed
having count(*) > 0
