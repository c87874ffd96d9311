select
    'race_scheme' as check_name,
    'warning' as severity,
    format(
        'The population files differ in their race groups, so the history has {}. Add --keep-races to keep {}.',
        if(any_value(race_count) = 1, 'no races', format('the {} that they share', any_value(race_count))),
        max(own_race_count)
    ) as detail
from {{ ref('spliced_counties') }}
having max(own_race_count) > any_value(race_count)
