with cells as (
    select * from {{ ref('cells') }}
),

on_todays_counties as (
    {{ on_todays_counties(ref('spliced_rows'), 'year') }}
),

with_zeros as (
    -- Rows that lack the history's races match no cell here, and come from estimated_races instead.
    select
        on_todays_counties.year,
        cells.cell_id,
        on_todays_counties.population
    from on_todays_counties
    inner join cells using (county_fips, race, sex, age_start)

    union all

    select * from {{ ref('estimated_races') }}

    union all

    select
        years.year,
        cells.cell_id,
        0 as population
    from cells
    inner join {{ ref('history_years') }} as years on cells.state_fips = years.state_fips
)

select
    year,
    cell_id,
    sum(population) as population
from with_zeros
group by all
order by cell_id, year
