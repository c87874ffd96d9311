with recursive changes as (
    select * from {{ ref('county_changes') }}
    where kind != 'split' and old_fips != new_fips
),

chains as (
    select
        old_fips,
        new_fips,
        1 as links
    from changes

    union all

    select
        chains.old_fips,
        changes.new_fips,
        chains.links + 1
    from chains
    inner join changes on chains.new_fips = changes.old_fips
    where chains.links < 10  -- a user's table may go round in a circle
)

select
    old_fips,
    arg_max(new_fips, links) as new_fips
from chains
group by old_fips
