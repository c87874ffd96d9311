with {% for name in ['middle', 'low', 'high'] %}
    {{ name }} as (
        select * from {{ ref('local_level_steps') }} as people
        semi join {{ ref('local_level_choices') }} as choices
            on
                people.launch_year = choices.launch_year
                and people.county_race_id = choices.county_race_id
                and people.path = choices.{{ name }}_path
    ){{ ',' if not loop.last }}
{% endfor %}

select
    'local_level' as method,
    launch_year,
    year,
    county_race_id,
    middle.population,
    low.population as lower_80,
    {{ pyramid('greatest(high.population[age_sex], middle.population[age_sex])') }} as upper_80
from middle
inner join low using (launch_year, year, county_race_id)
inner join high using (launch_year, year, county_race_id)
