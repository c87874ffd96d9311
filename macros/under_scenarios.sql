{# Each row of `people` (method, year, cell_id, population) under every scenario, with its cell's labels.
   `source` is ref, or stored in a large mart. #}
{% macro under_scenarios(people, source) -%}
    select
        people.* replace (people.population * factors.factor as population),
        factors.scenario,
        cells.* exclude (cell_id)
    from {{ source(people) }} as people
    inner join {{ source('cells') }} as cells on people.cell_id = cells.cell_id
    inner join {{ source('control_factors') }} as factors
        on people.method = factors.method and people.year = factors.year and cells.state_cell_id = factors.state_cell_id
{%- endmacro %}


{% macro sum_county_ages(people, source) -%}
    select
        method,
        scenario,
        year,
        county_fips,
        age_start,
        sum(population) as population,
        sum(lower_80) as lower_80,
        sum(upper_80) as upper_80
    from ({{ under_scenarios(people, source) }})
    group by all
{%- endmacro %}
