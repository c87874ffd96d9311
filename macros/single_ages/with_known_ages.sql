{# Marks the people of each cell whose single ages are already known, such as those whom a what-if brings.
   The macro split_groups sets those people aside, and splits only the rest of the cell into single ages.

   - `cells` is a relation with method, scenario, year, county_fips, race, sex and age_start.
   - `known` is a relation with the same columns, and `age` and `people`. Its rows with a null age are ignored.
     Without `known`, nobody's age is known, and `cells` may have any columns.

   Returns the rows of `cells` with five more columns: known_0 to known_4, the known people at the group's first to
   fifth age. They are negative where a what-if removes people.
   Views and stored macros keep this SQL, so it must run on DuckDB 1.1. #}
{% macro with_known_ages(cells, known=none) -%}
    {%- set cell_keys = 'method, scenario, year, county_fips, race, sex, age_start' -%}
    {% if known %}
        with known_by_cell as (
            select
                {{ cell_keys }},
                {% for fifth in range(5) %}
                    sum(case when age % 5 = {{ fifth }} then people end) as known_{{ fifth }}{{ ',' if not loop.last }}
                {% endfor %}
            from {{ known }}
            group by {{ cell_keys }}
        )

        select
            cells.*,
            {% for fifth in range(5) %}
                coalesce(known_{{ fifth }}, 0) as known_{{ fifth }}{{ ',' if not loop.last }}
            {% endfor %}
        from {{ cells }} as cells
        left join known_by_cell using ({{ cell_keys }})
    {% else %}
        select cells.*, 0 as known_0, 0 as known_1, 0 as known_2, 0 as known_3, 0 as known_4
        from {{ cells }} as cells
    {% endif %}
{%- endmacro %}
