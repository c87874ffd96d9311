{# Restates an older source's people as a newer one would count them. Both macros add five people, so that an empty
   cell has a factor too, and a step from 1 to 4 is not taken for a quadrupling. #}

{% macro break_factor(by_old_source, by_new_source) -%}
    (({{ by_new_source }}) + 5) / (({{ by_old_source }}) + 5)
{%- endmacro %}


{# A null `factor` means that no seam lies between. The rounding leaves an empty cell empty, and not at 1e-15. #}
{% macro restated(people, factor) -%}
    if({{ factor }} is null, {{ people }}, greatest(round(({{ people }} + 5) * {{ factor }} - 5, 9), 0))
{%- endmacro %}


{# Restating and sharing out leave fractions. Less than half a person is nobody, and a ratio to nobody is zero. #}
{% macro ratio_to(people, base) -%}
    case when {{ base }} >= 0.5 then {{ people }} / {{ base }} else 0 end
{%- endmacro %}
