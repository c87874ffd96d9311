-- The population of a user's area must be the sum of the counties that marts.areas lists for it.
-- Its interval must be no wider than the sum of theirs, since the counties' errors partly cancel.

with sums as (
    select
        counties.method,
        counties.scenario,
        counties.year,
        areas.area_name,
        sum(columns('^(population|lower_80|upper_80)$'))
    from {{ ref('county_projections') }} as counties
    inner join {{ ref('areas') }} as areas on counties.county_fips = areas.county_fips
    group by all
)

select *
from sums
full join {{ ref('area_projections') }} as areas using (method, scenario, year, area_name)
where
    {{ differs('areas.population', 'sums.population') }}
    or areas.lower_80 < sums.lower_80 * (1 - 1e-9) - 1e-6
    or areas.upper_80 > sums.upper_80 * (1 + 1e-9) + 1e-6
