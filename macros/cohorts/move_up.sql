{# Puts each cohort of `people` in the cell and year where it will be in five years.
   `keys` are its columns other than year, cell_id and population. `oldest` are those who were 85+ already. #}
{% macro move_up(people, keys) -%}
    with moved as not materialized (
        select
            {{ keys }},
            people.year + 5 as year,
            cells.next_cell_id as cell_id,
            cells.age_start >= 80 as joins_open_group,
            people.population,
            if(cells.age_start = 85, people.population, 0) as oldest
        from {{ people }} as people
        inner join {{ ref('cells') }} as cells on people.cell_id = cells.cell_id
    )

    select {{ keys }}, year, cell_id, population, oldest from moved
    where not joins_open_group

    union all

    -- Only 80-84 and 85+ meet in one cell, and grouping all the others would double the time.
    select {{ keys }}, year, cell_id, sum(population), sum(oldest) from moved
    where joins_open_group
    group by all
{%- endmacro %}
