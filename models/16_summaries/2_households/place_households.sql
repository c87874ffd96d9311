-- The projected households of counties, states, areas and the nation, with their 80% bounds and their average size.
-- One row for each method, scenario, year and place (level and area).

-- This keeps an empty county from dividing by zero.
{% set least_population = 1e-9 %}

-- Some methods have low and high projections of their own. The bounds of their households differ from the projection in
-- the same proportion as those of their people. In other methods, the bounds are still null here.
-- A county with no count of households has null households, and sum_counties then leaves out the places that hold it.
with counties as (
    select
        totals.method,
        totals.scenario,
        totals.year,
        totals.county_fips,
        projected.households,
        projected.household_population,
        projected.households * totals.lower_80 / greatest(totals.population, {{ least_population }}) as lower_80,
        projected.households * totals.upper_80 / greatest(totals.population, {{ least_population }}) as upper_80
    from {{ ref('county_totals') }} as totals
    left join {{ ref('county_households') }} as projected using (method, scenario, year, county_fips)
),

-- The macro fills in the null bounds from the widths of households.
bounded_counties as materialized (
    {{ with_bounds('counties', ref('widths'), level='households', people='households') }}
),

-- The macro sums the counties of each state, area and the nation (county_groups lists them). The counties' distances to
-- their bounds combine with a correlation of 0.35 within a state and 0.07 between states, so they partly cancel.
-- `people` names the figure that has the bounds, and `others` are only summed.
group_sums as (
    {{ sum_counties(
        counties='bounded_counties',
        members=ref('county_groups'),
        keys='method, scenario, year',
        people='households',
        others=['household_population']
    ) }}
),

places as (
    select
        'county' as level,
        * rename (county_fips as area)
    from bounded_counties
    union all by name
    select * from group_sums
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
    household_population / nullif(households, 0) as people_per_household
from places
