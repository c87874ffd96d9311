-- The width of an interval five years after the launch, chosen from the percentiles of recent past errors.
-- For a total or a race, it is the width at an error scale of 1, which each county's own scale later multiplies.
-- One row for each method, launch year, level, part and size class.
-- `level` is county, county_age or county_race, and `part` is 'All', an age_start or a race.
-- Only age groups differ by size class, which is a range of county populations. Other rows have the class 'All'.

-- Fewer counties than this give no percentile to speak of. Student's t on the errors per year stands in.
{% set fewest_counties = 10 %}
-- The 90th percentile of Student's t, which bounds the middle 80%, for 1 to 9 degrees of freedom.
{% set students_t = [3.078, 1.886, 1.638, 1.533, 1.476, 1.440, 1.415, 1.397, 1.383] %}
-- A size class with fewer counties than this takes the percentile of all counties.
-- Both least numbers of counties are judgments.
{% set fewest_counties_in_class = 30 %}

-- The interval runs that started in the 15 years (recent_years) before the launch. error_80 is the 80th percentile of
-- one run's error_count absolute errors, `horizon` years after its earlier_launch_year.
with recent_percentiles as (
    select * from {{ ref('error_percentiles') }}
    where launch_year - earlier_launch_year <= {{ recent_years() }}
),

-- A null only_size_class marks the percentiles of all counties together.
all_sizes as (
    select
        method,
        launch_year,
        level,
        part,
        -- Totals and ages take the latest launch, since the last five years say most about the next five. Races take
        -- the lowest percentile, since a census that changes the race categories inflates all errors of its time.
        arg_min(error_80, if(level = 'county_race', error_80, -earlier_launch_year)) filter (where horizon = 5)
            as percentile,
        min(error_count) filter (where horizon = 5) < {{ fewest_counties }} as has_too_few_counties,
        -- One degree of freedom for each five-year error, up to the end of the list above.
        least(sum(error_count) filter (where horizon = 5), {{ students_t | length }})::int as degrees_of_freedom,
        -- This is t × 5 years × the root mean square of the errors per year (error / horizon), at all horizons.
        {{ students_t }}[degrees_of_freedom]
        * 5 * sqrt(sum(sum_of_squared_yearly_errors) / sum(error_count)) as students_t_width
    from recent_percentiles
    where only_size_class is null
    group by method, launch_year, level, part
),

-- Each age group's latest five-year percentile, in the size classes that have enough counties.
-- A run from five years before the launch has errors at that horizon only.
ages_by_size as (
    select
        method,
        launch_year,
        level,
        part,
        only_size_class as size_class,
        error_80
    from recent_percentiles
    where
        level = 'county_age'
        and earlier_launch_year = launch_year - 5
        and error_count >= {{ fewest_counties_in_class }}
),

size_classes as (
    select size_class from {{ ref('county_sizes') }}
    union all
    select 'All'
)

select
    method,
    launch_year,
    level,
    part,
    size_class,
    all_sizes.has_too_few_counties,
    case
        when all_sizes.has_too_few_counties then all_sizes.students_t_width
        else coalesce(ages_by_size.error_80, all_sizes.percentile)
    end as width
from all_sizes
-- An age group gets a row for each real size class. A total or a race gets only the row 'All'.
inner join size_classes on (size_classes.size_class != 'All') = (all_sizes.level = 'county_age')
left join ages_by_size using (method, launch_year, level, part, size_class)
-- The flag is null where no five-year error is known, and then there is no interval.
where all_sizes.has_too_few_counties is not null
