{{ config(meta={'is_large': true}) }}

with ages as (
    {{ every_county_age() }}
),

wholes as (
    select
        method,
        scenario,
        year,
        area,
        population
    from {{ stored('published_totals') }}
    where level = 'county'
)

select
    ages.method,
    ages.scenario,
    ages.year,
    ages.county_fips,
    ages.age_start,
    age_groups.age_group,
    ages.population,
    {{ interval_bounds('ages.population', 'county', 'widths.width', upper_bound('whole.population', 'county.above')) }},
    county.is_extrapolated as is_interval_extrapolated
from ages
semi join {{ stored('detailed_methods') }} as methods on ages.method = methods.method
inner join {{ stored('age_groups') }} as age_groups on ages.age_start = age_groups.age_start
inner join {{ stored('launch_counties') }} as counties on ages.county_fips = counties.county_fips
left join {{ stored('published_widths') }} as county
    on ages.method = county.method and ages.year = county.year and ages.county_fips = county.county_fips
left join {{ stored('county_age_widths') }} as widths
    on
        ages.method = widths.method
        and ages.year = widths.year
        and counties.size_class = widths.size_class
        and ages.age_start = widths.age_start
left join wholes as whole
    on
        ages.method = whole.method
        and ages.scenario = whole.scenario
        and ages.year = whole.year
        and ages.county_fips = whole.area
