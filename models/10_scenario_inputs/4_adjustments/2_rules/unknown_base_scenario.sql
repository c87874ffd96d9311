-- A rule: it catches an adjustment whose base is not past trends, nor any scenario of controls or assumptions.
-- `base_as_given` is what the user wrote, and `base_scenario` is the scenario that it matched.
-- One row for each such adjustment, with a message that lists the bases to choose from.

with known_bases as (
    select string_agg(scenario, ', ' order by scenario) as names from {{ ref('base_scenarios') }}
)

select
    format(
        '{}: base_scenario "{}" is not among the controls or assumptions. Choose from {}.',
        given.source_line, given.base_as_given, known_bases.names
    ) as problem
from {{ ref('adjustment_rows') }} as given
cross join known_bases
where given.base_scenario is null
