-- The counties that have come from each county that split, including those that came from later splits of its parts.
-- One row for each code that split (`old_fips`) and each descendant.
--
-- `new_pattern` is the descendant's code. Match it with `like`, because an underscore in it stands for any digit.
-- `weight` compares the parents of a descendant that has several: each parent's share is its weight over their sum.
-- It is the people that the parent gave up, or 1 if that is not known, which makes the parents equal.

-- county_recodes gives today's code for one that was recoded or merged away. Both sides of a split take today's codes.
with recursive splits as (
    select
        coalesce(old_recodes.new_fips, changes.old_fips) as old_fips,
        coalesce(new_recodes.new_fips, changes.new_fips) as new_pattern,
        coalesce(changes.people_moved, 1) as weight
    from {{ ref('county_changes') }} as changes
    left join {{ ref('county_recodes') }} as old_recodes on changes.old_fips = old_recodes.old_fips
    left join {{ ref('county_recodes') }} as new_recodes on changes.new_fips = new_recodes.old_fips
    where changes.kind = 'split'
),

-- If A split into B, and B split into C, then C descends from A too, with the weight of the split from B to C.
descendants as (
    select * from splits

    union

    select
        descendants.old_fips,
        splits.new_pattern,
        splits.weight
    from descendants
    inner join splits on descendants.new_pattern = splits.old_fips
)

select
    old_fips,
    new_pattern,
    -- A descendant that is reached through several chains of splits keeps the largest weight.
    max(weight) as weight
from descendants
group by all
