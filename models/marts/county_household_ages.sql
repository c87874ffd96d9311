-- Publishes each county's projected households by the age of the householder.
-- One row for each method, scenario, published year, county and householders' age group, such as 15-24.
-- A compact warehouse keeps this large mart as a view. `stored` is a `ref` to what such a warehouse keeps of a model.

{{ config(meta={'is_large': true}) }}

-- The macro gives every scenario's population by county and five-year age group, in the methods that project ages.
with county_ages as (
    {{ every_county_age() }}
),

-- The macro multiplies each five-year group's household population by its headship rate, and names the householders'
-- age group that it belongs to. It is handed `stored` to read the group quarters that what-ifs add.
households_by_five_year_group as (
    {{ households_by_age('county_ages', published('household_rates'), stored) }}
)

select
    method,
    scenario,
    year,
    county_fips,
    householder_age_start as age_start,
    householder_ages as age_group,
    sum(households) as households
from households_by_five_year_group
-- Children belong to no householders' age group.
where householder_age_start is not null
group by method, scenario, year, county_fips, householder_age_start, householder_ages
