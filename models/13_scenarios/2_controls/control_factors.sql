with own_counties as (
    select
        method,
        year,
        control_id,
        sum(projected) as projected,
        sum(people) as people,
        1 + count(*) / 2 as rounding
    from {{ ref_or_empty('county_rakes') }}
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
)

-- Hauer's equation 10. Cells that no control covers, the launch year among them, stay as they are.
select
    * exclude (remainder, others_projected, rounding),
    if(has_no_others or control is null, 1, greatest(remainder, 0) / others_projected) as factor,
    -- With nobody else to take it, the rounding of the counties' figures stays with the wider control.
    if(has_no_others or remainder < 0, rounding, 0) as allowed_gap,
    remainder < -rounding or (has_no_others and remainder > rounding) as is_impossible
from remainders
