{# Puts each cohort of `people` in the cell and year where it will be in five years.
   `keys` are its columns other than year, cell_id and population. #}
{% macro move_up(people, keys) -%}
    with moved as not materialized (
        select
            {{ keys }},
            people.year + 5 as year,
            cells.next_cell_id as cell_id,
            cells.age_start >= 80 as joins_open_group,
            people.population
        from {{ people }} as people
        inner join {{ ref('cells') }} as cells on people.cell_id = cells.cell_id
    )

    select {{ keys }}, year, cell_id, population from moved
    where not joins_open_group

    union all

    -- Only 80-84 and 85+ meet in one cell, and grouping all the others would double the time.
    select {{ keys }}, year, cell_id, sum(population) from moved
    where joins_open_group
    group by all
{%- endmacro %}
