-- The counties of each area in geography/. It stops the build on an area that two files give, or an unknown county.

{{ config(post_hook="{{ stop_on_problem() }}") }}

with successors as (
    select
        *,
        count(*) over (partition by source_fips) > 1 as is_shared
    from {{ ref('county_successors') }}
),

given as (
    select
        areas.area_name,
        areas.is_own,
        files.file_path,
        areas.county_fips as source_fips,
        successors.county_fips,
        successors.is_shared,
        left(areas.county_fips, 2) in (select states.state_fips from {{ ref('selected_states') }} as states)
            as has_state
    from {{ ref('stg_areas') }} as areas
    inner join {{ ref('input_files') }} as files on areas.file_id = files.file_id
    left join successors on areas.county_fips = successors.source_fips
),

-- Connecticut's counties and planning regions cut across each other, so only the whole state has a match.
cut as (
    select distinct given.area_name
    from given
    inner join successors as others on given.county_fips = others.county_fips
    anti join given as listed on given.area_name = listed.area_name and others.source_fips = listed.source_fips
    where given.is_shared and others.is_shared
)

select
    area_name,
    file_path,
    county_fips,
    case
        when not bool_and(has_state) over area then 'the history lacks some or all of their counties'
        when not bool_and(county_fips is not null) over area or area_name in (from cut)
            then 'their counties have other borders than the history''s'
    end as reason_skipped,
    case
        when min(file_path) over area != file_path
            then format('{} and {} both give area "{}". Remove or rename one.', min(file_path) over area, file_path, area_name)
        when
            is_own and county_fips is null
            and (has_state or source_fips not in (select names.county_fips from {{ ref('place_names') }} as names))
            and source_fips not in (select sources.county_fips from {{ ref('source_counties') }} as sources)
            then format('{}: county {} of "{}" is not in the history. Correct its code.', file_path, source_fips, area_name)
    end as problem
from given
window area as (partition by area_name)
