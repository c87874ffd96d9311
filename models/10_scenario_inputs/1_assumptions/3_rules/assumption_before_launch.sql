-- Catches an assumed figure whose target year is before the launch year, when the projection has not yet started.
-- At most one row, with the `problem` of the first such figure that the build would apply.

with problems as (
    select
        given.source_line,
        format(
            '{0}: the year {1} is before the launch year, {2}, when the projection starts. '
            || 'Write {2} for a figure that applies from the start, or write a later year.',
            given.source_line, given.year, timeline.launch_year
        ) as problem
    from {{ ref('assumption_rows') }} as given
    inner join {{ ref('timeline') }} as timeline on given.year < timeline.launch_year
    where given.reason_skipped is null
)

{{ worst_problem(problems='problems', worst_first=first_in_file(), counted='source_line', noun='row') }}
