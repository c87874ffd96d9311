-- A rule: it catches an adjustment whose base is not past trends, nor any scenario of controls or assumptions.
-- `base_as_given` is what the user wrote, and `base_scenario` is the scenario that it matched.
-- At most one row, for the first such adjustment. Its `problem` lists the bases to choose from.

with known_bases as (
    select string_agg(scenario, ', ' order by scenario) as names from {{ ref('base_scenarios') }}
),

problems as (
    select
        given.source_line,
        format(
            '{}: the base_scenario "{}" is not a scenario that a what-if can change. Leave base_scenario empty to use '
            || 'past trends, or choose from {}.',
            given.source_line, given.base_as_given, known_bases.names
        ) as problem
    from {{ ref('adjustment_rows') }} as given
    cross join known_bases
    where given.base_scenario is null
)

{{ worst_problem(problems='problems', worst_first=first_in_file(), counted='source_line', noun='row') }}
