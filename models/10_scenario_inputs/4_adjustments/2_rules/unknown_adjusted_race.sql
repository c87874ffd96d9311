-- A rule: it catches an adjustment for a race that is not one of the history's race groups.
-- `race_label` is what the user wrote, and `race` is the group that it matched. A skipped adjustment is not checked.
-- At most one row, for the first such adjustment. Its `problem` lists the races to choose from.

with history_races as (
    select string_agg(distinct race, ', ' order by race) as names from {{ ref('state_cells') }}
),

problems as (
    select
        given.source_line,
        format(
            '{}: "{}" is not a race in the population history. Leave the race empty, or write one of these races: {}.',
            given.source_line, given.race_label, history_races.names
        ) as problem
    from {{ ref('adjustment_rows') }} as given
    cross join history_races
    where given.race_label is not null and given.race is null and given.reason_skipped is null
)

{{ worst_problem(problems='problems', worst_first=first_in_file(), counted='source_line', noun='row') }}
