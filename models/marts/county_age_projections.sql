-- Publishes each county's projected people by five-year age group, with 80% bounds.
-- One row for each method, scenario, published year, county and age group.
-- A compact warehouse keeps this large mart as a view. `stored` is a `ref` to what such a warehouse keeps of a model.

{{ config(meta={'is_large': true}) }}

-- The macro gives every scenario's population by county and age_start, in the methods that project ages.
with county_ages as (
    {{ every_county_age() }}
),

ages_beside_totals as (
    select
        county_ages.*,
        totals.population as county_population
    from county_ages
    left join {{ stored('published_totals') }} as totals
        on
            totals.level = 'county'
            and county_ages.method = totals.method
            and county_ages.scenario = totals.scenario
            and county_ages.year = totals.year
            and county_ages.county_fips = totals.area
),

age_labels as (
    select distinct
        age_start,
        age_group
    from {{ stored('cells') }}
),

-- The macro adds in quadrature the county's width and that of the age's share of the county. `part` names the column of
-- the age, and `whole` the county's total, whose upper bound no age may pass.
ages_with_bounds as (
    {{ with_bounds(
        counties='ages_beside_totals',
        widths=stored('widths'),
        level='county_age',
        part='age_start',
        whole='county_population'
    ) }}
)

select
    method,
    scenario,
    year,
    county_fips,
    age_start,
    age_labels.age_group,
    population,
    lower_80,
    upper_80,
    is_extrapolated as is_interval_extrapolated
from ages_with_bounds
inner join age_labels using (age_start)
