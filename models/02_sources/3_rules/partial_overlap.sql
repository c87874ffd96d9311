-- Rule: a file that supersedes another in a state and year must have all of that file's counties. Only the winning file
-- is used there, so any other county would be lost.
-- At most one row, for the largest county that would be lost (`uncovered_fips`).

with problems as (
    select
        sources.*,
        format(
            '{}: this file replaces {} for {} in {}, but it has no rows for {}. That county would be lost. '
            || 'Add all of the state''s counties to this file, or leave the file out.',
            winning_files.file_path, superseded_files.file_name, {{ place_in_words('sources.state_fips') }},
            sources.year, {{ place_in_words('sources.uncovered_fips') }}
        ) as problem
    from {{ ref('source_overlaps') }} as sources
    inner join {{ ref('input_files') }} as winning_files on sources.winning_file_id = winning_files.file_id
    inner join {{ ref('input_files') }} as superseded_files on sources.file_id = superseded_files.file_id
    where sources.uncovered_fips is not null
)

{{ worst_problem(problems='problems', worst_first='uncovered_people desc', counted='state_fips', noun='state') }}
