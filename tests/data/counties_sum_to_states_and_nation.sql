-- Counties must sum to their state and to the nation in every method, scenario and year, so that a reader gets the
-- same total from any of the three marts. A row that one mart has and another lacks fails too.

with sums as (
    select
        method,
        scenario,
        year,
        coalesce(state_fips, 'All') as area,
        sum(population) as population
    from {{ ref('county_projections') }}
    group by method, scenario, year, rollup(state_fips)
),

summaries as (
    select
        method,
        scenario,
        year,
        state_fips as area,
        population
    from {{ ref('state_projections') }}
    union all
    select
        method,
        scenario,
        year,
        'All',
        population
    from {{ ref('national_projections') }}
)

select *
from sums
full join summaries using (method, scenario, year, area)
where {{ differs('sums.population', 'summaries.population') }}
