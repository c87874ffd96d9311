-- Rule: a file that supersedes another in a state and year must have all of that file's counties. Only the winning file
-- is used there, so any other county would be lost.
-- One row for each superseded file, state and year that has such a county. `uncovered_fips` is the first of them.

select
    format(
        '{}: overlaps {} in state {} in {}, but lacks its county {}. Give the whole state, or leave the file out.',
        winning_files.file_path, superseded_files.file_name, sources.state_fips, sources.year, sources.uncovered_fips
    ) as problem
from {{ ref('source_overlaps') }} as sources
inner join {{ ref('input_files') }} as winning_files on sources.winning_file_id = winning_files.file_id
inner join {{ ref('input_files') }} as superseded_files on sources.file_id = superseded_files.file_id
where sources.uncovered_fips is not null
