-- Warns that the history has fewer race groups than some population file offers, because it keeps only the groups that
-- all files share. The user may want --keep-races instead.
-- spliced_counties has a row for each file, year and county in the history. `own_race_count` counts the race groups
-- in that file. `race_count` counts those in the history, is the same on every row, and is 1 if there are no races.
-- One row, or none. It concerns the whole build.

select
    'race_scheme' as check_name,
    'warning' as severity,
    format(
        'The population files have different race groups, so the results {}. To keep {} race groups, build with '
        || '--keep-races, which estimates the races in the years that lack them.',
        if(
            any_value(race_count) = 1,
            'are not broken down by race',
            format('have only the {} groups that all the files share', any_value(race_count))
        ),
        max(own_race_count)
    ) as detail
from {{ ref('spliced_counties') }}
having max(own_race_count) > any_value(race_count)
