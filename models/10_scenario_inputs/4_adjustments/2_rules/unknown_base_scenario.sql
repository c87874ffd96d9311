with known as (
    select string_agg(scenario, ', ' order by scenario) as names from {{ ref('base_scenarios') }}
)

select
    format(
        '{}: base_scenario "{}" is not among the controls or assumptions. Choose from {}.',
        given.source_line, given.base_as_given, known.names
    ) as problem
from {{ ref('adjustment_rows') }} as given
cross join known
where given.base_scenario is null
