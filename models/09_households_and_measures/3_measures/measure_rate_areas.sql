with given as (
    select distinct
        measure,
        rate_of,
        area
    from {{ ref('measure_rows') }}
    where rate is not null
),

codes as (
    select * from {{ counties_by_code() }} as known
    union all
    select
        'All',
        county_fips
    from {{ ref('published_counties') }}
)

select
    launches.launch_year,
    given.measure,
    given.rate_of,
    codes.county_fips,
    -- Its own code comes before one that it has had, and that before its state's.
    list(given.area order by given.area != codes.county_fips, -length(replace(given.area, 'All', '')), given.area)
        as areas,
    array_to_string(areas, ' ') as rate_area
from given
inner join codes on given.area = codes.source_fips
cross join {{ ref('asked_launches') }} as launches
group by launches.launch_year, given.measure, given.rate_of, codes.county_fips
