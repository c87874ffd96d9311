with races as (
    select
        launch_cells.launch_year,
        cells.county_fips,
        cells.race,
        sum(launch_cells.in_households + launch_cells.in_group_quarters) as people
    from {{ ref('launch_cells') }} as launch_cells
    inner join {{ ref('cells') }} as cells on launch_cells.cell_id = cells.cell_id
    group by all
)

-- A share is uncertain if the group is small, and cannot move much if it is nearly the whole county.
select
    launch_year,
    county_fips,
    race,
    [ln(people + 1), ln(1.001 - people / (sum(people) over (partition by launch_year, county_fips) + 1e-9))] as traits
from races
