-- Each county's observed total and its number of males, so that models which need no ages need not sum the history.
-- It includes group quarters, and is not restated, so it keeps any breaks in series.
-- One row for each published county and observed year.

select
    history.year,
    cells.county_fips,
    cells.state_fips,
    sum(history.population) as population,
    sum(history.population) filter (where cells.sex = 'Male') as males
from {{ ref('history') }} as history
inner join {{ ref('cells') }} as cells on history.cell_id = cells.cell_id
group by all
