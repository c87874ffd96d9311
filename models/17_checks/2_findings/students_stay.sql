-- Warns that a scenario with no migration gives misleading ages in college and military counties. Their young adults
-- normally leave and are replaced, but in such a scenario they stay and grow old.
-- One row for each scenario with no migration, if the build has such counties.
-- It concerns each such county. The value is the percent of its household population that is aged 20 to 24.

-- A county has many students or service members if over this share are aged 20 to 24. The nation has about 7%.
{% set college_share = 0.1 %}
-- In a smaller household population than this, an odd share is ordinary.
-- Both limits apply to the household population at the launch, so dormitories and barracks do not count.
{% set fewest_people = 1000 %}

with college_counties as (
    select
        cells.county_fips,
        sum(launch_cells.in_households * (cells.age_start = 20)::int) as aged_20_to_24,
        sum(launch_cells.in_households) as household_population,
        aged_20_to_24 / household_population as young_share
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
        'The scenario "{}" has no migration, so today''s students and members of the military grow old where they '
        || 'are, and nobody replaces them. Do not use this scenario''s ages for college and military counties. '
        || 'Ages 20 to 24 are unusually common in {}.',
        paths.scenario, {{ first_few('labels.place_name', 'county', 'counties', worst_by='young_share') }}
    ) as detail,
    list({{ concern(
        area='county_fips', scenario='paths.scenario', value='100 * aged_20_to_24 / household_population'
    ) }}) as concerns
from college_counties
inner join {{ ref('place_labels') }} as labels on college_counties.county_fips = labels.area
-- assumed_paths lists the scenarios of assumptions. A scenario that `is_closed` has no migration.
inner join {{ ref('assumed_paths') }} as paths on paths.is_closed
group by paths.scenario
