with members as (
    select * from {{ ref('control_members') }}
    where county_fips is null
),

-- Where no control tells states or races apart, one stands for them all, which makes the pass twice as fast.
stand_ins as (
    select
        if(bool_or(members.state_fips = control_groups.state_fips), null, min(members.state_fips)) as any_state,
        if(bool_or(members.race = control_groups.race), null, min(members.race)) as any_race
    from members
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
    where projections.scenario in {{ literals('control_groups', 'scenario', 'county_fips is null') }}
    group by all
),

results as (
    select
        state_cells.method,
        state_cells.year,
        members.control_id,
        sum(state_cells.population) as population
    from state_cells
    inner join members using (scenario, state_fips, race, sex, age_start)
    group by all
),

roundings as (
    select
        factors.method,
        factors.year,
        members.control_id,
        max(factors.allowed_gap) as allowed_gap
    from {{ ref('control_factors') }} as factors
    inner join members using (scenario, state_cell_id)
    where factors.allowed_gap > 0
    group by all
)

select
    plan.method,
    controls.*,
    results.population as result
from {{ ref('controls') }} as controls
semi join members on controls.control_id = members.control_id
cross join {{ ref('method_plan') }} as plan
left join results
    on plan.method = results.method and controls.year = results.year and controls.control_id = results.control_id
left join roundings
    on plan.method = roundings.method and controls.year = roundings.year and controls.control_id = roundings.control_id
where
    plan.is_published
    and plan.is_controlled
    and plan.detail = 'cell'
    and {{ differs('results.population', 'controls.population') }}
    and (abs(results.population - controls.population) <= roundings.allowed_gap) is not true
