{% set measures = ['projected', 'actual', 'lower_80', 'upper_80'] %}
{% set keys = 'method, launch_year, year, county_fips' %}

with ages as (
    select
        {{ keys }},
        {% for name in measures %}
            unnest({{ sum_by_age(name) }}) as {{ name }},
        {% endfor %}
        unnest(range(0, 90, 5))::text as part
    from {{ ref('past_pyramids') }}
    group by {{ keys }}
),

races as (
    select
        {{ keys }},
        race as part,
        list_sum(columns({{ measures }}))
    from {{ ref('past_pyramids') }}
)

select
    'county_age' as level,
    *
from ages

union all by name

select
    'county_race' as level,
    *
from races
anti join {{ ref('unobserved_races') }} using (launch_year, year, county_fips)

union all by name

select
    'county' as level,
    {{ keys }},
    'All' as part,
    sum(columns({{ measures }}))
from races
group by all
