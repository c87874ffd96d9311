-- The population that each launch starts from, in two parts: the people who live in households, whom the methods
-- project, and the people in group quarters, who are held constant.
-- One row for each launch year and cell.

select
    launches.launch_year,
    people.cell_id,
    people.population as in_households,
    people.in_group_quarters
from {{ ref('household_population') }} as people
inner join {{ ref('launches') }} as launches
    on people.basis_id = launches.basis_id and people.year = launches.launch_year
