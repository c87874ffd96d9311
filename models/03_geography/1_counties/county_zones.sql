-- The commuting zone of each county, which the cohort-component method projects by. Zones come from the crosswalks in
-- geography/. A county that they lack takes the zone of its closest relative: a code linked to it by county changes.
-- One row for each published county.
--
--   matched_fips    The code under which the zone was found: the county's own or a relative's. Null if none was found.
--   commuting_zone  'unassigned' if none was found, and null if the build has no crosswalk at all.
--   region          A group of zones, which only some crosswalks give.

-- Links run both ways, so the search for relatives needs a limit or it would never end.
-- The limit of three is a judgment.
{% set most_changes_apart = 3 %}

with recursive published as (
    select county_fips from {{ ref('published_counties') }}
),

files_in_use as (
    select file_id from {{ ref('zone_files') }}
    where is_used
),

-- One row for each code. Of two crosswalks, the one with regions comes first, and the other fills its gaps.
crosswalk as (
    select * from {{ ref('stg_zones') }}
    semi join files_in_use using (file_id)
    qualify row_number() over (partition by county_fips order by region is null, file_id desc) = 1
),

known_codes as (
    select county_fips from published
    union
    select county_fips from crosswalk
    union
    select unnest([old_fips, new_fips]) from {{ ref('county_changes') }}
),

-- Expands each change's `new_fips`, in which an underscore matches any digit, to the codes that it matches.
-- `people_moved` is the people that a parent gave to a new county. It only breaks ties, and is 0 where it is not known.
changes as (
    select
        changes.old_fips,
        known_codes.county_fips as new_fips,
        coalesce(changes.people_moved, 0) as people_moved
    from {{ ref('county_changes') }} as changes
    inner join known_codes on known_codes.county_fips like changes.new_fips
    -- A split of a whole state, such as one into 02___, does not show that any two of its counties are close.
    where changes.new_fips not similar to '\d\d___'
),

-- Each change, in both directions.
links as (
    select
        old_fips as from_fips,
        new_fips as to_fips,
        people_moved
    from changes
    union all
    select
        new_fips,
        old_fips,
        people_moved
    from changes
),

-- Walks out along the links from each county. The county is its own relative, zero changes apart.
relatives as (
    select
        county_fips,
        county_fips as relative_fips,
        0 as changes_apart,
        0 as people_moved
    from published

    union

    select
        relatives.county_fips,
        links.to_fips as relative_fips,
        relatives.changes_apart + 1 as changes_apart,
        links.people_moved
    from relatives
    inner join links on relatives.relative_fips = links.from_fips
    where relatives.changes_apart < {{ most_changes_apart }}
),

-- The closest relative that has a zone. In a tie, it is the relative whose last link moved the most people.
closest_relatives as (
    select
        relatives.county_fips,
        relatives.relative_fips,
        crosswalk.commuting_zone,
        crosswalk.region
    from relatives
    inner join crosswalk on relatives.relative_fips = crosswalk.county_fips
    qualify row_number() over (
        partition by relatives.county_fips
        order by relatives.changes_apart asc, relatives.people_moved desc, relatives.relative_fips asc
    ) = 1
),

-- One name for each zone, and a region for those of its counties whose crosswalk gives none.
zones as (
    select
        commuting_zone,
        first(zone_name order by region is null, county_fips) as zone_name,
        min(region) as region
    from crosswalk
    group by commuting_zone
)

select
    published.county_fips,
    closest.relative_fips as matched_fips,
    coalesce(closest.commuting_zone, if(exists (from crosswalk), 'unassigned', null)) as commuting_zone,
    zones.zone_name,
    coalesce(closest.region, zones.region) as region
from published
left join closest_relatives as closest on published.county_fips = closest.county_fips
left join zones on closest.commuting_zone = zones.commuting_zone
