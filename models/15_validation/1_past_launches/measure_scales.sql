-- Scales each measure's rates so that they give a county's latest count, and says how uncertain the rates are.
-- If the rates give a labor force of 1,000 and the count is 1,100, the scale is 1.1.
-- One row for each launch year, measure and county.
--   rate_of, rate_area     What the rates apply to, such as people or households, and whose rates the county takes.
--   count_year, scale      The year of the count, and count / what the rates give then. With no count, null and 1.
--   is_states_count        The count is a share of the state's count, and not the county's own.
--   tied_year              The year from which the rates' error grows: the count's, or else the launch year.
--   level_width            The width of the error that unscaled rates have from the start. It is 0 with a count.
--   width_after_ten_years  The width of the rates' drift in ten years. Either width is null if it is unknown.

-- A percentile of fewer counties than this is not used. The number is a judgment.
{% set fewest_counties = 10 %}

-- measure_counts has the counts that each launch uses: a place's latest up to the launch, and at most one earlier one.
with count_years as (
    select distinct
        launch_year,
        year
    from {{ ref('measure_counts') }}
),

-- The people in the years of the counts. The macro at_launch_rates wants bounds, and observed people have none.
observed_cells as (
    select
        count_years.launch_year,
        year,
        cells.cell_id,
        cells.population,
        null::double as lower_80,
        null::double as upper_80
    from {{ ref('count_year_cells') }} as cells
    inner join count_years using (year)
),

-- The macro multiplies the people by each measure's rates. In its result, `people` is that product for an age group.
expected_by_age as (
    {{ at_launch_rates('observed_cells', 'launch_year, year', 'count_years') }}
),

-- What the unscaled rates give in each county. It is also the county's `weight` when a count is shared out.
expected_by_county as (
    select
        launch_year,
        measure,
        year,
        county_fips,
        sum(people) as expected,
        expected as weight
    from expected_by_age
    group by launch_year, measure, year, county_fips
),

-- A count for a state, or for a county with older borders, is shared among the published counties.
-- The shares follow `weight`. counties_by_code() lists the counties that each source_fips stands for, and
-- `is_shared_out` marks a count that went to more than one. A state's count goes only to counties with no other.
count_shares as (
    {{ on_published_counties(
        counts=ref('measure_counts'),
        figure='counted',
        weights='expected_by_county',
        keys='launch_year, measure, year',
        members=counties_by_code()
    ) }}
),

county_counts as (
    select
        launch_year,
        measure,
        year,
        county_fips,
        sum(counted) as counted,
        -- A state's code has two digits.
        bool_or(length(source_fips) = 2 and is_shared_out) as is_states_count
    from count_shares
    group by launch_year, measure, year, county_fips
    -- A county's own count, however old, says more about it than its state's. So a state's is kept only if all are.
    qualify is_states_count = bool_and(is_states_count) over (partition by launch_year, measure, county_fips)
),

-- The macro keeps each county's latest count, with its `count_year` and its `scale`: counted / expected.
-- The scale is 1 where the rates give nothing.
latest as (
    {{ scaled_to_latest_count('county_counts', 'expected_by_county', 'launch_year, measure') }}
),

-- The county's own count before its latest one, for measuring drift.
earlier_counts as (
    select county_counts.* from county_counts
    inner join latest using (launch_year, measure, county_fips)
    where county_counts.year < latest.count_year and not county_counts.is_states_count
),

earlier as (
    {{ scaled_to_latest_count('earlier_counts', 'expected_by_county', 'launch_year, measure') }}
),

-- How far the scale moved between two counts is the error that holding the rates constant would have made.
-- That error grows as the square root of the years, so it is put in terms of ten years by the same rule.
-- A scale that went from 1.0 to 1.1 in five years has a drift of ln(1.1) / √(5 / 10) = 0.135.
drifts as (
    select
        launch_year,
        measure,
        traits.size_class,
        abs(ln(latest.scale / earlier.scale)) / sqrt((latest.count_year - earlier.count_year) / 10) as drift
    from latest
    inner join earlier using (launch_year, measure, county_fips)
    inner join {{ ref('launch_traits') }} as traits using (launch_year, county_fips)
    where latest.scale > 0 and earlier.scale > 0
),

-- The 80th percentile of the drifts, in each size class and in all counties together.
-- A size class is a range of county populations at the launch, such as "5,000-24,999".
drift_widths as (
    select
        launch_year,
        measure,
        coalesce(size_class, 'All') as size_class,
        quantile_cont(drift, 0.8) as width
    from drifts
    group by launch_year, measure, rollup(drifts.size_class)
    having count(*) >= {{ fewest_counties }}
),

all_sizes as (
    select
        launch_year,
        measure,
        width
    from drift_widths
    where size_class = 'All'
)

-- The seed measure_errors has the widths from national tests, for the built-in measures.
-- Its `of_level` is the error of unscaled rates. The drift is that of the county's size class, or else of all the
-- build's counties, or else the seed's.
select
    launch_year,
    measure,
    county_fips,
    counties.rate_of,
    counties.rate_area,
    latest.count_year,
    latest.is_states_count,
    coalesce(latest.scale, 1) as scale,
    coalesce(latest.count_year, launch_year) as tied_year,
    if(latest.count_year is null, national.of_level, 0) as level_width,
    coalesce(own_size.width, all_sizes.width, national.after_ten_years) as width_after_ten_years
from {{ ref('measure_rate_areas') }} as counties
inner join {{ ref('launch_traits') }} using (launch_year, county_fips)
left join latest using (launch_year, measure, county_fips)
left join {{ ref('measure_errors') }} as national using (measure, size_class)
left join drift_widths as own_size using (launch_year, measure, size_class)
left join all_sizes using (launch_year, measure)
