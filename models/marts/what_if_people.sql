-- Publishes how many people each what-if brings to a place, and takes from it. A move within a place counts for nothing
-- there, so a move between two counties of one state shows in both counties, and not in the state.
-- One row for each what-if, place, and year in which people come or go.
-- `arriving` and `leaving` count that year's people, without their later children or deaths, and neither is negative.
-- `has_group_quarters` is true if any of them live in group quarters.

-- Each adjustment as its own county sees it: `people` is negative if they leave. An adjustment that moves people has a
-- row for each destination, with that destination's share of them. `other_county_fips` is null for any other.
with changes as (
    select
        adjustments.scenario,
        adjustments.year,
        adjustments.county_fips,
        moves.to_fips as other_county_fips,
        adjustments.people * coalesce(moves.share, 1) as people,
        adjustments.is_group_quarters
    from {{ ref('adjustments') }} as adjustments
    left join {{ ref('adjustment_moves') }} as moves on adjustments.row_id = moves.row_id
),

-- Adds each move as its destination sees it.
changes_at_both_ends as (
    select * from changes

    union all

    select
        scenario,
        year,
        changes.other_county_fips as county_fips,
        changes.county_fips as other_county_fips,
        -changes.people as people,
        is_group_quarters
    from changes
    where changes.other_county_fips is not null
)

select
    ends.scenario,
    places.level,
    places.area,
    ends.year,
    sum(greatest(ends.people, 0)) as arriving,
    sum(greatest(-ends.people, 0)) as leaving,
    bool_or(ends.is_group_quarters) as has_group_quarters
from changes_at_both_ends as ends
-- `places` has a row for each place and county in it.
inner join {{ ref('places') }} as places on ends.county_fips = places.county_fips
-- Drops a move whose other end is in the same place.
anti join {{ ref('places') }} as other_ends
    on
        ends.other_county_fips = other_ends.county_fips
        and places.level = other_ends.level
        and places.area = other_ends.area
group by all
order by all
