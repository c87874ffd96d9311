-- The counts of measures/ that scale no county's rates, each with the `reason`, so that findings can tell the user.
-- An earlier count of a place that has a later one is not listed, since it serves the backtests and the bounds.
-- One row for each measure, area and year. The area is a county's code, of five digits, or a state's, of two.
-- `has_other_count` says whether the main launch takes any count of that measure for the area.

with counts as (
    select * from {{ ref('measure_rows') }}
    where counted is not null
),

main_launch_counts as (
    select
        measure,
        source_fips as area,
        year
    from {{ ref('measure_counts') }}
    semi join {{ ref('timeline') }} using (launch_year)
),

-- The published counties (county_fips) that each county's or state's code (source_fips) stands for.
codes as (
    select * from {{ counties_by_code() }} as known
),

counties_with_own_count as (
    select distinct
        main_launch_counts.measure,
        codes.county_fips
    from main_launch_counts
    inner join codes on main_launch_counts.area = codes.source_fips
    where length(main_launch_counts.area) = 5
),

-- For each count of a place in the build: whether the rates predict anyone there, and whether all of the place's
-- counties have counts of their own.
places as (
    select
        counts.measure,
        counts.area,
        counts.year,
        bool_or(checks.predicted > 0) as has_prediction,
        bool_and(own.county_fips is not null) as are_all_counties_counted
    from counts
    inner join codes on counts.area = codes.source_fips
    left join counties_with_own_count as own on counts.measure = own.measure and codes.county_fips = own.county_fips
    left join {{ ref('measure_count_checks') }} as checks
        on
            counts.measure = checks.measure
            and counts.year = checks.year
            and checks.area = if(length(counts.area) = 2, counts.area, codes.county_fips)
    group by all
),

with_reasons as (
    select
        counts.*,
        (measure, area) in (select (others.measure, others.area) from main_launch_counts as others) as has_other_count,
        case
            -- The count is in a column that no rates go with, in a file whose other columns are used.
            when counts.is_spare_column then 'spare column'
            -- The measure has no rates to scale.
            when not counts.has_rates then 'no rates'
            -- The code is in a state of the build, but is no county of the history.
            when counts.is_unknown then 'unknown county'
            -- The code stands for no published county, so it is outside the build's states.
            when places.area is null then 'other state'
            when year > timeline.launch_year then 'after the launch'
            when year < timeline.first_year then 'before the history'
            -- A state's count serves only the counties that have no count of their own.
            when length(area) = 2 and places.are_all_counties_counted then 'counties counted'
            -- No scale can turn a prediction of zero into the count.
            when main_launch_counts.year is not null and counts.counted > 0 and places.has_prediction is not true
                then 'nobody predicted'
        end as reason
    from counts
    left join places using (measure, area, year)
    left join main_launch_counts using (measure, area, year)
    cross join {{ ref('timeline') }} as timeline
)

select
    measure,
    area,
    year,
    source_line,
    counted,
    has_other_count,
    reason
from with_reasons
where reason is not null
