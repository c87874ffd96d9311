-- Warns that the method growth_share reached one of its two limits, so that some figures depart from its equations.
-- In each period a county repeats its last change, corrected by an `additivity_factor` that makes all counties sum to
-- the control. The method caps that factor, and stops a county that would fall below zero people (`passes_zero`).
-- growth_share_recursion has a row for each year and county, with the factor before it is capped.
-- The factor is a share of each change's size: at 0.1, a gain of 100 becomes 110, and a loss of 100 becomes 90.
-- One row, or none. It concerns each year whose factor was capped, and each county that reached zero.

-- The cap in growth_share_recursion. A factor beyond this, either way, would reverse counties' direction of change.
{% set largest_factor = 1 %}

with factors as (
    select distinct
        year,
        additivity_factor
    from {{ ref('growth_share_recursion') }}
),

capped_years as (
    select
        {{ first_few('year', 'year', worst_by='abs(additivity_factor)') }} as years,
        list(distinct {{ concern(method="'growth_share'", from_year='year') }}) as concerns
    from factors
    where abs(additivity_factor) > {{ largest_factor }}
),

emptied_counties as (
    select
        {{ largest_counties('labels') }} as names,
        list({{ concern(area='labels.area', method="'growth_share'") }}) as concerns
    from {{ ref('place_labels') }} as labels
    semi join {{ ref('growth_share_recursion') }} as steps on labels.area = steps.county_fips and steps.passes_zero
)

-- Each of the two has one row, with nulls if it found nothing. concat_ws then leaves out its sentence.
select
    'growth_share_adjusted' as check_name,
    'warning' as severity,
    concat_ws(
        ' ',
        format('Under the growth_share method, the population decreases to zero in {}.', emptied_counties.names),
        format(
            'In {}, the growth_share method reached the limit on how far it adjusts counties'' trends to meet the '
            || 'control total. The remaining people were spread among the counties by size.',
            capped_years.years
        ),
        'Use the ensemble method instead wherever this happens. The table marts.growth_share_steps shows each period.'
    ) as detail,
    list_concat(capped_years.concerns, emptied_counties.concerns) as concerns
from capped_years
cross join emptied_counties
where capped_years.concerns is not null or emptied_counties.concerns is not null
