-- Where no control tells states or races apart, one stands for them all, which makes the pass twice as fast.
with stand_ins as (
    select
        if(bool_or(members.state_fips = control_groups.state_fips), null, min(members.state_fips)) as any_state,
        if(bool_or(members.race = control_groups.race), null, min(members.race)) as any_race
    from {{ ref('control_members') }} as members
    inner join {{ ref('control_groups') }} as control_groups on members.control_id = control_groups.control_id
),

state_cells as (
    select
        projections.method,
        projections.scenario,
        projections.year,
        coalesce(stand_ins.any_state, left(projections.county_fips, 2)) as state_fips,
        coalesce(stand_ins.any_race, projections.race) as race,
        projections.sex,
        projections.age_start,
        sum(projections.population) as population
    from {{ ref('projections') }} as projections
    cross join stand_ins
    where projections.scenario != 'uncontrolled'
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
