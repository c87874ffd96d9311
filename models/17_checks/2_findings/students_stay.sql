-- Warns that a scenario with no migration gives misleading ages in college and military counties. Their young adults
-- normally leave and are replaced, but in such a scenario they stay and grow old.
-- One row for each scenario with no migration, if the build has such counties.
-- It concerns each such county. The value is the percent of its household population that is aged 20 to 24.
-- The macro one_and_others lists up to three names, or else gives the first name and how many more there are.

-- A county has many students or soldiers if over this share are aged 20 to 24. The nation has about 7%.
{% set college_share = 0.1 %}
-- In a smaller household population than this, an odd share is ordinary.
-- Both limits apply to the household population at the launch, so dormitories and barracks do not count.
{% set fewest_people = 1000 %}

with college_counties as (
    select
        cells.county_fips,
        sum(launch_cells.in_households * (cells.age_start = 20)::int) as aged_20_to_24,
        sum(launch_cells.in_households) as household_population
    from {{ ref('launch_cells') }} as launch_cells
    semi join {{ ref('timeline') }} using (launch_year)
    inner join {{ ref('cells') }} as cells using (cell_id)
    group by all
    having aged_20_to_24 > {{ college_share }} * household_population and household_population >= {{ fewest_people }}
)

select
    'students_stay' as check_name,
    'warning' as severity,
    format(
        'In {}, today''s students and soldiers never leave and no new ones come, so they grow old where they are. '
        || 'Do not use its ages for {}.',
        paths.scenario, {{ one_and_others("names.county_name || ' (' || county_fips || ')'") }}
    ) as detail,
    list({{ concern(
        area='county_fips', scenario='paths.scenario', value='100 * aged_20_to_24 / household_population'
    ) }}) as concerns
from college_counties
inner join {{ ref('published_counties') }} as names using (county_fips)
-- assumed_paths lists the scenarios of assumptions. A scenario that `is_closed` has no migration.
inner join {{ ref('assumed_paths') }} as paths on paths.is_closed
group by paths.scenario
