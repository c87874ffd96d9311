-- A method's own low and high paths carry over as they are.
with with_paths as (
    select
        totals.method,
        totals.scenario,
        totals.year,
        totals.county_fips,
        counted.households,
        counted.in_households,
        counted.households * totals.lower_80 / greatest(totals.population, 1e-9) as lower_80,
        counted.households * totals.upper_80 / greatest(totals.population, 1e-9) as upper_80
    from {{ ref('county_totals') }} as totals
    left join {{ ref('county_households') }} as counted using (method, scenario, year, county_fips)
),

counties as materialized (
    {{ with_bounds('with_paths', ref('widths'), 'households', 'households') }}
),

sums as (
    {{ sum_counties('counties', ref('county_groups'), 'method, scenario, year', 'households', ['in_households']) }}
),

areas as (
    select
        'county' as level,
        * rename (county_fips as area)
    from counties
    union all by name
    select * from sums
)

select
    method,
    scenario,
    year,
    level,
    area,
    households,
    lower_80 as households_lower_80,
    upper_80 as households_upper_80,
    in_households / nullif(households, 0) as people_per_household
from areas
