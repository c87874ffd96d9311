select
    'area_skipped' as check_name,
    'warning' as severity,
    format(
        '{}: {} area(s) are left out, because {}: {}. '
        || 'To have them, build all their states, and list counties by the codes of marts.counties.',
        parse_filename(file_path), count(distinct area_name), reason_skipped, {{ one_and_others('area_name') }}
    ) as detail,
    {{ is_own_file('file_path') }} as is_in_own_file,
    list(distinct {{ concern('area_name', level="'area'") }}) as concerns
from {{ ref('area_members') }}
where reason_skipped is not null
group by file_path, reason_skipped
