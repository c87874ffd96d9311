with widths as (
    select * from {{ ref('area_widths') }}
    where level = 'county_age'
)

select
    ages.method,
    ages.scenario,
    ages.year,
    ages.county_fips,
    ages.age_start,
    age_groups.age_group,
    ages.population,
    {{ interval_bounds('ages.population', 'widths.width') }},
    widths.is_extrapolated as is_interval_extrapolated
from {{ ref('scenario_county_ages') }} as ages
semi join {{ ref('detailed_methods') }} as methods on ages.method = methods.method
inner join {{ ref('age_groups') }} as age_groups on ages.age_start = age_groups.age_start
left join widths
    on
        ages.method = widths.method
        and ages.year = widths.year
        and ages.county_fips = widths.area
        and ages.age_start = widths.age_start
