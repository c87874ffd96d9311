with files as (
    select * from {{ ref('input_files') }}
)

select
    'zones_superseded' as check_name,
    'info' as severity,
    format(
        '{}: its commuting zones of {} are set aside for those of {}, which are numbered differently.',
        files.file_name, zone_files.vintage, zone_files.vintage_in_use
    ) as detail
from {{ ref('zone_files') }} as zone_files
inner join files on zone_files.file_id = files.file_id
where not zone_files.is_used
