{# For checking assumptions. The macros take SQL expressions and return one. `assumption` names the assumption. #}

{# Life expectancy falls by about this many years when every death rate is multiplied by e. #}
{% macro years_of_life_per_log_of_mortality() %}13.5{% endmacro %}


{# A place's `figure` as an amount that can be added over places: its migrants, or something in proportion to its births
   or its deaths. `exposure` is that of launch_levels. #}
{% macro figure_as_amount(assumption, figure, exposure) -%}
    case {{ assumption }}
        when 'total_fertility_rate' then {{ exposure }} * {{ figure }}
        when 'life_expectancy' then {{ exposure }} * exp(-{{ figure }} / {{ years_of_life_per_log_of_mortality() }})
        else {{ figure }}
    end
{%- endmacro %}


{# The reverse. No life expectancy gives fewer than no deaths, so such an `amount` gives infinity. #}
{% macro amount_as_figure(assumption, amount, exposure) -%}
    case
        when {{ assumption }} = 'total_fertility_rate' then ({{ amount }}) / ({{ exposure }})
        when {{ assumption }} != 'life_expectancy' then {{ amount }}
        when {{ amount }} <= 0 then 'infinity'::double
        else -{{ years_of_life_per_log_of_mortality() }} * ln(({{ amount }}) / ({{ exposure }}))
    end
{%- endmacro %}


{# How far a result may lie from the stated `figure` of a place of this `population`, and still meet it. That is the
   rounding of a typed table: fertility to one decimal, whole years, and migrants to two or three digits. Net migration
   near zero is the difference of rounded parts, whose size goes with the population. #}
{% macro target_tolerance(assumption, figure, population) -%}
    case {{ assumption }}
        when 'total_fertility_rate' then 0.05
        when 'life_expectancy' then 0.5
        else 0.01 * abs({{ figure }}) + {{ population }} / 100000 + 2
    end
{%- endmacro %}


{# A `figure` with its unit, such as "1.62 children per woman". #}
{% macro figure_in_words(assumption, figure) -%}
    case
        when {{ assumption }} = 'total_fertility_rate' then format('{:.2f} children per woman', {{ figure }})
        when {{ assumption }} = 'life_expectancy' then format('{:.1f} years', {{ figure }})
        when abs({{ figure }}) between 0.001 and 10 then format('{:g} people a year', round({{ figure }}, 3))
        else format('{:,.0f} people a year', round({{ figure }}) + 0)  -- the sum turns -0 into 0
    end
{%- endmacro %}


{# Whether the county or state `inner` lies within `outer`, which is a state or All, and is not that place itself. #}
{% macro is_narrower(inner, outer) -%}
    ({{ inner }} not in ({{ outer }}, 'All') and {{ outer }} in (left({{ inner }}, 2), 'All'))
{%- endmacro %}
