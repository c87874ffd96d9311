-- Only the margins of this table are used: each county's total, and the nation's age structure.
select
    blend.scenario,
    blend.year,
    blend.county_fips,
    ages.age_start,
    list_sum({{ ages_of('blend.population', 'ages.age_start', 'ages.age_end') }}) as population
from {{ ref('scenario_county_ages') }} as blend
semi join {{ ref('method_launches') }} as launches on blend.method = 'blend' and launches.method = 'age_trees'
semi join {{ ref('scenario_years') }} as years  -- not the adjusted ones
    on blend.scenario = years.scenario and blend.year = years.year and years.is_regular
cross join {{ ref('broad_age_groups') }} as ages
