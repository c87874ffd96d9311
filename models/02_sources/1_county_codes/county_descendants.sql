with recursive recodes as (
    select * from {{ ref('county_recodes') }}
),

splits as (
    select
        coalesce(old_recodes.new_fips, changes.old_fips) as old_fips,
        coalesce(new_recodes.new_fips, changes.new_fips) as new_pattern,
        coalesce(changes.people_moved, 1) as weight
    from {{ ref('county_changes') }} as changes
    left join recodes as old_recodes on changes.old_fips = old_recodes.old_fips
    left join recodes as new_recodes on changes.new_fips = new_recodes.old_fips
    where changes.kind = 'split'
),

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
    max(weight) as weight
from descendants
group by all
