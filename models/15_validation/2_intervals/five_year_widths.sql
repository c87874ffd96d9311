with percentiles as (
    select * from {{ ref('error_percentiles') }}
    where launch_year - earlier_launch_year <= {{ recent_years() }}
),

all_sizes as (
    select
        method,
        launch_year,
        level,
        part,
        -- The latest five years say most about the next five. But a census may redraw the races, which inflates a
        -- whole period, so they take the calmest of the three.
        arg_min(error_80, if(level = 'county_race', error_80, -earlier_launch_year)) filter (where horizon = 5)
            as percentile,
        -- Under ten counties have no percentile to speak of. Student's t on the errors per year stands in.
        min(n) filter (where horizon = 5) < 10 as has_too_few,
        least(sum(n) filter (where horizon = 5), 9)::int as freedom,
        [3.078, 1.886, 1.638, 1.533, 1.476, 1.440, 1.415, 1.397, 1.383][freedom]
        * 5 * sqrt(sum(squares_a_year) / sum(n)) as students
    from percentiles
    where own_size_class is null
    group by method, launch_year, level, part
),

latest_by_size as (
    select * rename (own_size_class as size_class) from percentiles
    where level = 'county_age' and earlier_launch_year = launch_year - 5 and n >= 30
),

size_classes as (
    select size_class from {{ ref('county_sizes') }}
    union all
    select 'All'
)

select
    method,
    launch_year,
    level,
    part,
    size_class,
    has_too_few,
    if(has_too_few, students, coalesce(latest_by_size.error_80, percentile)) as width
from all_sizes
inner join size_classes on (size_classes.size_class != 'All') = (all_sizes.level = 'county_age')
left join latest_by_size using (method, launch_year, level, part, size_class)
where has_too_few is not null
