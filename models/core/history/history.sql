with cells as (
    select * from {{ ref('cells') }}
),

on_todays_counties as (
    {{ on_todays_counties(ref('spliced_rows'), 'year') }}
),

-- Rows that lack the history's races match no cell here, and come from estimated_races instead.
given as (
    select
        on_todays_counties.year::int as year,
        cells.cell_id,
        sum(on_todays_counties.population) as population
    from on_todays_counties
    inner join cells using (county_fips, race, sex, age_start)
    group by all

    union all

    select
        year,
        cell_id,
        sum(population)
    from {{ if_needed('estimated_races', 'year int, cell_id int, population double') }}
    group by all
)

select
    years.year,
    cells.cell_id,
    coalesce(given.population, 0) as population
from cells
inner join {{ ref('history_years') }} as years on cells.state_fips = years.state_fips
left join given on years.year = given.year and cells.cell_id = given.cell_id
order by cells.cell_id, years.year
