{% set people = [
    ('aged_under_20', 'share_under_20 * population', 'population * (age_start < 20)::int'),
    ('aged_65_plus', 'share_65_plus * population', 'population * (age_start >= 65)::int')
] %}
{% set in_households = [('in_households', 'people_per_household * households', 'in_households')] %}

with members as not materialized (
    select * from {{ published('place_members') }}()
),

county_people as (
    {{ people_in('county_projections', 'county_fips', others=people, bounds='') }}
),

county_homes as (
    {{ people_in('county_projections', 'county_fips', 'households', in_households, bounds='households_') }}
),

people as (
    {{ sum_counties(
        'county_people', 'members', 'method, scenario, year', 'population', ['aged_under_20', 'aged_65_plus']
    ) }}
),

homes as (
    {{ sum_counties('county_homes', 'members', 'method, scenario', 'households', ['in_households']) }}
),

cumulated as (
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

medians as (
    select
        method,
        scenario,
        level,
        area,
        {{ median_age() }} as median_age
    from cumulated
),

names as (
    select distinct * exclude (county_fips) from members
),

states as (
    select distinct
        state_fips,
        state_name
    from {{ published('counties') }}
),

summaries as (
    {{ every_level(published) }}
),

published_years as (
    select
        method,
        scenario,
        level,
        area,
        min(year) as launch_year,
        arg_min(population, year) as launch_population,
        -- For cohort_component, whose counties' ages are not published.
        sum(weight * median_age) as median_age
    from summaries
    left join {{ published('year_weights') }}(in_year) using (method, scenario, year)
    group by method, scenario, level, area
)

select
    method,
    scenario,
    people.year,
    level,
    area,
    names.area_name,
    people.population,
    people.lower_80,
    people.upper_80,
    people.is_extrapolated as is_interval_extrapolated,
    case when medians.area is null then published_years.median_age else medians.median_age end as median_age,
    {{ summaries('people', 'published_years.launch_population', 'published_years.launch_year') }},
    homes.households,
    homes.lower_80 as households_lower_80,
    homes.upper_80 as households_upper_80,
    homes.in_households / nullif(homes.households, 0) as people_per_household,
    counties.county_fips,
    counties.county_name,
    states.state_fips,
    states.state_name
from people
inner join published_years using (method, scenario, level, area)
left join homes using (method, scenario, level, area)
left join medians using (method, scenario, level, area)
inner join names using (level, area)
left join {{ published('counties') }} as counties on level = 'county' and area = counties.county_fips
left join states on level in ('county', 'state') and left(area, 2) = states.state_fips
