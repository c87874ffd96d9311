with plan as (
    select * from {{ ref('method_plan') }}
)

select
    'no_land_area' as check_name,
    'info' as severity,
    format(
        'No land area is known for {}. They are not dampened, and the age trees take their density as typical.',
        string_agg(county_fips, ', ' order by county_fips)
    ) as detail,
    list(distinct {{ concern('county_fips') }}) as concerns
from {{ ref('published_counties') }}
where
    land_area_sq_mi is null and exists (
        from plan
        where plan.is_published and plan.detail in ('total', 'age')
    )
having count(*) > 0
