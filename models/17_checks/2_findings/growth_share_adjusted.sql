-- Warns that the method growth_share reached one of its two limits, so that some figures depart from its equations.
-- In each period a county repeats its last change, corrected by an `additivity_factor` that makes all counties sum to
-- the control. The method caps that factor, and stops a county that would fall below zero people (`passes_zero`).
-- growth_share_recursion has a row for each year and county, with the factor before it is capped.
-- The factor is a share of each change's size: at 0.1, a gain of 100 becomes 110, and a loss of 100 becomes 90.
-- One row, or none. It concerns each year whose factor was capped, and each county that reached zero.

-- The cap in growth_share_recursion. A factor beyond this, either way, would reverse counties' direction of change.
{% set largest_factor = 1 %}

select
    'growth_share_adjusted' as check_name,
    'warning' as severity,
    -- A count of zero becomes null, so that concat_ws leaves out its phrase.
    'In growth_share, ' || concat_ws(
        ' and ',
        nullif(count(distinct year) filter (where abs(additivity_factor) > {{ largest_factor }}), 0)
        || ' period(s) hit its limit',
        nullif(count(distinct county_fips) filter (where passes_zero), 0)
        || ' counties decline to zero'
    ) || '. See which in growth_share_steps, and use the ensemble for those.' as detail,
    list_concat(
        list(distinct {{ concern(method="'growth_share'", from_year='year') }})
        filter (where abs(additivity_factor) > {{ largest_factor }}),
        list(distinct {{ concern(area='county_fips', method="'growth_share'") }}) filter (where passes_zero)
    ) as concerns
from {{ ref('growth_share_recursion') }}
having bool_or(abs(additivity_factor) > {{ largest_factor }} or passes_zero)
