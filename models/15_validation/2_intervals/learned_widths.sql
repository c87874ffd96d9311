-- The widths at every tested horizon: the five-year width, times the growth of past errors with the horizon.
-- One row for each method, launch year, level, part and size class.
-- `level` is county, county_age or county_race, and `part` is 'All', an age_start or a race.
-- `widths` is a list of the widths after 5, 10, 15 and any more years, as far as past errors reach.
-- Only age groups differ by size class, which is a range of county populations. Other rows have the class 'All'.
-- If the five-year width is 0.032, and past errors after 15 years were 2.5 times those after 5, the third width is
-- 0.08.

-- The 80th percentile of errors (error_80) over counties of all sizes, for each earlier launch and horizon.
with percentiles as (
    select * from {{ ref('error_percentiles') }}
    where only_size_class is null and level != 'county_race'
),

-- Up to 15 years: a horizon's percentile over the five-year one, in the latest launch that has reached that horizon.
-- recent_years() is that 15. The ratio is 1 if a percentile is missing, or the five-year one is zero.
short_horizons as (
    select
        method,
        launch_year,
        part,
        longer.horizon,
        coalesce(longer.error_80 / nullif(shorter.error_80, 0), 1) as ratio_to_five_years
    from percentiles as longer
    inner join percentiles as shorter using (method, launch_year, part, earlier_launch_year)
    where
        earlier_launch_year + longer.horizon = launch_year
        and shorter.horizon = 5
        and longer.horizon <= {{ recent_years() }}
),

-- Past 15 years: a horizon's percentile over that of five years less, averaged over all launches that have reached it.
-- Few launches are that old, and one launch's first five years may have been its worst. A width may not shrink here.
long_horizons as (
    select
        method,
        launch_year,
        part,
        longer.horizon,
        greatest(geomean(nullif(longer.error_80, 0) / nullif(shorter.error_80, 0)), 1) as ratio_to_horizon_before
    from percentiles as longer
    inner join percentiles as shorter using (method, launch_year, part, earlier_launch_year)
    where longer.horizon = shorter.horizon + 5 and longer.horizon > {{ recent_years() }}
    group by all
),

all_horizons as (
    select * from short_horizons
    union all by name
    select * from long_horizons
),

-- Each horizon's multiple of the five-year width: the largest short ratio so far, times all the long ratios so far.
-- Taking the largest keeps a width from shrinking as the horizon grows.
growth as (
    select
        method,
        launch_year,
        part,
        horizon,
        max(ratio_to_five_years) over so_far * product(coalesce(ratio_to_horizon_before, 1)) over so_far as multiple
    from all_horizons
    window so_far as (partition by method, launch_year, part order by horizon)
)

select
    five_years.method,
    five_years.launch_year,
    five_years.level,
    five_years.part,
    five_years.size_class,
    list(
        five_years.width * case
            -- With too few counties for percentiles, a width grows in proportion to the horizon.
            when five_years.has_too_few_counties then growth.horizon / 5
            -- A race's share widens like a random walk.
            when five_years.level = 'county_race' then sqrt(growth.horizon / 5)
            else growth.multiple
        end order by growth.horizon
    ) as widths
from {{ ref('five_year_widths') }} as five_years
-- An age group has its own growth. A race takes only its list of tested horizons from the totals.
inner join growth
    on
        five_years.method = growth.method
        and five_years.launch_year = growth.launch_year
        and growth.part = if(five_years.level = 'county_age', five_years.part, 'All')
group by all
