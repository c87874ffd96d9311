with cells as (
    select
        * exclude (population),
        {% for fifth in range(5) %}
            0 as known_{{ fifth }},
        {% endfor %}
        population as everyone
    from {{ published('population_history') }}
    where year = in_year
),

split as (
    {{ split_ages('cells', 'year') }}
)

select * from split
