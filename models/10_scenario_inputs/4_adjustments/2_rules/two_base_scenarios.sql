-- A rule: it catches a what-if whose adjustments name more than one base scenario. A what-if adds to just one base.
-- One row for each such what-if. Its message names two of the bases, and a line that gives the second.

select
    format(
        '{}: scenario "{}" has the bases {} and {}. Give each a scenario of its own.',
        arg_max(source_line, base_scenario), scenario, min(base_scenario), max(base_scenario)
    ) as problem
from {{ ref('adjustment_rows') }}
group by scenario
having min(base_scenario) != max(base_scenario)
