with counties as (
    select
        cells.county_fips,
        cells.state_cell_id,
        launch_cells.in_households + launch_cells.in_group_quarters as population
    from {{ ref('launch_cells') }} as launch_cells
    semi join {{ ref('timeline') }} as timeline on launch_cells.launch_year = timeline.launch_year
    inner join {{ ref('cells') }} as cells on launch_cells.cell_id = cells.cell_id
),

at_launch as (
    select
        unnest([any_value(left(county_fips, 2)), 'All']) as area,
        state_cell_id,
        sum(population) as population
    from counties
    group by state_cell_id
    union all
    select * from counties
    semi join {{ ref('control_groups') }} using (county_fips)
)

select
    control_groups.scenario,
    control_groups.control_id,
    control_groups.area,
    control_groups.county_fips,
    state_cells.*,
    at_launch.population as launch_population
from at_launch
inner join {{ ref('state_cells') }} as state_cells on at_launch.state_cell_id = state_cells.state_cell_id
inner join {{ ref('control_groups') }} as control_groups
    on
        at_launch.area = control_groups.area
        and control_groups.race in ('All', state_cells.race)
        and control_groups.sex in ('All', state_cells.sex)
        and state_cells.age_start between control_groups.age_start and control_groups.age_last_start
