{{ config(materialized='view') }}

select
    published.method,
    factors.scenario,
    published.year,
    cells.county_fips,
    cells.race,
    cells.sex,
    cells.age_start,
    cells.age_group,
    published.population * factors.factor as population,
    published.lower_80,
    published.upper_80
from {{ ref('published_cells') }} as published
inner join {{ ref('cells') }} as cells on published.cell_id = cells.cell_id
inner join {{ ref('control_factors') }} as factors
    on
        published.method = factors.method
        and published.year = factors.year
        and cells.state_cell_id = factors.state_cell_id
