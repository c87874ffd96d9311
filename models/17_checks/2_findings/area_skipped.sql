-- Warns that some of the areas named in geography/ have no results. An area is left out unless the build has all of its
-- counties, on the same borders. area_members has a row for each county of an area, with the `reason_skipped`, if any.
-- One row for each file and reason. It concerns each area that is left out.

-- `matched_people` are the people in those of the area's counties that the build does have.
with skipped_areas as (
    select
        members.file_path,
        members.area_name,
        members.reason_skipped,
        sum(labels.launch_population) as matched_people
    from {{ ref('area_members') }} as members
    left join {{ ref('place_labels') }} as labels on members.county_fips = labels.area
    where members.reason_skipped is not null
    group by all
)

select
    'area_skipped' as check_name,
    'warning' as severity,
    format(
        '{}: Some areas have no results, because {}. This affects {}. To get results for an area, build all of its '
        || 'states, and list its counties by the codes in marts.counties.',
        parse_filename(file_path), reason_skipped,
        {{ first_few(quoted('area_name'), 'area', worst_by='matched_people') }}
    ) as detail,
    {{ is_own_file('file_path') }} as is_in_own_file,
    list(distinct {{ concern(area='area_name', level="'area'") }}) as concerns
from skipped_areas
group by file_path, reason_skipped
