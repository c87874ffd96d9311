-- A county's age groups must sum to its total in county_projections, and so must its races, since the three marts
-- are built separately. Each group's interval must hold its projection, and stay under the county's upper bound.

with sums as (
    select
        method,
        scenario,
        year,
        county_fips,
        sum(population) as people,
        max(upper_80) as most,
        bool_or({{ has_bad_bounds() }}) as has_bad_bounds
    from {{ without_repeats('county_age_projections') }}
    group by all

    union all

    select
        method,
        scenario,
        year,
        county_fips,
        sum(population) as people,
        max(upper_80) as most,
        bool_or({{ has_bad_bounds() }}) as has_bad_bounds
    from {{ without_repeats('county_race_projections') }}
    group by all
)

select *
from sums
left join {{ ref('county_projections') }} as counties using (method, scenario, year, county_fips)
where
    {{ differs('sums.people', 'counties.population') }}
    or sums.has_bad_bounds
    or sums.most > counties.upper_80 * (1 + 1e-9) + 1e-9
