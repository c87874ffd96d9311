with changes as (
    select
        adjustments.scenario,
        adjustments.year,
        adjustments.county_fips,
        moves.to_fips as other_fips,
        adjustments.people * coalesce(moves.share, 1) as people,
        adjustments.is_group_quarters
    from {{ ref('adjustments') }} as adjustments
    left join {{ ref('adjustment_moves') }} as moves on adjustments.row_id = moves.row_id
),

both_ends as (
    select * from changes
    union all
    select * replace (other_fips as county_fips, county_fips as other_fips, -people as people) from changes
    where other_fips is not null
)

-- A move within a place changes nothing there.
select
    both_ends.scenario,
    places.level,
    places.area,
    both_ends.year,
    sum(greatest(both_ends.people, 0)) as arriving,
    sum(greatest(-both_ends.people, 0)) as leaving,
    bool_or(both_ends.is_group_quarters) as has_group_quarters
from both_ends
inner join {{ ref('places') }} as places on both_ends.county_fips = places.county_fips
anti join {{ ref('places') }} as others
    on both_ends.other_fips = others.county_fips and places.level = others.level and places.area = others.area
group by all
order by all
