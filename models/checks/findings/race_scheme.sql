select
    'race_scheme' as check_name,
    'warning' as severity,
    format(
        'The sources differ in their race groups, so the history has the {} that they share. --keep-races keeps {}.',
        any_value(race_count), max(own_race_count)
    ) as detail
from {{ ref('spliced_counties') }}
having max(own_race_count) > any_value(race_count)
