-- Notes that a file's SSPs are not used, because another file has a newer release of the same SSPs. The user then knows
-- which release the results follow. ssp_releases has a row for each file and SSP.
-- `newest_file_id` is the file that is used for that SSP, and `is_newest` marks that file's own row.
-- One row for each older file and the newer file that replaces it. It concerns each SSP that was set aside.

select
    'control_superseded' as check_name,
    'info' as severity,
    format(
        '{0}: This file''s figures for {1} are not used, because {2} has a newer release. To use the older release, '
        || 'move {2} out of the data directory.',
        older.file_name, {{ first_few('releases.scenario', 'scenario', most=8) }}, newer.file_name
    ) as detail,
    list(distinct {{ concern(scenario='releases.scenario') }}) as concerns
from {{ ref('ssp_releases') }} as releases
inner join {{ ref('input_files') }} as older on releases.file_id = older.file_id
inner join {{ ref('input_files') }} as newer on releases.newest_file_id = newer.file_id
where not releases.is_newest
group by older.file_name, newer.file_name
