{# Macros that make, sum, age and unpack pyramids.

   A pyramid is the 36 cells of one county and race as a list. Elements 1 to 18 are women from 0-4 to 85+, and elements
   19 to 36 are men. Joins and sums cost by the row, so the largest models hold one pyramid for each county_race_id in
   place of 36 rows. Cells are numbered in the same order: cell_id = 36 * (county_race_id - 1) + the element's index.

   Arguments are SQL expressions, and each macro returns a SQL expression, unless its comment says otherwise. #}


{# Builds a pyramid by working out `value` for each element. `value` may use the element's index, age_sex, to read other
   pyramids. For example, pyramid('people[age_sex] * rates[age_sex]') multiplies two, and pyramid(0) is 36 zeros. #}
{% macro pyramid(value) -%}
    [{{ value }} for age_sex in range(1, 37)]
{%- endmacro %}


{# The age_start of the element that is being worked out. Use it only inside the `value` of the macro pyramid. #}
{% macro age_at() -%}
    ((age_sex - 1) % 18 * 5)
{%- endmacro %}


{# An aggregate that packs a group's 36 rows, one for each cell, into a pyramid of their `value`, sorted by `order`.
   It gives the same result as list(value order by ...), which is slower. #}
{% macro as_pyramid(value, order='cell_id') -%}
    list_select(list({{ value }}), list_grade_up(list({{ order }})))
{%- endmacro %}


{# Unnests the 36 cell ids of the pyramid whose id is `id`. Select it beside unnest(a pyramid) to label each element.
   A county_race_id gives cell_ids, and a state_race_id gives state_cell_ids. #}
{% macro unnest_ids(id='county_race_id') -%}
    (36 * ({{ id }} - 1) + unnest(range(1, 37)))::int
{%- endmacro %}


{# Unpacks a relation of pyramids. `pyramids` has county_race_id and the pyramid `population`, and may have the pyramids
   lower_80 and upper_80.
   Returns a select with 36 rows for each of its rows. cell_id replaces county_race_id, each pyramid becomes a number,
   and any other column is repeated. #}
{% macro cells_of(pyramids) -%}
    {%- set pyramid_columns = "('population', 'lower_80', 'upper_80')" -%}
    select
        columns(lambda name: name not in {{ pyramid_columns }} and name != 'county_race_id'),
        {{ unnest_ids() }} as cell_id,
        unnest(columns(lambda name: name in {{ pyramid_columns }}))
    from {{ pyramids }}
{%- endmacro %}


{# An aggregate that sums a group's pyramids `people`, element by element, into one pyramid.
   If a `weight` is given, each pyramid is first multiplied by it. #}
{% macro sum_pyramids(people, weight=none) -%}
    [{% for age_sex in range(1, 37) %}sum({{ people }}[{{ age_sex }}]{{ ' * ' ~ weight if weight }}),{% endfor %}]
{%- endmacro %}


{# An aggregate that sums a group's pyramids `people` and adds the men to the women. It gives a list of the 18 ages. #}
{% macro sum_by_age(people) -%}
    [{% for age_sex in range(1, 19) %}sum({{ people }}[{{ age_sex }}] + {{ people }}[{{ age_sex + 18 }}]),{% endfor %}]
{%- endmacro %}


{# The dot product of the lists `first` and `second`, which have the same length: for example, people times rates.
   DuckDB's own list_dot_product is not used. After a join, in version 2.0.1, it fails at random on nulls that neither
   list has. #}
{% macro sum_of_products(first, second) -%}
    list_sum([pair[1] * pair[2] for pair in list_zip({{ first }}, {{ second }})])
{%- endmacro %}


{# The slice of `people` from the age group that holds age `first` to the group that holds age `last`.
   `people` is a list of the 18 ages. If it is a whole pyramid, the slice is of its women. #}
{% macro ages_of(people, first, last=85) -%}
    {{ people }}[{{ first }} // 5 + 1:{{ last }} // 5 + 1]
{%- endmacro %}


{# The pyramid `people`, five years older. Each cohort moves to the next age group, and those aged 80-84 join those who
   were already 85 or over. Ages 0-4 are zero, unless `children` gives them as a list of two: girls, then boys. #}
{% macro moved_up(people, children=none) -%}
    {#- The outer loop writes the women and then the men. `youngest` is the index of their ages 0-4. -#}
    [{% for youngest in [1, 19] %}
        {{ children ~ '[' ~ loop.index ~ ']' if children else 0 }},
        {% for age_sex in range(youngest, youngest + 16) %}{{ people }}[{{ age_sex }}], {% endfor %}
        {{ people }}[{{ youngest + 16 }}] + {{ people }}[{{ youngest + 17 }}],
    {% endfor %}]
{%- endmacro %}


{# The pyramid `people`, with its ages 0-4 replaced by `children`, which is a list of two: girls, then boys. #}
{% macro with_children(people, children) -%}
    {#- The outer loop writes the women and then the men. `youngest` is the index of their ages 0-4. -#}
    [{% for youngest in [1, 19] %}
        {{ children }}[{{ loop.index }}],
        {% for age_sex in range(youngest + 1, youngest + 18) %}{{ people }}[{{ age_sex }}], {% endfor %}
    {% endfor %}]
{%- endmacro %}
