{# Restates an older source's people as a newer one would count them. Both macros add five people, so that an empty
   cell has a factor too, and a step from 1 to 4 is not taken for a quadrupling. #}

{% macro seam_factor(by_old, by_new) -%}
    (({{ by_new }}) + 5) / (({{ by_old }}) + 5)
{%- endmacro %}


{# A null `factor` means that no seam lies between. #}
{% macro restated(people, factor) -%}
    if({{ factor }} is null, {{ people }}, greatest(({{ people }} + 5) * {{ factor }} - 5, 0))
{%- endmacro %}
