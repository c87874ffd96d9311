with timeline as (
    select * from {{ ref('timeline') }}
),

control_groups as (
    select * from {{ ref('control_groups') }}
),

given as (
    select
        control_groups.control_id,
        control_rows.year,
        control_rows.population
    from {{ ref('control_rows') }} as control_rows
    inner join control_groups using (scenario, state_fips, race, sex, age_start)
),

state_cells_at_launch as (
    select
        launch_cells.launch_year,
        cells.state_cell_id,
        sum(launch_cells.in_households + launch_cells.in_group_quarters) as population
    from {{ ref('launch_cells') }} as launch_cells
    semi join timeline on launch_cells.launch_year = timeline.launch_year
    inner join {{ ref('cells') }} as cells on launch_cells.cell_id = cells.cell_id
    group by all
),

-- A control that starts after the launch is approached from the observed population.
observed as (
    select
        members.control_id,
        at_launch.launch_year as year,
        sum(at_launch.population) as population
    from {{ ref('control_members') }} as members
    inner join state_cells_at_launch as at_launch on members.state_cell_id = at_launch.state_cell_id
    anti join given on members.control_id = given.control_id and at_launch.launch_year >= given.year
    group by all
),

knots as (
    select * from given
    union all
    select * from observed
),

spans as (
    {{ spans_between_years('knots', 'control_id') }}
)

select
    years.scenario,
    years.year,
    spans.control_id,
    {{ interpolate('spans', 'years.year') }} as population
from spans
inner join control_groups on spans.control_id = control_groups.control_id
inner join {{ ref('scenario_years') }} as years
    on control_groups.scenario = years.scenario and years.year between spans.earlier_year + 1 and spans.year
inner join timeline on years.year > timeline.launch_year
