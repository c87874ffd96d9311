-- Says which people each control group covers, and how many of them there were at the main launch.
-- A control group is the people of one scenario, area, race, sex and band of ages, and `control_id` is its number.
-- One row for each control group and state cell (a state, race, sex and five-year age group) that it covers.
-- For a county's control, `launch_population` counts only that county's people. Otherwise `county_fips` is null.

with county_cells as (
    select
        cells.county_fips,
        cells.state_cell_id,
        launch_cells.in_households + launch_cells.in_group_quarters as population
    from {{ ref('launch_cells') }} as launch_cells
    semi join {{ ref('timeline') }} as timeline on launch_cells.launch_year = timeline.launch_year
    inner join {{ ref('cells') }} as cells on launch_cells.cell_id = cells.cell_id
),

area_cells as (
    -- Each state cell is listed twice: under its state's code, and under `All` for controls of the whole history.
    select
        unnest([any_value(left(county_fips, 2)), 'All']) as area,
        state_cell_id,
        sum(population) as population
    from county_cells
    group by state_cell_id

    union all

    -- A county is listed only if it has a control of its own.
    select
        county_fips as area,
        state_cell_id,
        population
    from county_cells
    semi join {{ ref('control_groups') }} using (county_fips)
)

select
    control_groups.scenario,
    control_groups.control_id,
    control_groups.area,
    control_groups.county_fips,
    state_cells.state_cell_id,
    state_cells.state_race_id,
    state_cells.state_fips,
    state_cells.race,
    state_cells.sex,
    state_cells.age_start,
    area_cells.population as launch_population
from area_cells
inner join {{ ref('state_cells') }} as state_cells on area_cells.state_cell_id = state_cells.state_cell_id
inner join {{ ref('control_groups') }} as control_groups
    on
        area_cells.area = control_groups.area
        and control_groups.race in ('All', state_cells.race)
        and control_groups.sex in ('All', state_cells.sex)
        and state_cells.age_start between control_groups.age_start and control_groups.age_last_start
