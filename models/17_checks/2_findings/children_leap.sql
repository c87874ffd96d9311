{% set most_named = 3 %}

with launch as (
    select * from {{ ref('method_launches') }}
    semi join {{ ref('method_plan') }} as plan on plan.method = 'blend' and plan.is_published
    where method = 'blend' and is_main
),

-- Girls and boys under five are the 1st and 19th of a pyramid.
children as (
    select
        launch.launch_year,
        races.county_fips,
        sum(population[1] + population[19]) filter (where paths.year = launch.launch_year) as at_launch,
        sum(population[1] + population[19]) filter (where paths.year > launch.launch_year) as a_step_later
    from {{ ref('method_pyramids') }} as paths
    inner join launch on paths.launch_year = launch.launch_year and paths.year <= launch.launch_year + 5
    inner join {{ ref('county_races') }} as races using (county_race_id)
    where paths.method = 'blend'
    group by all
),

leaps as (
    select
        children.*,
        format(
            '{} ({}) from {:,} to {:,}',
            counties.county_name, counties.county_fips, at_launch::bigint, a_step_later::bigint
        ) as example
    from children
    inner join {{ ref('published_counties') }} as counties on children.county_fips = counties.county_fips
    -- A change of under 100 children may be chance.
    where abs(a_step_later - at_launch) > greatest(0.25 * at_launch, 100)
)

select
    'children_leap' as check_name,
    'warning' as severity,
    format(
        'blend gives every county its state''s children per woman, so by {} the children under five leap by over a '
        || 'quarter in {:,} of the counties: {}{}. Use the ensemble for their ages.',
        launch_year + 5, count(*),
        array_to_string(
            list(example order by abs(a_step_later - at_launch) desc, county_fips asc)[:{{ most_named }}], '; '
        ),
        if(count(*) > {{ most_named }}, '; and others', '')
    ) as detail,
    list({{ concern(
        'county_fips', "'blend'", from_year='launch_year + 1', value='100 * (a_step_later / nullif(at_launch, 0) - 1)'
    ) }}) as concerns
from leaps
group by launch_year
