-- A rule: it catches a what-if whose adjustments name more than one base scenario. A what-if adds to just one base.
-- At most one row, for the first such what-if. Its `problem` names two of the bases, and a line that gives the second.

with problems as (
    select
        scenario,
        format(
            '{}: the what-if "{}" has more than one base_scenario, including "{}" and "{}". A what-if can change only '
            || 'one base scenario. Use one base_scenario, or give each base''s rows a different scenario name.',
            arg_max(source_line, base_scenario), scenario, min(base_scenario), max(base_scenario)
        ) as problem
    from {{ ref('adjustment_rows') }}
    group by scenario
    having min(base_scenario) != max(base_scenario)
)

{{ worst_problem(problems='problems', worst_first='scenario', counted='scenario', noun='what-if') }}
