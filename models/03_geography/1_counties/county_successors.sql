-- Lets an input table find the published counties, whether its county codes are older or newer than the history's.
-- One row for each code that a table might use (`source_fips`) and each published county that holds some of its people.
-- A published county is its own only successor, even if another county has split from it.
--
-- A *parent* is the old county in a split. Redrawn borders count as splits too, so a new county can have several.
--   county_changes      Every recode, merger and split, from old_fips to new_fips. An underscore in new_fips matches
--                       any digit: each old Connecticut county leads to 091__, which is all the planning regions.
--   county_recodes      Today's code for each county that was recoded or merged away.
--   county_descendants  The counties that came from each parent, through any number of splits.

with published as (
    select county_fips from {{ ref('published_counties') }}
),

-- Every published, recoded, merged or split code, with the code that it has after recodes and mergers.
recoded as (
    select
        county_fips as source_fips,
        county_fips
    from published
    union
    select
        old_fips as source_fips,
        new_fips as county_fips
    from {{ ref('county_recodes') }}
    union
    select
        old_fips as source_fips,
        old_fips as county_fips
    from {{ ref('county_descendants') }}
),

-- A code that is published, or was recoded or merged into a published county, leads to that county.
same_county as (
    select
        recoded.source_fips,
        recoded.county_fips
    from recoded
    semi join published on recoded.county_fips = published.county_fips
),

-- A code that a split ended leads to its published descendants. An underscore in `new_pattern` matches any digit.
older_codes as (
    select
        recoded.source_fips,
        published.county_fips
    from recoded
    inner join {{ ref('county_descendants') }} as descendants on recoded.county_fips = descendants.old_fips
    inner join published on published.county_fips like descendants.new_pattern
    where recoded.county_fips not in (select still_published.county_fips from published as still_published)
),

-- A history may keep counties that a split has since ended, as SEER keeps Connecticut's. The people of a newer code can
-- be placed only if the history has every one of its parents.
-- `parent_ends` is true if the split left no county under the old code.
splits_after_the_history as (
    select
        changes.old_fips,
        changes.new_fips as new_pattern
    from {{ ref('county_changes') }} as changes
    left join published on changes.old_fips = published.county_fips
    where changes.parent_ends
    qualify bool_and(published.county_fips is not null) over (partition by changes.new_fips)
),

-- Such a newer code leads back to its parents. place_names serves as the list of all real codes.
newer_codes as (
    select
        names.county_fips as source_fips,
        splits.old_fips as county_fips
    from {{ ref('place_names') }} as names
    inner join splits_after_the_history as splits on names.county_fips like splits.new_pattern
    anti join published on names.county_fips = published.county_fips
)

-- Each of the three has source_fips and county_fips.
select * from same_county
union
select * from older_codes
union
select * from newer_codes
