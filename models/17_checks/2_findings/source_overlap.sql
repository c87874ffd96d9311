-- Notes which population files were set aside where several files cover the same state and year, and which files were
-- used instead. The user then knows where the history's figures come from.
-- One row for each pair of layouts (kinds of file), one set aside and one used.
-- It concerns each state where they overlap.
-- The macro one_and_others lists up to three names, or else gives the first name and how many more there are.

with files as (
    select * from {{ ref('input_files') }}
),

-- source_overlaps has a row for each file, state and year. `winning_file_id` is the file that is used instead. It is
-- null if this file is itself used, and the join then drops the row.
overlaps_by_layout as (
    select
        {{ one_and_others('set_aside.file_name') }} as files_set_aside,
        {{ one_and_others('used.file_name') }} as files_used,
        count(distinct sources.state_fips) as state_count,
        min(sources.year) as first_year,
        max(sources.year) as last_year,
        list(distinct {{ concern(area='sources.state_fips') }}) as concerns
    from {{ ref('source_overlaps') }} as sources
    inner join files as set_aside on sources.file_id = set_aside.file_id
    inner join files as used on sources.winning_file_id = used.file_id
    group by set_aside.layout, used.layout
)

select
    'source_overlap' as check_name,
    'info' as severity,
    format(
        '{} gives way to {} in {} state(s), {} to {}.',
        files_set_aside, files_used, state_count, first_year, last_year
    ) as detail,
    concerns
from overlaps_by_layout
