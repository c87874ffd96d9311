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
        'No file gives past net migration for {}. It was estimated as the population change that estimated births and '
        || 'deaths do not explain. To use the Census Bureau''s figures, which include international migration, put its '
        || 'county totals (co-est...-alldata.csv) in components/.',
        {{ first_few('labels.place_name', 'state', worst_by='labels.launch_population') }}
    ) as detail,
    list({{ concern(area='states.state_fips', scenario='paths.scenario') }}) as concerns
from states
inner join {{ ref('place_labels') }} as labels on states.state_fips = labels.area
-- Each scenario of assumptions has one published path. A scenario that `is_closed` has no migration at all.
inner join {{ ref('assumed_paths') }} as paths on paths.is_published and not paths.is_closed
having count(*) > 0
