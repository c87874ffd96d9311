-- A rule: catches a file in which one scenario controls both the nation (the area `All`) and single states.
-- At most one row, with the `problem` of the first such scenario.

with problems as (
    select
        scenario,
        format(
            '{}: scenario "{}" has control totals both for the nation and for single states. Keep either the national '
            || 'rows or the state rows. County rows may be combined with either.',
            file_path, scenario
        ) as problem
    from {{ ref('control_rows') }}
    where county_fips is null
    group by file_path, scenario
    having bool_or(area = 'All') and bool_or(area != 'All')
)

{{ worst_problem(problems='problems', worst_first='scenario', counted='scenario', noun='scenario') }}
