-- Carries the widths of the tested horizons (5, 10, 15 or more years) to every year that needs an interval.
-- Up to the longest tested horizon, a width lies on straight lines between them, from zero in the launch year.
-- Past that horizon it grows as the horizon to the power 0.75, and is marked `is_extrapolated`.
-- One row for each method, launch year, year, level, part and size class.
-- `level` is county, county_age or county_race, and `part` is 'All', an age_start or a race.
-- Only age groups differ by size class, which is a range of county populations. Other rows have the class 'All'.
-- A total's or a race's width is for an error scale of 1, which each county's own scale later multiplies.
-- With widths of 0.03, 0.05 and 0.08 after 5, 10 and 15 years, 7 years give 0.038, and 30 give 0.08 × 2^0.75 = 0.135.

-- The main launch's published years, and the years in which any launch can be scored.
with years as (
    select
        launch_year,
        year
    from {{ ref('published_years') }}
    union
    select
        launch_year,
        launch_year + unnest({{ tested_horizons() }})
    from {{ ref('launches') }}
),

-- `learned.widths` lists the widths after 5 years, 10 years and so on. With a zero in front, it starts at the launch.
horizons as (
    select
        learned.*,
        years.year,
        years.year - years.launch_year as horizon,
        5 * len(learned.widths) as longest_tested_horizon,
        [0] || learned.widths as widths_from_launch
    from {{ ref('learned_widths') }} as learned
    inner join years on learned.launch_year = years.launch_year
),

-- The tested widths on either side of each year. A list's first index is 1, and its last is -1.
with_tested_widths as (
    select
        *,
        widths_from_launch[horizon // 5 + 1] as width_before,
        widths_from_launch[horizon // 5 + 2] as width_after,
        widths_from_launch[-1] as last_width
    from horizons
)

select
    method,
    launch_year,
    year,
    level,
    part,
    size_class,
    case
        when horizon < longest_tested_horizon then width_before + (width_after - width_before) * (horizon % 5) / 5
        else last_width * (horizon / longest_tested_horizon) ** {{ widening_power() }}
    end as width,
    horizon > longest_tested_horizon as is_extrapolated
from with_tested_widths
