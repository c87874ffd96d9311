select
    past.* exclude (lower_80, upper_80),
    areas.size_class,
    {{ interval_bounds('past.projected', 'widths.width') }},
    widths.is_extrapolated
from {{ ref('past_areas') }} as past
inner join
    {{ ref('method_launches') }} as launches
    on past.method = launches.method and past.launch_year = launches.launch_year
inner join {{ ref('launch_areas') }} as areas on past.launch_year = areas.launch_year and past.area = areas.area
left join {{ ref('interval_widths') }} as widths
    on
        past.method = widths.method
        and past.launch_year = widths.launch_year
        and past.year = widths.year
        and past.level = widths.level
        and coalesce(past.age_start, -1) = widths.age_start
        and areas.size_class = widths.size_class
-- A launch that was shared out from a parent county has seen the future, through the shares.
where launches.is_backtest and not areas.is_shared_out
