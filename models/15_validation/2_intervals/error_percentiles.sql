-- The ceil(0.8 (n + 1))-th smallest of n errors is exceeded by one more error at most a fifth of the time.
select
    method,
    launch_year,
    level,
    part,
    earlier_launch_year,
    horizon,
    if(grouping(size_class) = 1, null, size_class) as own_size_class,
    count(*) as n,
    list_sort(list(error))[ceil(0.8 * (count(*) + 1))::int] as error_80,
    sum((error / horizon) ** 2) as squares_a_year
from {{ ref('scaled_errors') }}
group by method, launch_year, level, part, earlier_launch_year, horizon, rollup(size_class)
