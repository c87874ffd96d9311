-- The mart to start from: the totals of the best method that was built, under its default scenario, for every place.
-- One row for each place and published year.
-- The dependency ratios are the people under 20 (youth), aged 65 and over (old age) or both (total), for every 100 aged
-- 20 to 64. `chance_of_growth`, from 0 to 1, is the chance of more people than at the launch, as read from the bounds.
-- It is null in the launch year, and without an interval. `people_per_household` leaves out group quarters. The columns
-- of households are null if the build has no count of them, or the method has no ages.

{# This must read only other marts: src/countycast/query/older.py runs it on warehouses built without it. #}

with recommended_projection as (
    select
        scenarios.method,
        scenarios.scenario
    from {{ ref('scenarios') }} as scenarios
    inner join {{ ref('methods') }} as methods on scenarios.method = methods.method
    where scenarios.is_default
    order by methods.rank
    limit 1
),

-- The four marts of totals, stacked, with each place's level and area.
totals as (
    {{ totals_of_every_level(
        county_projections=ref('county_projections'),
        area_projections=ref('area_projections'),
        state_projections=ref('state_projections'),
        national_projections=ref('national_projections')
    ) }}
),

-- One row for each place and county in it, with the place's name.
members as (
    {{ members_of_places(ref('counties'), ref('areas')) }}
),

place_names as (
    select distinct
        level,
        area,
        area_name
    from members
)

select
    level,
    area,
    place_names.area_name,
    year,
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
    chance_of_growth,
    method,
    scenario
from totals
semi join recommended_projection using (method, scenario)
inner join place_names using (level, area)
order by level, area, year
