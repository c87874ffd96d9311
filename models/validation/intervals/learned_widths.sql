with percentiles as (
    select * from {{ ref('error_percentiles') }}
),

all_sizes as (
    select * from percentiles
    where own_size_class is null
),

five_years as (
    select
        method,
        launch_year,
        level,
        part,
        -- The latest five years say most about the next five. But a census may redraw the races, which inflates a
        -- whole period, so they take the calmest of the three.
        if(level = 'county_race', min(error_80), arg_max(error_80, earlier_launch_year)) as error_80,
        min(n) < 10 as has_too_few,
        sum(n) as error_count
    from all_sizes
    where horizon = 5
    group by method, launch_year, level, part
),

-- Under ten counties have no percentile to speak of. Student's t on the errors per year of all launches stands in.
few_counties as (
    select
        method,
        launch_year,
        level,
        part,
        [3.078, 1.886, 1.638, 1.533, 1.476, 1.440, 1.415, 1.397, 1.383][least(five_years.error_count, 9)::int]
        * sqrt(sum(all_sizes.squares_a_year) / sum(all_sizes.n)) as width_a_year
    from all_sizes
    inner join five_years using (method, launch_year, level, part)
    where five_years.has_too_few
    group by method, launch_year, level, part, five_years.error_count
),

-- How errors grow: each horizon against five years, within the latest launch that has reached it.
growth as (
    select
        longer.method,
        longer.launch_year,
        longer.level,
        longer.part,
        longer.horizon,
        max(coalesce(longer.error_80 / nullif(shorter.error_80, 0), 1)) over (
            partition by longer.method, longer.launch_year, longer.level, longer.part order by longer.horizon
        ) as multiple
    from all_sizes as longer
    inner join all_sizes as shorter using (method, launch_year, level, part, earlier_launch_year)
    where
        longer.earlier_launch_year + longer.horizon = longer.launch_year
        and shorter.horizon = 5
        and longer.level != 'county_race'
),

-- Shares of races have strayed like a random walk.
horizons as (
    select * from growth
    union all
    select
        method,
        launch_year,
        five_years.level,
        five_years.part,
        growth.horizon,
        sqrt(growth.horizon / 5) as multiple
    from five_years
    inner join growth using (method, launch_year)
    where five_years.level = 'county_race' and growth.level = 'county'
),

size_classes as (
    select size_class from {{ ref('county_sizes') }}
    union all
    select 'All'
),

latest_by_size as (
    select * rename (own_size_class as size_class) from percentiles
    where level = 'county_age' and earlier_launch_year = launch_year - 5 and n >= 30
)

select
    method,
    launch_year,
    level,
    part,
    size_class,
    list(
        coalesce(
            few_counties.width_a_year * horizons.horizon,
            coalesce(latest_by_size.error_80, five_years.error_80) * horizons.multiple
        ) order by horizons.horizon
    ) as widths
from horizons
inner join size_classes on (size_classes.size_class != 'All') = (horizons.level = 'county_age')
inner join five_years using (method, launch_year, level, part)
left join few_counties using (method, launch_year, level, part)
left join latest_by_size using (method, launch_year, level, part, size_class)
group by all
