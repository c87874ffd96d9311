{{ config(materialized='step_view') }}

with launches as (
    select * from {{ ref('method_launches') }}
),

-- For each launch, those before it.
interval_runs as (
    select
        launches.method,
        launches.launch_year,
        earlier.launch_year as earlier_launch_year
    from launches
    inner join launches as earlier
        on
            launches.method = earlier.method
            and list_contains({{ tested_horizons() }}, launches.launch_year - earlier.launch_year)
    where (launches.is_main or launches.is_backtest) and earlier.is_for_intervals
),

errors as not materialized (
    select
        * rename (launch_year as earlier_launch_year),
        ln((actual + 1) / (projected + 1)) as error
    from {{ ref('past_areas') }}
),

counties as (
    select
        errors.method,
        errors.earlier_launch_year,
        errors.year,
        errors.county_fips,
        errors.error,
        traits.size_class
    from errors
    inner join {{ ref('launch_traits') }} as traits
        on errors.earlier_launch_year = traits.launch_year and errors.county_fips = traits.county_fips
    where errors.level = 'county' and traits.teaches_intervals
)

select
    method,
    interval_runs.launch_year,
    earlier_launch_year,
    year - earlier_launch_year as horizon,
    errors.level,
    errors.part,
    county_fips,
    counties.size_class,
    -- A race answers only for its share of the county.
    errors.error - if(errors.level = 'county_race', counties.error, 0) as error
from errors
inner join counties using (method, earlier_launch_year, year, county_fips)
inner join interval_runs using (method, earlier_launch_year)
where year <= interval_runs.launch_year
