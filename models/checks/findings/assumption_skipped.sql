select
    'assumption_skipped' as check_name,
    if(reason_skipped = 'they need the ensemble', 'info', 'warning') as severity,
    format(
        '{}: {} row(s) of "{}" are not applied, because {}. {}',
        parse_filename(min(place)), count(distinct place), scenario, reason_skipped,
        if(
            severity = 'info', 'Add it to --methods.', 'To use them, add that state to the history and to --states.'
        )
    ) as detail,
    bool_or(file_id is not null) as is_in_own_file,
    list(distinct {{ concern('area_as_given', scenario='scenario') }}) as concerns
from {{ ref('assumption_rows') }}
where reason_skipped is not null
group by scenario, reason_skipped
