{{ config(post_hook="{{ stop_on_problem() }}") }}

with state_cells as (
    select
        published.method,
        published.year,
        cells.state_cell_id,
        sum(published.population) as population
    from {{ ref('published_cells') }} as published
    inner join {{ ref('cells') }} as cells on published.cell_id = cells.cell_id
    group by all
),

under_scenarios as (
    select
        state_cells.*,
        years.scenario,
        members.control_id,
        controls.population as control,
        sum(state_cells.population) over (partition by state_cells.method, state_cells.year, members.control_id)
            as projected
    from state_cells
    inner join {{ ref('method_plan') }} as plan on state_cells.method = plan.method
    inner join {{ ref('scenario_years') }} as years on state_cells.year = years.year
    left join {{ ref('control_members') }} as members
        on years.scenario = members.scenario and state_cells.state_cell_id = members.state_cell_id
    left join
        {{ ref('controls') }} as controls
        on members.control_id = controls.control_id and years.year = controls.year
    where plan.is_controlled or years.scenario = 'uncontrolled'
)

-- Hauer's equation 10. Cells that no control covers, the launch year among them, stay as they are.
select
    method,
    scenario,
    year,
    state_cell_id,
    coalesce(control / nullif(projected, 0), 1) as factor,
    case
        when control > 0 and projected = 0 then format(
            'controls: scenario "{}" has people in {} in a group where {} projects nobody. Use broader groups.',
            scenario, year, method
        )
    end as problem
from under_scenarios
