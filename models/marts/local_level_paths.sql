{{ config(meta={'is_large': true}) }}

select
    published.year,
    cells.county_fips,
    cells.race,
    cells.sex,
    cells.age_start,
    cells.age_group,
    published.population,
    published.lower_80,
    published.upper_80
from {{ stored('uncontrolled_cells') }} as published
inner join {{ stored('cells') }} as cells on published.cell_id = cells.cell_id
where published.method = 'local_level'
