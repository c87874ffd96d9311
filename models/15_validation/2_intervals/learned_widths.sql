with percentiles as (
    select * from {{ ref('error_percentiles') }}
    where own_size_class is null and level != 'county_race'
),

-- How errors grow: each horizon against five years, within the latest launch that has reached it.
early as (
    select
        method,
        launch_year,
        part,
        longer.horizon,
        coalesce(longer.error_80 / nullif(shorter.error_80, 0), 1) as multiple
    from percentiles as longer
    inner join percentiles as shorter using (method, launch_year, part, earlier_launch_year)
    where
        earlier_launch_year + longer.horizon = launch_year
        and shorter.horizon = 5
        and longer.horizon <= {{ recent_years() }}
),

-- Few launches are older, and one's first five years may have been its worst. So each further step is their average.
late as (
    select
        method,
        launch_year,
        part,
        longer.horizon,
        greatest(geomean(nullif(longer.error_80, 0) / nullif(shorter.error_80, 0)), 1) as step
    from percentiles as longer
    inner join percentiles as shorter using (method, launch_year, part, earlier_launch_year)
    where longer.horizon = shorter.horizon + 5 and longer.horizon > {{ recent_years() }}
    group by all
),

growth as (
    select
        * exclude (multiple, step),
        max(multiple) over by_horizon * product(coalesce(step, 1)) over by_horizon as multiple
    from (
        select * from early
        union all by name
        select * from late
    ) as steps
    window by_horizon as (partition by method, launch_year, part order by horizon)
)

select
    first_widths.* exclude (width, has_too_few),
    list(
        first_widths.width * case
            when first_widths.has_too_few then growth.horizon / 5
            when first_widths.level = 'county_race' then sqrt(growth.horizon / 5)  -- like a random walk
            else growth.multiple
        end order by growth.horizon
    ) as widths
from {{ ref('five_year_widths') }} as first_widths
inner join growth
    on
        first_widths.method = growth.method
        and first_widths.launch_year = growth.launch_year
        and growth.part = if(first_widths.level = 'county_age', first_widths.part, 'All')
group by all
