select
    'assumption_skipped' as check_name,
    if(reason_skipped = 'they need the ensemble', 'info', 'warning') as severity,
    format(
        '{}: {} row(s) of "{}" are not applied, because {}.',
        parse_filename(min(place)), count(distinct place), scenario, reason_skipped
    ) as detail,
    list(distinct {{ concern('area_as_given', scenario='scenario') }}) as concerns
from {{ ref('assumption_rows') }}
where reason_skipped is not null
group by scenario, reason_skipped
