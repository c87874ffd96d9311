select
    'growth_share_adjusted' as check_name,
    'warning' as severity,
    'In growth_share, ' || concat_ws(
        ' and ',
        nullif(count(distinct year) filter (where abs(additivity_factor) > 1), 0) || ' period(s) hit its limit',
        nullif(count(distinct county_fips) filter (where passes_zero), 0) || ' counties decline to zero'
    ) || '. See which in growth_share_steps, and use the ensemble for those.' as detail,
    list_concat(
        list(distinct {{ concern(method="'growth_share'", from_year='year') }})
        filter (where abs(additivity_factor) > 1),
        list(distinct {{ concern('county_fips', "'growth_share'") }}) filter (where passes_zero)
    ) as concerns
from {{ ref('growth_share_recursion') }}
having bool_or(abs(additivity_factor) > 1 or passes_zero)
