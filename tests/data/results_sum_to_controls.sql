with state_cells as (
    select
        method,
        scenario,
        year,
        left(county_fips, 2) as state_fips,
        race,
        sex,
        age_start,
        sum(population) as population
    from {{ ref('projections') }}
    where scenario != 'uncontrolled'
    group by all
),

results as (
    select
        state_cells.method,
        state_cells.year,
        members.control_id,
        sum(state_cells.population) as population
    from state_cells
    inner join {{ ref('control_members') }} as members using (scenario, state_fips, race, sex, age_start)
    group by all
)

select
    plan.method,
    controls.*,
    results.population as result
from {{ ref('controls') }} as controls
cross join {{ ref('method_plan') }} as plan
left join results
    on plan.method = results.method and controls.year = results.year and controls.control_id = results.control_id
where
    plan.is_published
    and plan.is_controlled
    and plan.detail = 'cell'
    and {{ differs('results.population', 'controls.population') }}
