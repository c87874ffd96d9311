{{ config(post_hook="{{ stop_on_problem() }}") }}

with own_counties as (
    select
        method,
        year,
        control_id,
        sum(projected) as projected,
        sum(people) as people,
        1 + count(*) / 2 as rounding
    from {{ ref('county_rakes') }}
    group by all
),

-- What counties with their own controls leave to the others.
remainders as (
    select
        projected_groups.* exclude (projected),
        controls.population as control,
        own_counties.people as taken,
        controls.population - coalesce(own_counties.people, 0) as remainder,
        projected_groups.projected - coalesce(own_counties.projected, 0) as others_projected,
        coalesce(own_counties.rounding, 0) as rounding,
        others_projected <= if(taken is null, 0, 1e-6) as has_no_others
    from {{ ref('projected_groups') }} as projected_groups
    left join {{ ref('controls') }} as controls using (control_id, year)
    left join own_counties using (method, year, control_id)
),

-- Hauer's equation 10. Cells that no control covers, the launch year among them, stay as they are.
factors as (
    select
        *,
        if(has_no_others or control is null, 1, greatest(remainder, 0) / others_projected) as factor,
        -- With nobody else to take it, the rounding of the counties' figures stays with the wider control.
        if(has_no_others or remainder < 0, rounding, 0) as allowed_gap,
        remainder < -rounding or (has_no_others and remainder > rounding) as is_impossible
    from remainders
),

wanted as (
    select distinct * exclude (state_cell_id) from factors
    where control is not null
),

-- Told by area where its totals conflict, since the fitting spreads such a conflict over every group.
conflicts as (
    select
        wanted.*,
        control_groups.path,
        control_groups.description,
        {{ for_area('control_groups.area') }} as for_area,
        sum(wanted.control) over one_area as area_control,
        sum(wanted.taken) over one_area as area_taken,
        abs(area_taken - area_control) > 1
        and (area_taken > area_control or bool_and(wanted.has_no_others) over one_area) as is_in_total
    from wanted
    inner join {{ ref('control_groups') }} as control_groups on wanted.control_id = control_groups.control_id
    window one_area as (partition by wanted.method, wanted.scenario, wanted.year, control_groups.area)
    qualify wanted.is_impossible
    order by wanted.year, wanted.control_id, wanted.method
    limit 1
)

select
    factors.method,
    factors.scenario,
    factors.year,
    factors.state_cell_id,
    factors.factor,
    factors.allowed_gap,
    case
        when conflicts.year is null then null
        when conflicts.taken is null
            then format(
                '{}: scenario "{}" has {:,} people in {} {}, where {} projects nobody. Use broader groups.',
                conflicts.path, conflicts.scenario, conflicts.control::bigint, conflicts.year, conflicts.description,
                conflicts.method
            )
        else format(
            '{}: scenario "{}" has {:,} people in {}{}, but its county controls come to {:,} there. '
            || 'Make them agree, or give the counties a scenario of their own.',
            conflicts.path, conflicts.scenario, if(is_in_total, area_control, conflicts.control)::bigint,
            conflicts.year, if(is_in_total, for_area, ' ' || conflicts.description),
            if(is_in_total, area_taken, conflicts.taken)::bigint
        )
    end as problem
from factors
left join conflicts using (method, year, control_id)
