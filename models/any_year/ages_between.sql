-- People whose ages a what-if knows are set aside, and put back at those ages once the others are split.
with known as (
    select
        method,
        scenario,
        county_fips,
        race,
        sex,
        {% for fifth in range(5) %}
            sum(case when age % 5 = {{ fifth }} then people end) as known_{{ fifth }},
        {% endfor %}
        age_start
    from {{ published('adjustments_in') }}(in_year)
    group by method, scenario, county_fips, race, sex, age_start
),

cells as (
    select
        cells.* exclude (population),
        {% for fifth in range(5) %}
            coalesce(known.known_{{ fifth }}, 0) as known_{{ fifth }},
        {% endfor %}
        cells.population as everyone
    from {{ published('projections_in') }}(in_year) as cells
    left join known using (method, scenario, county_fips, race, sex, age_start)
),

split as (
    {{ split_ages('cells', 'method, scenario, year') }}
)

select * from split
