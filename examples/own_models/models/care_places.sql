with rates (age_start, share_in_care) as (
    values (75, 0.02), (80, 0.04), (85, 0.1)
)

select
    county_fips,
    counties.county_name,
    ages.year,
    round(sum(ages.population * rates.share_in_care)) as places
from {{ source('countycast', 'county_age_projections') }} as ages
inner join rates using (age_start)
inner join {{ source('countycast', 'counties') }} as counties using (county_fips)
where ages.method = '{{ var("method") }}' and ages.scenario = '{{ var("scenario") }}'
group by all
