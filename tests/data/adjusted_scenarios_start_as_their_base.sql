-- Before its first adjustment everywhere, and for good in the counties that nobody leaves or reaches.
with counties as not materialized (
    select * from {{ ref('county_projections') }}
)

select adjusted.*
from counties as adjusted
inner join {{ ref('what_if_paths') }} as runs using (method, scenario)
left join {{ ref('adjusted_counties') }} as touched using (scenario, county_fips)
left join counties as base
    on
        adjusted.method = base.method
        and runs.base_scenario = base.scenario
        and adjusted.year = base.year
        and adjusted.county_fips = base.county_fips
where
    (adjusted.year < runs.first_year or touched.county_fips is null)
    and (
        {{ differs('adjusted.population', 'base.population') }}
        or abs(adjusted.share_65_plus - base.share_65_plus) > 1e-9
    )
