-- Lets a table keyed on any vintage of codes find the published counties.
with published as (
    select county_fips from {{ ref('published_counties') }}
),

current_codes as (
    select
        county_fips as source_fips,
        county_fips
    from published
    union
    select
        old_fips,
        new_fips
    from {{ ref('county_recodes') }}
    union
    select
        old_fips,
        old_fips as county_fips
    from {{ ref('county_descendants') }}
),

-- A history may keep borders that newer tables have left behind, as SEER keeps Connecticut's counties. Their people
-- can be placed only if it has every parent.
outdated as (
    select
        changes.old_fips,
        changes.new_fips
    from {{ ref('county_changes') }} as changes
    left join published on changes.old_fips = published.county_fips
    where changes.parent_ends
    qualify bool_and(published.county_fips is not null) over (partition by changes.new_fips)
)

select current_codes.* from current_codes
semi join published on current_codes.county_fips = published.county_fips

union

select
    current_codes.source_fips,
    published.county_fips
from current_codes
inner join {{ ref('county_descendants') }} as descendants on current_codes.county_fips = descendants.old_fips
inner join published on published.county_fips like descendants.new_pattern
where current_codes.county_fips not in (select still_published.county_fips from published as still_published)

union

select
    names.county_fips,
    outdated.old_fips
from {{ ref('place_names') }} as names
inner join outdated on names.county_fips like outdated.new_fips
anti join published on names.county_fips = published.county_fips
