with events as (
    select distinct (launch_year, event) as launch_and_event from {{ ref('vital_years') }}
),

facts as (
    select
        asked.launch_year,
        asked.launch_year - timeline.first_year as years_of_history,
        (asked.launch_year, 'births') in (select events.launch_and_event from events) as has_birth_rates,
        (asked.launch_year, 'deaths') in (select events.launch_and_event from events) as has_deaths,
        (select count(zones.commuting_zone) from {{ ref('county_zones') }} as zones) > 0 as has_zones,
        exists (from {{ ref('control_groups') }}) as has_controls,
        exists (from {{ ref('county_neighbours') }}) as has_neighbours,
        (select count(*) from {{ ref('published_counties') }}) as county_count,
        (select count(places.land_area_sq_mi) from {{ ref('published_counties') }} as places) > 0 as has_areas,
        (select settings.dampening from {{ ref('settings') }} as settings) as is_dampened
    from {{ ref('asked_launches') }} as asked
    cross join {{ ref('timeline') }} as timeline
),

needs as (
    select
        launch_year,
        unnest([
            ('cohort_component', years_of_history >= 10, 'ten years of history'),
            ('cohort_component', has_birth_rates, 'birth rates from the launch year or before (components/)'),
            ('cohort_component', has_deaths, 'deaths from the launch year or before (components/)'),
            ('cohort_component', has_zones, 'commuting zones (geography/)'),
            ('growth_share', has_controls, 'a control that fits the history (controls/)'),
            ('growth_share', has_areas or not is_dampened, 'land areas (a Gazetteer in geography/)'),
            ('age_trees', years_of_history >= 30, '30 years of history'),
            ('age_trees', county_count >= 10, 'ten counties to learn from'),
            ('age_trees', has_neighbours, 'county adjacency (geography/)'),
            ('age_trees', has_areas, 'land areas (a Gazetteer in geography/)')
        ]::struct(method text, is_met boolean, need text)[], recursive := true)
    from facts
)

select
    method,
    launch_year,
    string_agg(need, ' and ' order by need) as lacks
from needs
where is_met is not true
group by all
