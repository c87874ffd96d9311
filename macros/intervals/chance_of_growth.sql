{# An expression: the chance that a place has more people than it had at the launch, read from its 80% bounds.

       chance = 1 / (1 + 9 ^ (ln((launch population + 1) / (projection + 1)) / width))

   The width is the one on the side that faces the launch population. So the chance is a half if the projection equals
   the launch population, 90% if the lower bound does, and 10% if the upper bound does.

   `people` is the projection, and `at_launch` is the launch population.
   `row` is the alias of a relation with lower_80, upper_80 and is_extrapolated. Where is_extrapolated is null, the
   bounds are missing or are a method's own low and high projections, and the chance is null.
   Warehouses keep this SQL, so it must run on DuckDB 1.1. #}
{% macro chance_of_growth(row, people, at_launch) -%}
    {#- One outcome in ten lies beyond each bound, which is odds of 9 to 1. -#}
    {%- set odds_at_a_bound = 9 -%}
    {#- These keep a width of zero from dividing by zero, and the power from overflowing. -#}
    {%- set least_width = 1e-9 -%}
    {%- set most_widths_away = 99 -%}

    {%- set facing_bound -%}
        case when {{ people }} > {{ at_launch }} then {{ row }}.lower_80 else {{ row }}.upper_80 end
    {%- endset -%}
    {#- How many widths the launch population lies above the projection. -#}
    {%- set widths_away -%}
        ln(({{ at_launch }} + 1) / ({{ people }} + 1))
        / greatest({{ width_of(facing_bound, people) }}, {{ least_width }})
    {%- endset -%}

    case
        when {{ row }}.is_extrapolated is not null
            then 1 / (1 + pow({{ odds_at_a_bound }}, least({{ widths_away }}, {{ most_widths_away }})))
    end
{%- endmacro %}
