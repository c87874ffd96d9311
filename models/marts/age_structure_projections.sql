-- Publishes the projection of the method age_trees, which predicts how each county divides among five broad age groups.
-- It uses regression trees, fitted to all counties. It predicts only shares, and takes its totals from the blend.
-- One row for each scenario, year, county and broad age group.
-- `population` is the group's people. `share` is their share of the county's total in the blend's projection.
-- The groups are 0-19, 20-29, 30-54, 55-69 and 70+, and `age_start` is the first age of each.

select
    shares.scenario,
    shares.year,
    shares.county_fips,
    shares.age_start,
    ages.age_group,
    shares.share,
    shares.population
from {{ ref('age_tree_shares') }} as shares
inner join {{ ref('broad_age_groups') }} as ages on shares.age_start = ages.age_start
