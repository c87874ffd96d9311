-- Warns that some of the areas named in geography/ have no results. An area is left out unless the build has all of its
-- counties, on the same borders. area_members has a row for each county of an area, with the `reason_skipped`, if any.
-- One row for each file and reason. It concerns each area that is left out.
-- The macro one_and_others lists up to three names, or else gives the first name and how many more there are.

select
    'area_skipped' as check_name,
    'warning' as severity,
    format(
        '{}: {} area(s) are left out, because {}: {}. '
        || 'To have them, build all their states, and list counties by the codes of marts.counties.',
        parse_filename(file_path), count(distinct area_name), reason_skipped, {{ one_and_others('area_name') }}
    ) as detail,
    {{ is_own_file('file_path') }} as is_in_own_file,
    list(distinct {{ concern(area='area_name', level="'area'") }}) as concerns
from {{ ref('area_members') }}
where reason_skipped is not null
group by file_path, reason_skipped
