-- The counts of measures/ that set no county's level, each with the reason. An earlier count of a place that has a
-- later one is not listed, since it serves the backtests and the range.
-- One row for each measure, area and year. `has_other_count` says whether the area has a count that can be used.

with counts as (
    select * from {{ ref('measure_rows') }}
    where counted is not null
),

usable as (
    select
        measure,
        source_fips as area,
        year
    from {{ ref('measure_counts') }}
    semi join {{ ref('timeline') }} using (launch_year)
),

codes as (
    select * from {{ counties_by_code() }} as known
),

counted_counties as (
    select distinct
        usable.measure,
        codes.county_fips
    from usable
    inner join codes on usable.area = codes.source_fips
    where length(usable.area) = 5
),

-- What the counties of each counted place have.
places as (
    select
        counts.measure,
        counts.area,
        counts.year,
        bool_or(checks.predicted > 0) as has_prediction,
        bool_and(counted_counties.county_fips is not null) as are_counties_counted
    from counts
    inner join codes on counts.area = codes.source_fips
    left join counted_counties
        on counts.measure = counted_counties.measure and codes.county_fips = counted_counties.county_fips
    left join {{ ref('measure_count_checks') }} as checks
        on
            counts.measure = checks.measure
            and counts.year = checks.year
            and checks.area = if(length(counts.area) = 2, counts.area, codes.county_fips)
    group by all
),

judged as (
    select
        counts.*,
        (measure, area) in (select (others.measure, others.area) from usable as others) as has_other_count,
        case
            when counts.is_spare_column then 'spare column'
            when not counts.has_rates then 'no rates'
            when counts.is_unknown then 'unknown county'
            when places.area is null then 'other state'
            when year > timeline.launch_year then 'after the launch'
            when year < timeline.first_year then 'before the history'
            when length(area) = 2 and places.are_counties_counted then 'counties counted'
            when usable.year is not null and counts.counted > 0 and places.has_prediction is not true
                then 'nobody predicted'
        end as reason
    from counts
    left join places using (measure, area, year)
    left join usable using (measure, area, year)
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
from judged
where reason is not null
