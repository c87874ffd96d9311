with members as (
    select * from {{ ref('control_members') }}
    where county_fips is null
),

state_cells as (
    select
        published.method,
        published.year,
        {{ unnest_ids('races.state_race_id') }} as state_cell_id,
        unnest({{ sum_pyramids('published.population') }}) as population
    from {{ ref('uncontrolled_pyramids') }} as published
    inner join {{ ref('county_races') }} as races using (county_race_id)
    group by published.method, published.year, races.state_race_id
)

select
    state_cells.method,
    years.scenario,
    state_cells.year,
    state_cells.state_cell_id,
    members.control_id,
    sum(state_cells.population) over (partition by state_cells.method, state_cells.year, members.control_id)
        as projected
from state_cells
inner join {{ ref('scenario_years') }} as years on state_cells.year = years.year
semi join {{ ref('scenario_runs') }} as runs on state_cells.method = runs.method and years.scenario = runs.scenario
left join members
    on years.scenario = members.scenario and state_cells.state_cell_id = members.state_cell_id
