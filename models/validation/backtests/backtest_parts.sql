with backtests as (
    select * from {{ ref('method_launches') }}
    where is_backtest
),

past as (
    select
        past.*,
        traits.size_class,
        traits.growth_tenth,
        traits.is_shared_out,
        if(past.level = 'county_age', traits.size_class, 'All') as widths_class
    from {{ ref('past_areas') }} as past
    semi join backtests using (method, launch_year)
    inner join {{ ref('launch_traits') }} as traits using (launch_year, county_fips)
    where past.year - past.launch_year <= (select timeline.backtest_horizon from {{ ref('timeline') }} as timeline)
),

scales as (
    select * from {{ ref('error_scales') }}
    where traits_year = launch_year
),

widths as (
    select * rename (size_class as widths_class) from {{ ref('share_widths') }}
),

with_widths as (
    select
        past.*,
        max(past.projected) over (partition by method, launch_year, year, county_fips) as whole,
        if(level = 'county', 0, widths.width * coalesce(scales.above, 1)) as share_width
    from past
    left join widths using (method, launch_year, year, level, part, widths_class)
    left join scales using (method, launch_year, county_fips, level, part)
)

select
    with_widths.* exclude (lower_80, upper_80, widths_class, share_width, whole),
    {{ interval_bounds('projected', 'county', 'share_width', upper_bound('whole', 'county.above')) }},
    county.is_extrapolated
from with_widths
left join {{ ref('county_widths') }} as county using (method, launch_year, year, county_fips)
