-- Notes which population files were set aside where several files cover the same state and year, and which files were
-- used instead. The user then knows where the history's figures come from.
-- One row for each pair of layouts (kinds of file), one set aside and one used.
-- It concerns each state where they overlap.

with files as (
    select * from {{ ref('input_files') }}
),

-- source_overlaps has a row for each file, state and year. `winning_file_id` is the file that is used instead. It is
-- null if this file is itself used, and the join then drops the row.
overlaps_by_layout as (
    select
        {{ first_few('set_aside.file_name', 'file', worst_by='labels.launch_population', most=1) }} as files_set_aside,
        {{ first_few('used.file_name', 'file', worst_by='labels.launch_population', most=1) }} as files_used,
        {{ first_few('labels.place_name', 'state', worst_by='labels.launch_population') }} as states,
        min(sources.year) as first_year,
        max(sources.year) as last_year,
        list(distinct {{ concern(area='sources.state_fips') }}) as concerns
    from {{ ref('source_overlaps') }} as sources
    inner join files as set_aside on sources.file_id = set_aside.file_id
    inner join files as used on sources.winning_file_id = used.file_id
    inner join {{ ref('place_labels') }} as labels on sources.state_fips = labels.area
    group by set_aside.layout, used.layout
)

select
    'source_overlap' as check_name,
    'info' as severity,
    format(
        'Several population files cover {} in {}. The population history uses {} there, rather than {}.',
        states, {{ span_of_years('first_year', 'last_year') }}, files_used, files_set_aside
    ) as detail,
    concerns
from overlaps_by_layout
