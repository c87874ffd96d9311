-- Publishes what the stored macros need in order to give single ages to people born after the launch.
-- One row for each method, scenario and county. Each list has a figure for every year after the launch, in order.
-- A what-if has its base scenario's lists, because its own children are already known by single age.

select
    runs.method,
    runs.scenario,
    sizes.county_fips,
    timeline.launch_year,
    -- Single precision halves the table, and is exact to seven digits.
    sizes.cohort_sizes::float[] as cohort_sizes,
    factors.factors::float[] as earlier_born_factors
from {{ ref('later_cohort_sizes') }} as sizes
inner join {{ ref('earlier_born_factors') }} as factors using (method, scenario, county_fips)
inner join {{ ref('scenario_runs') }} as runs on sizes.method = runs.method and sizes.scenario = runs.base_scenario
cross join {{ ref('timeline') }} as timeline
order by runs.method, runs.scenario, sizes.county_fips
