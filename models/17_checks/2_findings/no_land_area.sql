-- Notes the counties whose land area is unknown, since two methods need a county's population density. The method
-- growth_share uses density to dampen a county's growth, and age_trees uses it to predict the county's ages.
-- It fires only if one of those methods is published.
-- One row, or none. It concerns each such county.

select
    'no_land_area' as check_name,
    'info' as severity,
    format(
        'Land area, and therefore population density, is unknown for {}. The growth_share method '
        || 'does not slow growth or decline there for density, and the age_trees method assumes a typical density.',
        {{ largest_counties('labels') }}
    ) as detail,
    list(distinct {{ concern(area='county_fips') }}) as concerns
from {{ ref('published_counties') }} as counties
inner join {{ ref('place_labels') }} as labels on counties.county_fips = labels.area
where
    land_area_sq_mi is null and exists (
        from {{ ref('method_plan') }} as plan
        -- A method's `detail` is what it projects: 'total' for growth_share, and 'age' for age_trees.
        where plan.is_published and plan.detail in ('total', 'age')
    )
having count(*) > 0
