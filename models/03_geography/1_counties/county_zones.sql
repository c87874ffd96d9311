with recursive published as (
    select * from {{ ref('published_counties') }}
),

used_files as (
    select * from {{ ref('zone_files') }}
    where is_used
),

crosswalk as (
    select * from {{ ref('stg_zones') }}
    semi join used_files using (file_id)
    -- Of two crosswalks, the one with regions leads and the other fills its gaps.
    qualify row_number() over (partition by county_fips order by region is null, file_id desc) = 1
),

codes as (
    select county_fips from published
    union
    select county_fips from crosswalk
    union
    select unnest([old_fips, new_fips]) from {{ ref('county_changes') }}
),

changes as (
    select
        changes.old_fips,
        codes.county_fips as new_fips,
        coalesce(changes.people_moved, 0) as people_moved
    from {{ ref('county_changes') }} as changes
    inner join codes on codes.county_fips like changes.new_fips
    -- A code for a whole state makes no two of its counties neighbours.
    where changes.new_fips not similar to '\d\d___'
),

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

relatives as (
    select
        county_fips,
        county_fips as relative_fips,
        0 as distance,
        0 as people_moved
    from published

    union

    select
        relatives.county_fips,
        links.to_fips,
        relatives.distance + 1,
        links.people_moved
    from relatives
    inner join links on relatives.relative_fips = links.from_fips
    where relatives.distance < 3
),

nearest as (
    select
        relatives.county_fips,
        relatives.relative_fips,
        crosswalk.commuting_zone,
        crosswalk.region
    from relatives
    inner join crosswalk on relatives.relative_fips = crosswalk.county_fips
    qualify row_number() over (
        partition by relatives.county_fips
        order by relatives.distance asc, relatives.people_moved desc, relatives.relative_fips asc
    ) = 1
),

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
    nearest.relative_fips as matched_fips,
    coalesce(nearest.commuting_zone, if(exists (from crosswalk), 'unassigned', null)) as commuting_zone,
    zones.zone_name,
    coalesce(nearest.region, zones.region) as region
from published
left join nearest on published.county_fips = nearest.county_fips
left join zones on nearest.commuting_zone = zones.commuting_zone
