-- Publishes the projected totals of the user's own areas, with 80% bounds, summaries of their ages, and households.
-- One row for each method, scenario, published year and area.
-- The dependency ratios are the people under 20 (youth), aged 65 and over (old age) or both (total), for every 100 aged
-- 20 to 64. `chance_of_growth`, from 0 to 1, is the chance of more people than at the launch, as read from the bounds.
-- It is null in the launch year, and without an interval. `people_per_household` leaves out group quarters. The columns
-- of households are null if the build has no count of them, or the method has no ages.

-- The macro joins each area's totals to its bounds, and works out its growth, age shares and dependency ratios.
with summaries as (
    {{ county_group_summaries('area', ref('published_totals'), ref('group_intervals')) }}
)

select
    method,
    scenario,
    year,
    area as area_name,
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
order by area_name, method, scenario, year
