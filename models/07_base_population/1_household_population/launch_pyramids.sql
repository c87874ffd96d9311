-- The population that each launch starts from, as pyramids, which the methods step faster than rows of cells.
-- One row for each launch year, county and race.
-- `in_households` is the household population, and `in_group_quarters` is everyone else. The macro as_pyramid gathers
-- the 36 cells of each into a list.

select
    launch_year,
    cells.county_race_id,
    {{ as_pyramid('in_households') }} as in_households,
    {{ as_pyramid('in_group_quarters') }} as in_group_quarters
from {{ ref('launch_cells') }}
inner join {{ ref('cells') }} as cells using (cell_id)
group by all
