-- Matches the counties of each area in geography/ to the published counties, and decides which areas can be used.
-- One row for each area, county that its file lists, and successor of that county. `county_fips` is null if the listed
-- county has no successor.
--
-- `reason_skipped` is null if the history has the whole area. Otherwise it says why the area is left out.
-- `problem` stops the build if two files give the same area, or if the user's own file has a mistaken county code.

-- A mistake here has no size, so the hook reports the first area that has one, and counts the others.
{{ config(post_hook="{{ stop_on_problem('file_path, area_name', 'area_name', 'area') }}") }}

-- Each code that a file might use (`source_fips`), with the published counties that hold its people.
with successors as (
    select
        source_fips,
        county_fips,
        count(*) over (partition by source_fips) > 1 as has_several_successors
    from {{ ref('county_successors') }}
),

members as (
    select
        areas.area_name,
        areas.is_own as is_users_area,  -- as opposed to one of the Census Bureau's metropolitan areas
        files.file_path,
        areas.county_fips as source_fips,
        successors.county_fips,
        successors.has_several_successors,
        left(areas.county_fips, 2) in (select states.state_fips from {{ ref('selected_states') }} as states)
            as is_state_in_build
    from {{ ref('stg_areas') }} as areas
    inner join {{ ref('input_files') }} as files on areas.file_id = files.file_id
    left join successors on areas.county_fips = successors.source_fips
),

-- The areas that hold only part of a published county, because a code that they do not list has people there too.
-- Connecticut's counties and planning regions cut across each other, so only an area of the whole state matches.
-- Only codes that span several published counties are tested. A code with one successor, such as a county that was
-- merged away, is taken to stand for the whole of that successor.
areas_with_part_of_a_county as (
    select distinct members.area_name
    from members
    inner join successors as others on members.county_fips = others.county_fips
    anti join members as listed on members.area_name = listed.area_name and others.source_fips = listed.source_fips
    where members.has_several_successors and others.has_several_successors
)

select
    area_name,
    file_path,
    county_fips,
    case
        when not bool_and(is_state_in_build) over one_area then 'the history lacks some or all of their counties'
        when not bool_and(county_fips is not null) over one_area or area_name in (from areas_with_part_of_a_county)
            then 'their counties have other borders than the history''s'
    end as reason_skipped,
    case
        when min(file_path) over one_area != file_path
            then format(
                '{} and {} both define the area "{}". Remove or rename the area in one of the two files.',
                min(file_path) over one_area, file_path, area_name
            )
        -- An unmatched code is no mistake if it is a real county of another state, or if a population file has it.
        when
            is_users_area and county_fips is null
            and (
                is_state_in_build
                or source_fips not in (select names.county_fips from {{ ref('place_names') }} as names)
            )
            and source_fips not in (select sources.county_fips from {{ ref('source_counties') }} as sources)
            then format(
                '{}: the area "{}" lists the county code {}, which is not in the population history. Correct the code.',
                file_path, area_name, source_fips
            )
    end as problem
from members
window one_area as (partition by area_name)
