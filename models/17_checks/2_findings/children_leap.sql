-- Warns that the blend's young children leap in its first step. The blend gives every county its state's child-woman
-- ratio, so a county whose own ratio is very different gets misleading ages.
-- It fires when the blend is published, and a county's children under five rise or fall by over both limits below.
-- One row, or none. It concerns each such county, with the percent change as the value.

-- The sentence quotes this limit as "a quarter".
{% set leap_share = 0.25 %}
-- A change of fewer children than this may be chance.
{% set leap_children = 100 %}
-- The sentence names this many counties, those with the largest changes.
{% set most_named = 3 %}
-- The indexes of the girls and the boys under five in a pyramid.
{% set girls_under_five = 1 %}
{% set boys_under_five = 19 %}

-- The blend's main launch, or no row if the blend is not published.
with launch as (
    select * from {{ ref('method_launches') }}
    semi join {{ ref('method_plan') }} as plan on plan.method = 'blend' and plan.is_published
    where method = 'blend' and is_main
),

-- Each county's children under five at the launch, and five years later. `population` is a pyramid.
-- method_pyramids is on past trends and has only every fifth year, so the join keeps just those two years.
children as (
    select
        launch.launch_year,
        races.county_fips,
        sum(population[{{ girls_under_five }}] + population[{{ boys_under_five }}])
        filter (where pyramids.year = launch.launch_year) as at_launch,
        sum(population[{{ girls_under_five }}] + population[{{ boys_under_five }}])
        filter (where pyramids.year > launch.launch_year) as a_step_later
    from {{ ref('method_pyramids') }} as pyramids
    inner join launch on pyramids.launch_year = launch.launch_year and pyramids.year <= launch.launch_year + 5
    inner join {{ ref('county_races') }} as races using (county_race_id)
    where pyramids.method = 'blend'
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
    where abs(a_step_later - at_launch) > greatest({{ leap_share }} * at_launch, {{ leap_children }})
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
        area='county_fips',
        method="'blend'",
        from_year='launch_year + 1',
        value='100 * (a_step_later / nullif(at_launch, 0) - 1)'
    ) }}) as concerns
from leaps
group by launch_year
