select
    history.year,
    cells.county_fips,
    cells.race,
    cells.sex,
    cells.age_start,
    cells.age_group,
    history.population
from {{ ref('history') }} as history
inner join {{ ref('cells') }} as cells on history.cell_id = cells.cell_id
