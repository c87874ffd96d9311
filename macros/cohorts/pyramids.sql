{# A pyramid is the 36 cells of one county and race as a list: women from 0-4 to 85+, and then men. Joins and sums cost
   by the row, so the largest steps hold their people in these, under a county_race_id. #}

{# A pyramid with `value` in each element, which may read others as `people[age_sex]`. #}
{% macro pyramid(value) -%}
    [{{ value }} for age_sex in range(1, 37)]
{%- endmacro %}


{# The age_start of that `age_sex`. #}
{% macro age_at() -%}
    ((age_sex - 1) % 18 * 5)
{%- endmacro %}


{# An aggregate: the `value` of a group's rows, one for each cell, as a pyramid. An ordered list would be slower. #}
{% macro as_pyramid(value, order='cell_id') -%}
    list_select(list({{ value }}), list_grade_up(list({{ order }})))
{%- endmacro %}


{# The cell_id of each element, to stand beside `unnest` of the pyramids of `id`. #}
{% macro unnest_ids(id='county_race_id') -%}
    (36 * ({{ id }} - 1) + unnest(range(1, 37)))::int
{%- endmacro %}


{# The rows of `pyramids`, with population and any lower_80 and upper_80, as a row for each cell. #}
{% macro cells_of(pyramids) -%}
    {%- set lists = "('population', 'lower_80', 'upper_80')" -%}
    select
        columns(lambda name: name not in {{ lists }} and name != 'county_race_id'),
        {{ unnest_ids() }} as cell_id,
        unnest(columns(lambda name: name in {{ lists }}))
    from {{ pyramids }}
{%- endmacro %}


{# An aggregate: a group's pyramids, each times any `weight`, summed element by element. #}
{% macro sum_pyramids(people, weight=none) -%}
    [{% for age_sex in range(1, 37) %}sum({{ people }}[{{ age_sex }}]{{ ' * ' ~ weight if weight }}),{% endfor %}]
{%- endmacro %}


{# Likewise, summed over the sexes too: a list of the 18 ages. #}
{% macro sum_by_age(people) -%}
    [{% for age_sex in range(1, 19) %}sum({{ people }}[{{ age_sex }}] + {{ people }}[{{ age_sex + 18 }}]),{% endfor %}]
{%- endmacro %}


{# Of two lists of one length. After a join, DuckDB 2.0.1's list_dot_product fails at random on nulls that
   neither list has. #}
{% macro sum_of_products(first, second) -%}
    list_sum([pair[1] * pair[2] for pair in list_zip({{ first }}, {{ second }})])
{%- endmacro %}


{# The part of a list by age, or of a pyramid's women, from the group of age `first` to that of `last`. #}
{% macro ages_of(people, first, last=85) -%}
    {{ people }}[{{ first }} // 5 + 1:{{ last }} // 5 + 1]
{%- endmacro %}


{# The cohorts of `people` where they will be in five years. Ages 0-4 take the two `children`, girls and boys. #}
{% macro moved_up(people, children=none) -%}
    [{% for first in [1, 19] %}
        {{ children ~ '[' ~ loop.index ~ ']' if children else 0 }},
        {% for age_sex in range(first, first + 16) %}{{ people }}[{{ age_sex }}], {% endfor %}
        {{ people }}[{{ first + 16 }}] + {{ people }}[{{ first + 17 }}],
    {% endfor %}]
{%- endmacro %}


{# `people` with those `children` at ages 0-4. #}
{% macro with_children(people, children) -%}
    [{% for first in [1, 19] %}
        {{ children }}[{{ loop.index }}], {% for age_sex in range(first + 1, first + 18) %}{{ people }}[{{ age_sex }}], {% endfor %}
    {% endfor %}]
{%- endmacro %}
