select
    if(
        min(scenario) = max(scenario),
        format(
            '{}: scenario "{}" has the bases {} and {}. Give each a scenario of its own.',
            arg_max(place, base_scenario), min(scenario), min(base_scenario), max(base_scenario)
        ),
        format(
            '{}: scenario "{}" is also written "{}". Spell it one way.',
            arg_max(place, scenario), max(scenario), min(scenario)
        )
    ) as problem
from {{ ref('adjustment_rows') }}
group by lower(scenario)
having min(base_scenario) != max(base_scenario) or min(scenario) != max(scenario)
