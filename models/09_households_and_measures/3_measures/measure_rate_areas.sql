-- Says whose rates each county takes for each measure. Rates may be given for a county, a state, or everywhere (`All`).
-- One row for each launch year, measure and county that has any rates. Every launch has the same rows.
--
--   rate_of    What the rates apply to: people, people_in_households or households.
--   areas      The codes whose rates reach the county, narrowest place first. For each race, sex and age, the first
--              of them that has a rate is used.
--   rate_area  That list as text, such as "20001 20 All". It names a set of rates, which many counties may share.

with areas_with_rates as (
    select distinct
        measure,
        rate_of,
        area
    from {{ ref('measure_rows') }}
    where rate is not null
),

-- Every code that stands for a county: its own, an older or a newer one, its state's, and All.
codes as (
    select
        source_fips,
        county_fips
    from {{ counties_by_code() }} as known

    union all

    select
        'All' as source_fips,
        county_fips
    from {{ ref('published_counties') }}
)

select
    launches.launch_year,
    given.measure,
    given.rate_of,
    codes.county_fips,
    -- The county's own code comes first. The rest go by their number of digits: other county codes, the state, and All.
    list(given.area order by given.area != codes.county_fips, -length(replace(given.area, 'All', '')), given.area)
        as areas,
    array_to_string(areas, ' ') as rate_area
from areas_with_rates as given
inner join codes on given.area = codes.source_fips
cross join {{ ref('asked_launches') }} as launches
group by launches.launch_year, given.measure, given.rate_of, codes.county_fips
