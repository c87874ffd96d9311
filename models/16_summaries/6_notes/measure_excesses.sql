-- The counties where a measure that is a share of people, or of households, comes to more than all of them.
-- Only a count can cause that, by scaling some rate above 1, and it may show only as the people age or the rates rise.
-- So those counties are looked at on past trends, at the launch and in the last year.
-- One row for each measure and county, in the first of those years that shows it.
-- `value` is the measure, and `covered` is the people or households (`rate_of` says which) that it is a share of.
-- For example, a rate of 0.8 that a count scales by 1.3 gives 1,040 workers among 1,000 adults.

-- The counties whose rates were multiplied by a `scale` above 1, to meet their count of `count_year`.
with scaled_up as (
    select * from {{ ref('measure_scales') }}
    semi join {{ ref('timeline') }} using (launch_year)
    where scale > 1
),

first_and_last_years as (
    select
        launch_year,
        unnest([launch_year, max(year)]) as year
    from {{ ref('published_years') }}
    where is_regular
    group by launch_year
),

wanted_cells as (
    select cell_id from {{ ref('cells') }}
    semi join scaled_up using (county_fips)
),

-- One method is enough to show an excess, so this takes the most preferred of those that project cells.
-- The lowest `preference` is the most preferred.
one_method as (
    select arg_min(method, traits.preference) as method
    from {{ ref('detailed_methods') }}
    inner join {{ ref('method_traits') }} as traits using (method)
),

-- The macro below wants bounds, which this check does not need.
projected as (
    select
        years.launch_year,
        year,
        cell_id,
        people.population,
        null::double as lower_80,
        null::double as upper_80
    from {{ ref('uncontrolled_cells') }} as people
    semi join one_method using (method)
    inner join first_and_last_years as years using (year)
    semi join wanted_cells using (cell_id)
),

-- For each measure, year and county, the macro gives what the unscaled rates have `predicted`, the people or households
-- that a rate above zero has `covered`, and `is_share`: whether none of the unscaled rates is above 1.
predictions as (
    {{ predicted_and_covered('projected', 'first_and_last_years') }}
)

select
    measure,
    county_fips,
    predictions.year,
    predictions.rate_of,
    scaled_up.count_year,
    scaled_up.scale,
    scaled_up.scale * predictions.predicted as value,
    predictions.covered
from predictions
inner join scaled_up using (measure, county_fips)
-- An excess of less than one person is only rounding.
where predictions.is_share and round(scaled_up.scale * predictions.predicted) > ceil(predictions.covered)
qualify predictions.year = min(predictions.year) over (partition by measure, county_fips)
