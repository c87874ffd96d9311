with percentiles as (
    select * from {{ ref('error_percentiles') }}
    where own_size_class is null and level != 'county_race'
),

-- How errors grow: each horizon against five years, within the latest launch that has reached it.
growth as (
    select
        method,
        launch_year,
        part,
        longer.horizon,
        max(coalesce(longer.error_80 / nullif(shorter.error_80, 0), 1))
            over (partition by method, launch_year, part order by longer.horizon) as multiple
    from percentiles as longer
    inner join percentiles as shorter using (method, launch_year, part, earlier_launch_year)
    where earlier_launch_year + longer.horizon = launch_year and shorter.horizon = 5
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
