with files as (
    select * from {{ ref('input_files') }}
)

select
    format(
        '{}: overlaps {} in state {} in {}, but lacks its county {}. Give the whole state, or leave the file out.',
        winners.file_path, losers.file_name, sources.state_fips, sources.year, sources.unbeaten_fips
    ) as problem
from {{ ref('source_overlaps') }} as sources
inner join files as winners on sources.winning_file_id = winners.file_id
inner join files as losers on sources.file_id = losers.file_id
where sources.unbeaten_fips is not null
