-- Says which inputs a method lacks at the main launch or at a backtest, so that it can be skipped there with a reason.
-- One row for each method and launch year at which something is missing. A method that can run has no row.
-- `lacks` lists the missing inputs in words, for messages.

-- The events, `births` and `deaths`, for which each launch has rates.
with events_with_rates as (
    select
        launch_year,
        list(event) as events
    from {{ ref_or_empty('vital_years') }}
    group by launch_year
),

available_inputs as (
    select
        asked.launch_year,
        asked.launch_year - timeline.first_year as years_of_history,
        list_contains(events_with_rates.events, 'births') as has_birth_rates,
        list_contains(events_with_rates.events, 'deaths') as has_deaths,
        (select count(zones.commuting_zone) from {{ ref('county_zones') }} as zones) > 0 as has_zones,
        -- downscaled_scenarios lists the scenarios whose controls are all for states or the nation.
        exists (from {{ ref('downscaled_scenarios') }}) as has_controls,
        exists (from {{ ref_or_empty('county_neighbors') }}) as has_neighbors,
        (select count(*) from {{ ref('published_counties') }}) as county_count,
        (select count(counties.land_area_sq_mi) from {{ ref('published_counties') }} as counties) > 0 as has_land_areas,
        -- growth_share needs land areas only for dampening, which classes the counties by their density.
        (select settings.dampening from {{ ref('settings') }} as settings) as is_dampened
    from {{ ref('asked_launches') }} as asked
    cross join {{ ref('timeline') }} as timeline
    left join events_with_rates on asked.launch_year = events_with_rates.launch_year
),

-- Each line becomes a row: a method, whether one of its needs is met, and that need in words.
needs as (
    select
        launch_year,
        unnest([
            ('cohort_component', years_of_history >= 10, 'ten years of history'),
            ('cohort_component', has_birth_rates, 'birth rates from the launch year or before (components/)'),
            ('cohort_component', has_deaths, 'deaths from the launch year or before (components/)'),
            ('cohort_component', has_zones, 'commuting zones (geography/)'),
            ('growth_share', has_controls, 'a state or national control that fits the history (controls/)'),
            ('growth_share', has_land_areas or not is_dampened, 'land areas (a Gazetteer in geography/)'),
            ('age_trees', years_of_history >= 30, '30 years of history'),
            ('age_trees', county_count >= 10, 'ten counties to learn from'),
            ('age_trees', has_neighbors, 'county adjacency (geography/)'),
            ('age_trees', has_land_areas, 'land areas (a Gazetteer in geography/)')
        ]::struct(method text, is_met boolean, need text)[], recursive := true)
    from available_inputs
)

select
    method,
    launch_year,
    string_agg(need, ' and ' order by need) as lacks
from needs
-- A null is unmet too. has_birth_rates and has_deaths are null for a launch that has no rates at all.
where is_met is not true
group by all
