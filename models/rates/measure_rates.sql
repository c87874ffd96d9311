-- Publishes each measure's rates in the main projection, before they are scaled to a county's count. The stored macro
-- measures_in reads this. Rates lie on a straight line between the years given, and hold outside them.
-- One row for each measure, rate_area, race, sex, five-year age group and year that has rates.
-- A rate is the measure for each person or household, such as 0.8 workers a person. `rate_of` in rates.measure_counties
-- says which. Rates that were given with no year go under the launch year.

select
    measure,
    rate_area,  -- the places whose rates apply, narrowest first, such as "20161 20 All"
    race,
    sex,
    age_start,
    year,
    earlier_year,  -- the previous and the next year that have rates, if any
    later_year,
    rate_0,  -- the rates at the group's first to fifth single age
    rate_1,
    rate_2,
    rate_3,
    rate_4,
    is_divided  -- whether those five differ
from {{ ref('measure_schedules') }}
semi join {{ ref('timeline') }} using (launch_year)
order by all
