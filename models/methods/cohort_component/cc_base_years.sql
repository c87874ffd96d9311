select
    launches.launch_year,
    households.cell_id,
    cells.commuting_zone,
    sum(households.population) filter (where households.year = launches.launch_year - 10) as ten_years_before,
    sum(households.population) filter (where households.year = launches.launch_year - 5) as five_years_before,
    sum(households.population) filter (where households.year = launches.launch_year) as at_launch
from {{ ref('household_history') }} as households
inner join {{ ref('cc_launches') }} as launches
    on
        households.group_quarters_year = launches.group_quarters_year
        and launches.launch_year - households.year in (0, 5, 10)
inner join {{ ref('cc_cells') }} as cells on households.cell_id = cells.cell_id
group by all
-- A zone's counties stay together through every step, so that summing them needs little memory.
order by launches.launch_year, cells.commuting_zone, households.cell_id
