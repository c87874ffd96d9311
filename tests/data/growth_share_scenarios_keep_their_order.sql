-- Under growth_share, a scenario that gives a state more people must not give any of its counties fewer.
-- Scenarios are ranked within each state, so that the rule holds under national and state controls alike.

with counties as (
    select
        *,
        sum(population) over (partition by scenario, year, state_fips) as state_population
    from {{ ref('county_projections') }}
    where method = 'growth_share'
)

select * from counties
qualify population < lag(population) over (partition by county_fips, year order by state_population) * (1 - 1e-9)
