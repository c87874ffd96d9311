-- The stored macro marts.totals_in(in_year): the columns of marts.county_projections in any year, for every place.
-- Only counties' people and households are interpolated. Places' sums, bounds, medians and ratios are then worked out
-- from those, by the same rules as in the published years.
-- One row for each method, scenario and place. Only a county has county_fips and county_name, and only a county or a
-- state has state_fips and state_name.
-- The dependency ratios are the people under 20 (youth), aged 65 and over (old age) or both (total), for every 100 aged
-- 20 to 64. `chance_of_growth`, from 0 to 1, is the chance of more people than at the launch, as read from the bounds.
-- It is null in the launch year, and without an interval. `people_per_household` leaves out group quarters. The columns
-- of households are null if the build has no count of them, or the method has no ages.

-- One row for each place and county in it.
with members as not materialized (
    select * from {{ published('place_members') }}()
),

-- Each county's population, and then its households, on a line between published years and corrected for what-ifs.
county_population as (
    {{ county_population_in_year(published('county_projections'), 'in_year') }}
),

county_households as (
    {{ county_households_in_year(published('county_projections'), 'in_year') }}
),

-- sum_counties sums counties to places. `people` names the figure that has bounds, and `others` are only summed. A
-- place's bounds allow for counties' errors that partly cancel. A place is left out if a county's figure is null.
place_population as (
    {{ sum_counties(
        counties='county_population',
        members='members',
        keys='method, scenario, year',
        people='population',
        others=['aged_under_20', 'aged_65_plus']
    ) }}
),

place_households as (
    {{ sum_counties(
        counties='county_households',
        members='members',
        keys='method, scenario',
        people='households',
        others=['household_population']
    ) }}
),

-- The people under 5, under 10 and so on, from which the median follows.
cumulative_ages as (
    select
        method,
        scenario,
        level,
        area,
        {{ people_under_each_age() }},
        sum(population) as population
    from {{ published('county_age_projections_in') }}(in_year)
    inner join members using (county_fips)
    group by method, scenario, level, area
),

median_ages as (
    select
        method,
        scenario,
        level,
        area,
        -- The age with half of the people below it, taking each five-year group as evenly spread over its ages.
        {{ median_age() }} as median_age
    from cumulative_ages
),

place_names as (
    select distinct
        level,
        area,
        area_name
    from members
),

states as (
    select distinct
        state_fips,
        state_name
    from {{ published('counties') }}
),

-- The four marts of totals, stacked: one row for each method, scenario, published year and place.
published_totals as (
    {{ totals_of_every_level(
        county_projections=published('county_projections'),
        area_projections=published('area_projections'),
        state_projections=published('state_projections'),
        national_projections=published('national_projections')
    ) }}
),

-- What the published years supply: each place's launch, and a straight line between its published median ages.
from_published_years as (
    select
        method,
        scenario,
        level,
        area,
        min(year) as launch_year,
        arg_min(population, year) as launch_population,
        -- Only the published years on either side of in_year have a `weight`. The others are null, and add nothing.
        sum(weight * median_age) as interpolated_median_age
    from published_totals
    left join {{ published('year_weights') }}(in_year) using (method, scenario, year)
    group by method, scenario, level, area
),

place_summaries as (
    select
        method,
        scenario,
        level,
        area,
        place_population.year,
        place_population.population,
        place_population.lower_80,
        place_population.upper_80,
        place_population.is_extrapolated as is_interval_extrapolated,
        -- The method cohort_component publishes no county's age groups, so its median can only be interpolated.
        case
            when median_ages.area is null then from_published_years.interpolated_median_age
            else median_ages.median_age
        end as median_age,
        -- growth_since_launch_pct, chance_of_growth, share_under_20, share_65_plus and the three dependency ratios.
        {{ growth_and_age_ratios(
            'place_population', 'from_published_years.launch_population', 'from_published_years.launch_year'
        ) }},
        place_households.households,
        place_households.lower_80 as households_lower_80,
        place_households.upper_80 as households_upper_80,
        place_households.household_population / nullif(place_households.households, 0) as people_per_household
    from place_population
    inner join from_published_years using (method, scenario, level, area)
    left join place_households using (method, scenario, level, area)
    left join median_ages using (method, scenario, level, area)
)

select
    method,
    scenario,
    year,
    level,
    area,
    place_names.area_name,
    population,
    lower_80,
    upper_80,
    is_interval_extrapolated,
    median_age,
    growth_since_launch_pct,
    chance_of_growth,
    share_under_20,
    share_65_plus,
    youth_dependency_ratio,
    old_age_dependency_ratio,
    total_dependency_ratio,
    households,
    households_lower_80,
    households_upper_80,
    people_per_household,
    counties.county_fips,
    counties.county_name,
    states.state_fips,
    states.state_name
from place_summaries
inner join place_names using (level, area)
left join {{ published('counties') }} as counties on level = 'county' and area = counties.county_fips
-- A county's code starts with its state's.
left join states on level in ('county', 'state') and left(area, 2) = states.state_fips
