with ages as (
    select
        ages.method,
        ages.scenario,
        year,
        ages.county_fips,
        sum(ages.population) as population,
        {% for name, first_age, last_age in [('children', 0, 0), ('from_35', 35, 55), ('from_40', 40, 60)] %}
            sum(ages.population) filter (where age_start between {{ first_age }} and {{ last_age }}) as {{ name }},
        {% endfor %}
        {% for age in [70, 75] %}
            sum(ages.population) filter (where age_start >= {{ age }}) as from_{{ age }},
            sum(ages.population * schedule.rate) filter (where age_start >= {{ age }}) as deaths_from_{{ age }},
        {% endfor %}
        sum(ages.population * schedule.rate) as expected_deaths,
        any_value(schedule.local_weight) as local_weight
    from {{ ref('own_county_ages') }} as ages
    semi join {{ ref('detailed_methods') }} using (method)
    inner join {{ ref('main_death_rates') }} as schedule using (year, age_start)
    group by all
),

counties as (
    select distinct
        county_race_id,
        county_fips
    from {{ ref('cells') }}
),

women as (
    select
        method,
        scenario,
        year,
        county_fips,
        sum(expected_births) as expected_births
    from {{ ref('scenario_county_races') }}
    inner join counties using (county_race_id)
    group by all
)

select
    ages.*,
    women.expected_births,
    scales.births_per_child,
    scales.death_multiple ** ages.local_weight as death_multiple
from ages
inner join {{ ref('main_scales') }} as scales using (county_fips)
inner join women using (method, scenario, year, county_fips)
