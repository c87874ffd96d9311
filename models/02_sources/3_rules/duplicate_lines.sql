with files as (
    select * from {{ ref('input_files') }}
)

select
    format(
        '{}: has duplicate rows for county {} in {}. Remove them, or download the file again.',
        files.file_path, sources.source_fips, sources.year
    ) as problem
from {{ ref('source_counties') }} as sources
inner join files on sources.file_id = files.file_id
where sources.duplicate_lines > 0
