select
    'control_superseded' as check_name,
    'info' as severity,
    format(
        '{}: {} set aside for the newer release in {}. Move that away to use these.',
        older.file_name, string_agg(releases.scenario, ', ' order by releases.scenario), newer.file_name
    ) as detail,
    list(distinct {{ concern(scenario='releases.scenario') }}) as concerns
from {{ ref('ssp_releases') }} as releases
inner join {{ ref('input_files') }} as older on releases.file_id = older.file_id
inner join {{ ref('input_files') }} as newer on releases.newest_file_id = newer.file_id
where not releases.is_newest
group by older.file_name, newer.file_name
