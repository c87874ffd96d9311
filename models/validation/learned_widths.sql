with errors as (
    select * from {{ ref('known_errors') }}
),

-- The ceil(0.8 (n + 1))-th smallest of n errors is exceeded by one more error at most a fifth of the time.
percentiles as (
    select
        method,
        launch_year,
        level,
        age_start,
        earlier_launch_year,
        horizon,
        if(grouping(size_class) = 1, null, size_class) as own_size_class,
        count(*) as n,
        list_sort(list(error))[ceil(0.8 * (count(*) + 1))::int] as error_80
    from errors
    group by method, launch_year, level, age_start, earlier_launch_year, horizon, rollup(size_class)
),

-- How large errors are: the latest five years say most about the next five.
latest as (
    select * from percentiles
    where earlier_launch_year = launch_year - 5
),

-- How errors grow: each horizon against five years, within the latest launch that has reached it.
growth as (
    select
        longer.method,
        longer.launch_year,
        longer.level,
        longer.age_start,
        longer.horizon,
        shorter.n,
        max(coalesce(longer.error_80 / nullif(shorter.error_80, 0), 1)) over (
            partition by longer.method, longer.launch_year, longer.level, longer.age_start order by longer.horizon
        ) as multiple
    from percentiles as longer
    inner join percentiles as shorter using (method, launch_year, level, age_start, earlier_launch_year)
    where
        longer.earlier_launch_year + longer.horizon = longer.launch_year
        and shorter.horizon = 5
        and longer.own_size_class is null
        and shorter.own_size_class is null
),

-- Under ten areas have no percentile to speak of, and states err together, so that one period says little.
-- For them, Student's t on the errors per year of all three launches stands in.
too_few as (
    select * from growth
    where n < 10 or level = 'state'
),

few_areas as (
    select
        method,
        launch_year,
        level,
        age_start,
        [3.078, 1.886, 1.638, 1.533, 1.476, 1.440, 1.415, 1.397, 1.383][
            least(count(distinct row(area, earlier_launch_year)), 9)
        ] * sqrt(avg((error / horizon) ** 2)) as width_per_year
    from errors
    semi join too_few using (method, launch_year, level, age_start)
    group by method, launch_year, level, age_start
),

size_classes as (
    select size_class from {{ ref('county_sizes') }}
    union all
    select 'All'
)

select
    growth.method,
    growth.launch_year,
    growth.level,
    growth.age_start,
    size_classes.size_class,
    list(
        coalesce(
            few_areas.width_per_year * growth.horizon,
            coalesce(own_size.error_80, all_sizes.error_80) * growth.multiple
        ) order by growth.horizon
    ) as widths
from growth
inner join size_classes on (size_classes.size_class = 'All') = (growth.level in ('state', 'nation'))
inner join latest as all_sizes using (method, launch_year, level, age_start)
left join few_areas using (method, launch_year, level, age_start)
left join latest as own_size
    on
        growth.method = own_size.method
        and growth.launch_year = own_size.launch_year
        and growth.level = own_size.level
        and growth.age_start = own_size.age_start
        and size_classes.size_class = own_size.own_size_class
        and own_size.n >= 30
where all_sizes.own_size_class is null
group by all
