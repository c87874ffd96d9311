-- A rule: it catches an adjustment for the launch year or earlier. Those years are already observed.
-- At most one row, with the `problem` of the first such adjustment.

with problems as (
    select
        given.source_line,
        format(
            '{0}: this adjustment is for {1}, but the population is already observed through the launch year, {2}. '
            || 'Give a year after {2}, or remove the row.',
            given.source_line, given.year, timeline.launch_year
        ) as problem
    from {{ ref('adjustment_rows') }} as given
    inner join {{ ref('timeline') }} as timeline on given.year <= timeline.launch_year
)

{{ worst_problem(problems='problems', worst_first=first_in_file(), counted='source_line', noun='row') }}
