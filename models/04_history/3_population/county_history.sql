select
    history.year,
    cells.county_fips,
    cells.state_fips,
    sum(history.population) as population,
    sum(history.population) filter (where cells.sex = 'Male') as males
from {{ ref('history') }} as history
inner join {{ ref('cells') }} as cells on history.cell_id = cells.cell_id
group by all
