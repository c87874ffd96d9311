with files as (
    select * from {{ ref('input_files') }}
),

overlaps_by_layout as (
    select
        {{ one_and_others('losers.file_name') }} as loser_files,
        {{ one_and_others('winners.file_name') }} as winner_files,
        count(distinct sources.state_fips) as state_count,
        min(sources.year) as first_year,
        max(sources.year) as last_year,
        list(distinct {{ concern('sources.state_fips') }}) as concerns
    from {{ ref('source_overlaps') }} as sources
    inner join files as losers on sources.file_id = losers.file_id
    inner join files as winners on sources.winning_file_id = winners.file_id
    group by losers.layout, winners.layout
)

select
    'source_overlap' as check_name,
    'info' as severity,
    format(
        '{} gives way to {} in {} state(s), {} to {}.', loser_files, winner_files, state_count, first_year, last_year
    ) as detail,
    concerns
from overlaps_by_layout
