-- The size of each cohort born after the launch, for the split into single ages. It is the scenario's births in the
-- cohort's year, over the people that a cohort of size 1 has at age 0 in the county's age profile.
-- One row for each method, scenario and county. cohort_sizes lists the years in order, from the one after the launch.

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

-- The macro spreads the period that holds `in_year`, as it does for marts.components_in. Every period holds its own end.
yearly_births as (
    {{ spread_over_years(periods='periods', keys='method, scenario, county_fips', in_year='period_end') }}
),

infants as (
    select
        county_fips,
        profile as usual_infants
    from {{ ref('county_age_profiles') }}
    where age = 0
)

select
    method,
    scenario,
    county_fips,
    list(greatest(yearly_births.events / infants.usual_infants, {{ least_size }}) order by yearly_births.year)
        as cohort_sizes
from yearly_births
inner join infants using (county_fips)
group by all
