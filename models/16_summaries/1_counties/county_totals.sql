select
    method,
    scenario,
    year,
    county_fips,
    {% for age in range(5, 90, 5) %}
        list_sum({{ ages_of('population', 0, age - 5) }}) as under_{{ age }},
    {% endfor %}
    list_sum(columns(['population', 'lower_80', 'upper_80']))
from {{ ref('scenario_county_ages') }}
