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
