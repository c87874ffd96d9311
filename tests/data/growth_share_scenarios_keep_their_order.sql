-- Within a state, which holds under national and state controls alike.
with counties as (
    select
        *,
        sum(population) over (partition by scenario, year, state_fips) as state_population
    from {{ ref('county_projections') }}
    where method = 'growth_share'
)

select * from counties
qualify population < lag(population) over (partition by county_fips, year order by state_population) * (1 - 1e-9)
