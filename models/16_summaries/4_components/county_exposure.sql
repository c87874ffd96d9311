with schedules as (
    select
        year,
        list(rate order by age_start) as rates,
        any_value(local_weight) as local_weight
    from {{ ref('main_death_rates') }}
    group by all
),

ages as (
    select
        method,
        ages.scenario,
        year,
        ages.county_fips,
        list_sum(ages.population) as population,
        {% for name, first_age, last_age in [('children', 0, 0), ('from_35', 35, 55), ('from_40', 40, 60)] %}
            list_sum({{ ages_of('ages.population', first_age, last_age) }}) as {{ name }},
        {% endfor %}
        {% for age in [70, 75] %}
            list_sum({{ ages_of('ages.population', age) }}) as from_{{ age }},
            {{ sum_of_products(ages_of('ages.population', age), ages_of('rates', age)) }} as deaths_from_{{ age }},
        {% endfor %}
        {{ sum_of_products('ages.population', 'schedules.rates') }} as expected_deaths,
        schedules.local_weight
    from {{ ref('scenario_county_ages') }} as ages
    semi join {{ ref('detailed_methods') }} using (method)
    inner join schedules using (year)
),

women as (
    select
        method,
        scenario,
        year,
        county_fips,
        sum(expected_births) as expected_births
    from {{ ref('scenario_county_races') }}
    inner join {{ ref('county_races') }} using (county_race_id)
    group by all
)

select
    ages.*,
    women.expected_births,
    scales.births_per_child,
    scales.death_multiple ** ages.local_weight as death_multiple
from ages
inner join {{ ref('main_vital_scales') }} as scales using (county_fips)
inner join women using (method, scenario, year, county_fips)
