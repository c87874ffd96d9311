{% set fewest_counties = 10 %}

with count_years as (
    select distinct
        launch_year,
        year
    from {{ ref('measure_counts') }}
),

observed as (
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

expected as (
    select
        launch_year,
        measure,
        year,
        county_fips,
        sum(people) as expected,
        expected as weight
    from ({{ at_launch_rates('observed', 'launch_year, year', 'count_years') }}) as rated
    group by launch_year, measure, year, county_fips
),

counts as (
    select
        launch_year,
        measure,
        year,
        county_fips,
        sum(counted) as counted,
        bool_or(length(source_fips) = 2 and is_shared_out) as is_states
    from (
        {{ on_published_counties(
            ref('measure_counts'), 'counted', 'expected', 'launch_year, measure, year', counties_by_code()
        ) }}
    ) as shared
    group by launch_year, measure, year, county_fips
    -- A county's own count, however old, says more of it than its state's.
    qualify is_states = bool_and(is_states) over (partition by launch_year, measure, county_fips)
),

latest as (
    {{ scaled_to_latest_count('counts', 'expected', 'launch_year, measure') }}
),

earlier_counts as (
    select counts.* from counts
    inner join latest using (launch_year, measure, county_fips)
    where counts.year < latest.count_year and not counts.is_states
),

earlier as (
    {{ scaled_to_latest_count('earlier_counts', 'expected', 'launch_year, measure') }}
),

-- How far the scale moved between two counts is the error that holding the rates would have made.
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

learned as (
    select
        launch_year,
        measure,
        coalesce(size_class, 'All') as size_class,
        quantile_cont(drift, 0.8) as width
    from drifts
    group by launch_year, measure, rollup(drifts.size_class)
    having count(*) >= {{ fewest_counties }}
),

of_all as (
    select * exclude (size_class) from learned
    where size_class = 'All'
)

select
    launch_year,
    measure,
    county_fips,
    places.rate_of,
    places.rate_area,
    latest.count_year,
    latest.is_states as is_states_count,
    coalesce(latest.scale, 1) as scale,
    coalesce(latest.count_year, launch_year) as tied_year,
    if(latest.count_year is null, national.of_level, 0) as level_width,
    coalesce(of_size.width, of_all.width, national.after_ten_years) as width_after_ten_years
from {{ ref('measure_rate_areas') }} as places
inner join {{ ref('launch_traits') }} using (launch_year, county_fips)
left join latest using (launch_year, measure, county_fips)
left join {{ ref('measure_errors') }} as national using (measure, size_class)
left join learned as of_size using (launch_year, measure, size_class)
left join of_all using (launch_year, measure)
