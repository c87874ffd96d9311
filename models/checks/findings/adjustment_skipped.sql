select
    'adjustment_skipped' as check_name,
    'warning' as severity,
    format(
        '{}: {} row(s) of "{}" are not applied, because {}.',
        parse_filename(min(place)), count(distinct place), scenario, reason_skipped
    ) as detail
from {{ ref('adjustment_rows') }}
where reason_skipped is not null
group by scenario, reason_skipped
