-- Each county's total population, and its people under each age, from which median ages and age shares are worked out.
-- One row for each method, scenario, year and county.
-- under_5, under_10 and so on to under_85 are the people younger than that age.
-- lower_80 and upper_80 are null, except in a method that has low and high projections of its own.

-- The input's figures are lists of the 18 age groups. ages_of takes the groups from one age_start to another.
select
    method,
    scenario,
    year,
    county_fips,
    {% for age in range(5, 90, 5) %}
        list_sum({{ ages_of('population', 0, age - 5) }}) as under_{{ age }},
    {% endfor %}
    list_sum(population) as population,
    list_sum(lower_80) as lower_80,
    list_sum(upper_80) as upper_80
from {{ ref('scenario_county_ages') }}
