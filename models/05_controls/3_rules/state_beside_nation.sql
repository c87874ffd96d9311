-- A rule: catches a file in which one scenario controls both the nation (the area `All`) and single states.
-- One row, with a `problem`, for each such file and scenario.

select
    format(
        '{}: scenario "{}" has rows for the nation and for states. Keep one; counties may stand beside either.',
        file_path, scenario
    ) as problem
from {{ ref('control_rows') }}
where county_fips is null
group by file_path, scenario
having bool_or(area = 'All') and bool_or(area != 'All')
