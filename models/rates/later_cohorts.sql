-- Publishes the size of each cohort born after the launch, by which the stored macros split groups into single ages.
-- One row for each method, scenario and county. cohort_sizes lists the years in order, from the one after the launch.
--
--     cohort's size = the scenario's births in the cohort's year / the county's usual births
--
-- The usual births are those of past trends in the year after the launch. They are taken to make a cohort of size 1,
-- like the youngest cohorts at the launch, so that a gap between counted births and counted infants does no harm.

-- A year with no births still has this size, so that its age group can be divided among the migrants who join it.
{% set least_size = 1e-6 %}

with periods as (
    select
        method,
        scenario,
        area as county_fips,
        year as period_end,
        years,
        births as period_events
    from {{ ref('place_components') }}
    where level = 'county'
),

-- The macro spreads the period that holds `in_year`, as for marts.components_in. Every period holds its own end.
yearly_births as (
    {{ spread_over_years(periods='periods', keys='method, scenario, county_fips', in_year='period_end') }}
),

birth_lists as (
    select
        method,
        scenario,
        county_fips,
        list(events order by year) as births
    from yearly_births
    group by all
),

usual as (
    select
        method,
        county_fips,
        nullif(births[1], 0) as usual_births
    from birth_lists
    where scenario = 'uncontrolled'
)

select
    runs.method,
    runs.scenario,
    birth_lists.county_fips,
    timeline.launch_year,
    -- Single precision halves the table. A county with no usual births has cohorts of size 1.
    [greatest(coalesce(born / usual_births, 1), {{ least_size }}) for born in births]::float[] as cohort_sizes
from birth_lists
inner join usual using (method, county_fips)
-- A what-if has its base's sizes, because its own children are already known by single age.
inner join {{ ref('scenario_runs') }} as runs
    on birth_lists.method = runs.method and birth_lists.scenario = runs.base_scenario
cross join {{ ref('timeline') }} as timeline
order by runs.method, runs.scenario, birth_lists.county_fips
