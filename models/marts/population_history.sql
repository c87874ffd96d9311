{{ config(meta={'is_large': true}) }}

select
    history.year,
    cells.county_fips,
    cells.race,
    cells.sex,
    cells.age_start,
    cells.age_group,
    history.population
from {{ stored('history') }} as history
inner join {{ stored('cells') }} as cells on history.cell_id = cells.cell_id
