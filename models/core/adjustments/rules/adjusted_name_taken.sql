select
    format(
        '{}: scenario "{}" exists already. Give the new one a name of its own, and write that one under base_scenario.',
        given.place, given.scenario
    ) as problem
from {{ ref('adjustment_rows') }} as given
semi join {{ ref('base_scenarios') }} as names on lower(given.scenario) = lower(names.scenario)
