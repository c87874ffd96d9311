-- Notes that a crosswalk, a file that puts counties in commuting zones, is not used. The zones are numbered anew each
-- time they are drawn, so crosswalks of different years cannot be mixed.
-- zone_files has a row for each crosswalk. `vintage` is the year of its zones, and `vintage_in_use` is the year chosen.
-- One row for each crosswalk that is set aside. It concerns the whole build.

select
    'zones_superseded' as check_name,
    'info' as severity,
    format(
        '{}: The commuting zones of {} in this file are not used, because the build uses the zones of {}. Zones of '
        || 'different years are numbered differently, and cannot be mixed.',
        files.file_name, zone_files.vintage, zone_files.vintage_in_use
    ) as detail
from {{ ref('zone_files') }} as zone_files
inner join {{ ref('input_files') }} as files on zone_files.file_id = files.file_id
where not zone_files.is_used
