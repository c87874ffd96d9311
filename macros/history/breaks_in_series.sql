{# Arithmetic for restating: counting an older source's people as a newer source would have counted them, so that a
   break in series is not mistaken for growth. Every argument is a SQL expression, and every macro returns one. #}


{# The people added to both sides of a break's ratio. With them an empty cell has a factor too, and a jump from 1 person
   to 4 is not taken for a quadrupling. break_factor and restated must add the same number. #}
{% macro break_padding() -%}
    5
{%- endmacro %}


{# The factor of one break in series: (new count + padding) / (old count + padding).
   `by_old_source` and `by_new_source` are the same group of people in the same year, as each source counts it. #}
{% macro break_factor(by_old_source, by_new_source) -%}
    (({{ by_new_source }}) + {{ break_padding() }}) / (({{ by_old_source }}) + {{ break_padding() }})
{%- endmacro %}


{# The count `people` of an older source, restated: (people + padding) * factor - padding, and never below zero.
   `factor` is a break_factor, or the product of several. It is null where no break lies between the two sources, and
   `people` is then returned unchanged. #}
{% macro restated(people, factor) -%}
    {#- Rounding leaves an empty cell empty, and not at 1e-15. -#}
    {%- set decimals = 9 -%}
    {%- set padding = break_padding() -%}
    if(
        {{ factor }} is null,
        {{ people }},
        greatest(round(({{ people }} + {{ padding }}) * {{ factor }} - {{ padding }}, {{ decimals }}), 0)
    )
{%- endmacro %}


{# The ratio of the count `people` to the count `base`, or zero where the base is empty. #}
{% macro ratio_to(people, base) -%}
    {#- Restating, and sharing out a split county, leave fractions. Less than half a person counts as empty. -#}
    {%- set smallest_base = 0.5 -%}
    case when {{ base }} >= {{ smallest_base }} then {{ people }} / {{ base }} else 0 end
{%- endmacro %}
