-- Notes that some states' past net migration, which scenarios of assumptions start from, is only an estimate. Without
-- the Census Bureau's figures it is a remainder: population change - estimated births + estimated deaths.
-- It fires when a state has only such figures, and some scenario of assumptions has migration.
-- One row, or none. It concerns each such state in each such scenario.

-- The states where every county's migration is a remainder in every year.
-- `is_remainder` is true where no file reports the county's net migration for that year.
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
    list({{ concern(area='states.state_fips', scenario='paths.scenario') }}) as concerns
from states
-- Each scenario of assumptions has one published path. A scenario that `is_closed` has no migration at all.
inner join {{ ref('assumed_paths') }} as paths on paths.is_published and not paths.is_closed
having count(*) > 0
