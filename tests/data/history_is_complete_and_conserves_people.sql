-- Putting the history on today's counties must neither lose nor add people. Each state's total in each year must be
-- the one that was read, and population_history must have as many rows as there are counties, races, sexes and ages.

with read as (
    select
        state_fips,
        year,
        sum(population) as population
    from {{ ref('spliced_counties') }}
    group by all
),

harmonized as (
    select
        left(county_fips, 2) as state_fips,
        year,
        sum(population) as population,
        count(*) as cell_count
    from {{ ref('population_history') }}
    group by all
),

full_grid as (
    select
        state_fips,
        count(*) as cell_count
    from {{ ref('cells') }}
    group by all
)

select *
from read
full join harmonized using (state_fips, year)
left join full_grid using (state_fips)
where {{ differs('harmonized.population', 'read.population') }} or harmonized.cell_count != full_grid.cell_count
