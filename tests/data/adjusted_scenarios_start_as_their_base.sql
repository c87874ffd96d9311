-- A what-if must equal its base scenario in every county before its first adjustment, and in all years in the
-- counties that nobody leaves or reaches. Otherwise the gap between the two would not be the what-if's effect.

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
