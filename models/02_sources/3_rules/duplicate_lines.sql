-- Rule: a SEER file must not repeat a line (the same county, year, race, origin, sex and age), or it would count those
-- people twice. Files of other layouts are checked as they are read.
-- At most one row, for the county and year with the most repeated lines.

with problems as (
    select
        sources.*,
        format(
            '{}: {} has {} in {}, so some people would be counted twice. '
            || 'Remove the duplicates, or download the file again.',
            files.file_path, {{ place_in_words('sources.source_fips') }},
            {{ count_of('sources.duplicate_lines', 'duplicate line') }}, sources.year
        ) as problem
    from {{ ref('source_counties') }} as sources
    inner join {{ ref('input_files') }} as files on sources.file_id = files.file_id
    where sources.duplicate_lines > 0
)

{{ worst_problem(
    problems='problems',
    worst_first='duplicate_lines desc',
    counted='source_fips',
    noun='county',
    plural='counties'
) }}
