-- Warns that the blend's young children change sharply in its first step. The blend gives every county its state's
-- child-woman ratio, so a county whose own ratio is very different gets misleading ages.
-- It fires when the blend is published, and a county's children under five rise or fall by over both limits below.
-- One row, or none. It concerns each such county, with the percent change as the value.

-- The sentence quotes this limit as 25%.
{% set large_share = 0.25 %}
-- A change of fewer children than this may be chance.
{% set many_children = 100 %}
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

sharp_changes as (
    select
        children.*,
        labels.place_name,
        abs(a_step_later - at_launch) as change
    from children
    inner join {{ ref('place_labels') }} as labels on children.county_fips = labels.area
    where change > greatest({{ large_share }} * at_launch, {{ many_children }})
)

select
    'children_leap' as check_name,
    'warning' as severity,
    format(
        'Under the blend method, the number of children under five changes by more than 25% by {} in {}. The {} is '
        || '{}. The blend method gives every county its state''s ratio of children to women, even where that ratio '
        || 'does not fit. Use the ensemble method for ages in such counties.',
        launch_year + 5, {{ first_few('place_name', 'county', 'counties', worst_by='change') }},
        {{ agreeing('count(*)', 'change', 'largest change') }},
        arg_min(format('from {:,} to {:,}', at_launch::bigint, a_step_later::bigint), (-change, place_name))
    ) as detail,
    list({{ concern(
        area='county_fips',
        method="'blend'",
        from_year='launch_year + 1',
        value='100 * (a_step_later / nullif(at_launch, 0) - 1)'
    ) }}) as concerns
from sharp_changes
group by launch_year
