-- Publishes each county's projected people by race, with 80% bounds.
-- One row for each method, scenario, published year, county and race. `share` is the race's share of its county.
-- A compact warehouse keeps this large mart as a view. `stored` is a `ref` to what such a warehouse keeps of a model.

{{ config(meta={'is_large': true}) }}

-- The macro gives every scenario's population by county and race, in the methods that project races.
with county_races as (
    {{ every_county_race() }}
),

races_beside_totals as (
    select
        *,
        sum(population) over (partition by method, scenario, year, county_fips) as county_population
    from county_races
),

-- The macro adds in quadrature the county's width and that of the race's share of the county. `part` names the column
-- of the race, and `whole` the county's total, whose upper bound no race may pass.
races_with_bounds as (
    {{ with_bounds(
        counties='races_beside_totals',
        widths=stored('widths'),
        level='county_race',
        part='race',
        whole='county_population'
    ) }}
)

select
    method,
    scenario,
    year,
    county_fips,
    race,
    population,
    population / nullif(county_population, 0) as share,
    lower_80,
    upper_80,
    -- The flag is the county's, so it is dropped where the race itself has no bounds.
    case when lower_80 is not null then is_extrapolated end as is_interval_extrapolated
from races_with_bounds
