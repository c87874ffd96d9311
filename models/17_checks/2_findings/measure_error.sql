select
    'measure_error' as check_name,
    'info' as severity,
    format('The ranges of {} ', measure) || if(
        count(width_after_ten_years) = 0,
        'allow only for the error in the people. That of its rates is unknown: counts at two dates would show it.',
        format('allow for a drift in its rates of about {:.0f}% in ten years.', 100 * median(width_after_ten_years))
    ) as detail,
    [{{ concern(value='100 * median(width_after_ten_years)') }}] as concerns
from {{ measured_counties() }}
where scale is not null
group by measure
