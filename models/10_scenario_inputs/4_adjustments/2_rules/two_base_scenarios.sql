-- A what-if adds to one base scenario, so its rows may not name two.

select
    format(
        '{}: scenario "{}" has the bases {} and {}. Give each a scenario of its own.',
        arg_max(source_line, base_scenario), scenario, min(base_scenario), max(base_scenario)
    ) as problem
from {{ ref('adjustment_rows') }}
group by scenario
having min(base_scenario) != max(base_scenario)
