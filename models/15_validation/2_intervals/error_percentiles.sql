-- The 80th percentile of the counties' past errors, which is the raw material of an 80% interval's width.
-- One row for each method, launch year, level, part, earlier launch year, horizon and size class.
-- `level` is county, county_age or county_race, and `part` is 'All', an age_start or a race.
-- The errors are those of the interval run from earlier_launch_year, `horizon` years on, as known in launch_year. Each
-- is an absolute log error, which for a total or a race was divided by the size expected of it.
-- `only_size_class` is a range of county populations for an age group, and 'All' for a total or a race. A further row,
-- in which it is null, holds the counties of all sizes together.

{% set coverage = 0.8 %}

select
    method,
    launch_year,
    level,
    part,
    earlier_launch_year,
    horizon,
    if(grouping(size_class) = 1, null, size_class) as only_size_class,
    count(*) as error_count,
    -- Of n errors, a new error exceeds the ceil(0.8 × (n + 1))-th smallest at most a fifth of the time.
    -- Of 14 errors, that is the 12th. With fewer than 4 there is no such error, and error_80 is null.
    list_sort(list(error))[ceil({{ coverage }} * (count(*) + 1))::int] as error_80,
    -- A build with too few counties for a percentile uses this instead.
    sum((error / horizon) ** 2) as sum_of_squared_yearly_errors
from {{ ref('scaled_errors') }}
group by method, launch_year, level, part, earlier_launch_year, horizon, rollup(size_class)
