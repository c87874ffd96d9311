-- Publishes the projected totals of counties, with 80% bounds, summaries of their ages, and households.
-- One row for each method, scenario, published year and county.
-- The dependency ratios are the people under 20 (youth), aged 65 and over (old age) or both (total), for every 100 aged
-- 20 to 64. `chance_of_growth`, from 0 to 1, is the chance of more people than at the launch, as read from the bounds.
-- It is null in the launch year, and without an interval. `people_per_household` leaves out group quarters. The columns
-- of households are null if the build has no count of them, or the method has no ages.
-- A compact warehouse keeps this large mart as a view. `stored` is a `ref` to what such a warehouse keeps of a model.

{{ config(meta={'is_large': true}) }}

with county_totals as not materialized (
    select
        *,
        area as county_fips
    from {{ stored('published_totals') }}
    where level = 'county'
),

-- The macro fills in lower_80 and upper_80 from each county's widths, and adds is_extrapolated.
county_totals_with_bounds as (
    {{ with_bounds('county_totals', stored('widths')) }}
),

-- The macro works out each county's growth since the launch, its age shares and its dependency ratios.
summaries as (
    {{ place_summaries('county_totals', 'county_totals_with_bounds') }}
)

select
    method,
    scenario,
    year,
    summaries.area as county_fips,
    counties.county_name,
    counties.state_fips,
    counties.state_name,
    population,
    lower_80,
    upper_80,
    is_interval_extrapolated,
    growth_since_launch_pct,
    median_age,
    share_under_20,
    share_65_plus,
    youth_dependency_ratio,
    old_age_dependency_ratio,
    total_dependency_ratio,
    households,
    households_lower_80,
    households_upper_80,
    people_per_household,
    chance_of_growth
from summaries
inner join {{ published('counties') }} as counties on summaries.area = counties.county_fips
order by summaries.area, method, scenario, year
