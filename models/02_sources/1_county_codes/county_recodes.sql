-- Today's code for each county that was given a new code or merged into another. Splits are left out, since a county
-- that split has no single new code.
-- One row for each old code.

-- A user's table of changes may go around in a circle, so a chain is followed only this far.
{% set most_links = 10 %}

with recursive changes as (
    select
        old_fips,
        new_fips
    from {{ ref('county_changes') }}
    where kind != 'split' and old_fips != new_fips
),

-- If A became B, and B became C, then A leads to C by two links.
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
        chains.links + 1 as links
    from chains
    inner join changes on chains.new_fips = changes.old_fips
    where chains.links < {{ most_links }}
)

-- Today's code is at the end of the longest chain.
select
    old_fips,
    arg_max(new_fips, links) as new_fips
from chains
group by old_fips
