-- Notes whether a measure's intervals allow for error in its rates, or only for error in the population. In the second
-- case the intervals are too narrow.
-- The macro measured_counties gives a row for each measure and county. Its `scale` is null if the county has no rates.
-- Its `width_after_ten_years` is how far the rates may drift in ten years, as a width, and is null if that is unknown.
-- The drift in percent is taken as 100 times the width.
-- One row for each measure. It concerns the whole build, with the median county's drift in percent as the value.

select
    'measure_error' as check_name,
    'info' as severity,
    if(
        count(width_after_ten_years) = 0,
        format(
            'The 80% ranges of {} allow for error in the population, but not for change in the rates, so they are '
            || 'probably too narrow. The build can measure that change if measures/ has counts from two different '
            || 'years for at least ten counties.',
            measure
        ),
        format(
            'The 80% ranges of {} allow for error in the population, and for the rates to change by about {:.0f}% in '
            || 'ten years.',
            measure, 100 * median(width_after_ten_years)
        )
    ) as detail,
    [{{ concern(value='100 * median(width_after_ten_years)') }}] as concerns
from {{ measured_counties() }}
where scale is not null
group by measure
